import { readdirSync, readFileSync } from 'node:fs';
import type ts from 'typescript';
import { entryPoints } from '../support/entry-points';
import { root } from '../support/project';
import { model } from './model';
import { classHead } from './roots';

const read = (file: string) => readFileSync(`${root}dist/${file}`, 'utf8');
const typesIn = (text: string) =>
  [...text.matchAll(/^(?:export |declare )*(?:type|interface|class) ([\w$]+)/gm)].map(
    ([, name]) => name,
  );

const exported = entryPoints.flatMap(({ name }) =>
  [...read(`${name}.d.cts`).matchAll(/^export (?:type )?\{([^}]*)\}/gm)].flatMap(([, list]) =>
    list.split(',').map((item) => item.trim().split(' ').at(-1)),
  ),
);
const users = typesIn(model + classHead('Cells'));

/** Names that tell a user what an argument is, or that it is refused, and nothing of how it is checked. */
const plain = [
  'AnyFunction',
  'Check',
  'Customizer',
  'List',
  'Nullish',
  'Operand',
  'Orders',
  'Pattern',
  'Refused',
  'TrySetOptions',
];

/** The types that the package declares and does not export. */
const hidden = new Set(
  readdirSync(`${root}dist`)
    .filter((file) => file.endsWith('.d.cts'))
    .flatMap((file) => typesIn(read(file)))
    .filter((name) => ![...exported, ...users, ...plain].includes(name)),
).add('NoInfer');

function machineryIn(types: string): string[] {
  const words = types.replace(/"[^"]*"/g, '').match(/[\w$]+/g) ?? [];
  return [...new Set(words)].filter((word) => hidden.has(word));
}

/** In a message, types stand between single quotes. */
export const machineryInMessage = (message: string) =>
  machineryIn(
    message
      .replace(/"[^"]*"/g, '')
      .match(/'[^'\n]*'/g)
      ?.join() ?? '',
  );

/** A type parameter may share its name with a hidden type. */
export const machineryInDisplay = (parts: ts.SymbolDisplayPart[]) =>
  machineryIn(parts.map(({ kind, text }) => (kind === 'typeParameterName' ? ' ' : text)).join(''));
