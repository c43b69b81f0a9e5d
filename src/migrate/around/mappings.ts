import type { Node } from 'typescript';
import { originOf } from '../find/origin';
import { MOVABLE } from '../functions';
import { isAssignment } from '../syntax';
import { ts } from '../typescript';
import { type FoundOverride, functionsOf } from './model';
import { isMember, keyOf, lastNameOf, textOf, unwrap, type Values } from './values';

/** What a table of modules holds for the name or pattern `key`. */
interface ModuleMapping {
  table: string | undefined;
  key: string | undefined;
  value: Node | undefined;
}

const TABLES = /^(?:moduleNameMapper|alias|aliases)$/;
/** Most entries only swap one build of lodash for another. */
const NAMES_A_BUILD = /(?:['"`]|node_modules\/)lodash(?:-es|\.(?![cm]?[jt]s)[a-z]+)?[/$'"`]/;

/** An entry of Jest's `moduleNameMapper`, of a bundler's `alias` or of `require.cache`. */
export function mappingAt(node: Node, { moduleAt }: Values): FoundOverride | undefined {
  const target = isAssignment(node) && unwrap(node.left);
  if (target && ts.isElementAccessExpression(target)) {
    const origin = moduleAt(target.argumentExpression);
    if (origin && target.expression.getText() === 'require.cache')
      return { kind: 'mock', by: `${target.getText()} = …`, functions: functionsOf(origin) };
  }
  const { table = '', key, value } = entryAt(node) ?? {};
  if (!key?.includes('lodash') || !TABLES.test(table)) return undefined;
  if (NAMES_A_BUILD.test(value?.getText() ?? '')) return undefined;
  return { kind: 'mock', by: `${table} for '${key}'`, functions: functionsMatching(key) };
}

function entryAt(node: Node): ModuleMapping | undefined {
  if (isAssignment(node)) {
    const target = unwrap(node.left);
    if (!isMember(target)) return undefined;
    return { table: lastNameOf(target.expression), key: lastNameOf(target), value: node.right };
  }
  if (!ts.isPropertyAssignment(node)) return undefined;
  const { parent, initializer } = node;
  if (keyOf(node) !== 'find' || !ts.isArrayLiteralExpression(parent.parent))
    return { table: nameGivenTo(parent), key: keyOf(node), value: initializer };
  // Vite also takes a list of `{ find, replacement }`.
  return {
    table: nameGivenTo(parent.parent),
    key: textOf(initializer) ?? initializer.getText().slice(1, -1),
    value: parent.properties.find((each) => keyOf(each) === 'replacement'),
  };
}

/** The property or the variable that a value is put in. */
function nameGivenTo({ parent }: Node): string | undefined {
  if (ts.isPropertyAssignment(parent)) return keyOf(parent);
  if (ts.isVariableDeclaration(parent)) return lastNameOf(parent.name);
  if (isAssignment(parent)) return lastNameOf(parent.left);
  return unwrap(parent) === parent ? undefined : nameGivenTo(parent);
}

/** The functions of the modules that a key stands for. Without a list, it may be any. */
function functionsMatching(key: string): string[] | undefined {
  const origin = originOf(key.replace(/\/?\(?\.[*+]\)?|[$^\\]/g, ''));
  if (origin) return functionsOf(origin);
  let pattern: RegExp;
  try {
    pattern = new RegExp(key);
  } catch {
    // A bundler's key need not be a pattern.
    return [];
  }
  const matches = (...modules: string[]) =>
    modules.some((module) => pattern.test(module) || pattern.test(`${module}.js`));
  if (matches('lodash', 'lodash-es')) return undefined;
  return [...MOVABLE.keys()].filter((name) =>
    matches(`lodash/${name}`, `lodash-es/${name}`, `lodash.${name.toLowerCase()}`),
  );
}
