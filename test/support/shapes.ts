// Random types, as data and as text, with values that have them.
import type { Keys } from './real-types';

/** One line that declares the named types. */
export const shapePrelude = [
  "enum Tier { Gold = 'gold', Iron = 'iron' }",
  'enum Level { Low = 10, High = 20 }',
  "type Sku = string & { __brand: 'Sku' };",
  "type Cents = number & { __brand: 'Cents' };",
].join(' ');

/** The values that a plain literal cannot stand for, with their code. */
export const nominal = new Map<unknown, string>([
  ['gold', 'Tier.Gold'],
  ['iron', 'Tier.Iron'],
  [10, 'Level.Low'],
  [20, 'Level.High'],
  ['sku', "('sku' as Sku)"],
  [99, '(99 as Cents)'],
]);

interface Field {
  key: string | number;
  shape: Shape;
  optional: boolean;
}

export type Shape =
  | { kind: 'leaf'; text: string; values: unknown[] }
  | { kind: 'union'; text: string; members: Shape[] }
  /** Of an array or a dictionary, `fields` has the entries that values may hold. */
  | { kind: 'object' | 'list'; text: string; fields: Field[] };

/** A place in a value. */
export interface Place {
  keys: Keys;
  shape: Shape;
  /** Whether a parent may also be of another shape. */
  underUnion: boolean;
  optional: boolean;
  inList: boolean;
}

const leaves: Record<string, unknown[]> = {
  string: ['text', ''],
  number: [0, 1],
  boolean: [true, false],
  null: [null],
  "('on' | 'off')": ['on', 'off'],
  Tier: ['gold', 'iron'],
  Sku: ['sku'],
  Cents: [99],
};

export function shapesFrom(random: () => number) {
  const oneOf = <Item>(items: Item[]) => items[Math.floor(random() * items.length)];

  function leaf(): Shape {
    const [text, values] = oneOf(Object.entries(leaves));
    return { kind: 'leaf', text, values };
  }

  function object(depth: number, fixed: Field[] = []): Shape {
    const keys = new Set(Array.from({ length: 3 }, () => oneOf(['a', 'b', 'c', 'd', 404, 0])));
    const fields = [
      ...fixed,
      ...[...keys].map((key) => ({ key, shape: shape(depth - 1), optional: random() < 0.3 })),
    ];
    const members = fields.map(
      ({ key, shape, optional }) => `${key}${optional ? '?' : ''}: ${shape.text}`,
    );
    return { kind: 'object', text: `{ ${members.join('; ')} }`, fields };
  }

  function record(depth: number): Shape {
    const entry = shape(depth - 1);
    const [text, keys, optional] = oneOf<[string, Keys, boolean]>([
      [`Record<string, ${entry.text}>`, ['a', 'k'], true],
      [`Record<number, ${entry.text}>`, [7], true],
      [`Record<Tier, ${entry.text}>`, ['gold', 'iron'], false],
      [`Partial<Record<Tier, ${entry.text}>>`, ['gold', 'iron'], true],
      [`Record<Level, ${entry.text}>`, [10, 20], false],
    ]);
    return { kind: 'object', text, fields: keys.map((key) => ({ key, shape: entry, optional })) };
  }

  function array(depth: number): Shape {
    const element = shape(depth - 1);
    return {
      kind: 'list',
      text: `${element.text}[]`,
      fields: [{ key: 0, shape: element, optional: true }],
    };
  }

  function tuple(depth: number): Shape {
    const fields = [false, random() < 0.5].map((optional, key) => ({
      key,
      shape: shape(depth - 1),
      optional,
    }));
    const elements = fields.map(({ shape, optional }) => shape.text + (optional ? '?' : ''));
    return { kind: 'list', text: `[${elements.join(', ')}]`, fields };
  }

  function union(depth: number): Shape {
    const tagged = (tag: string) =>
      object(depth, [
        { key: 'tag', shape: { kind: 'leaf', text: `'${tag}'`, values: [tag] }, optional: false },
      ]);
    const members = oneOf([
      () => [tagged('x'), tagged('y')],
      () => [leaf(), container(depth)],
      () => [array(depth), object(depth)],
    ])();
    return { kind: 'union', text: `(${members.map(({ text }) => text).join(' | ')})`, members };
  }

  const container = (depth: number) => oneOf([object, object, record, array, tuple])(depth);

  function shape(depth: number): Shape {
    return depth === 0 ? leaf() : oneOf([leaf, union, container, container])(depth);
  }

  /** A value of the shape. Each place that it has, or could have under a parent it has, joins `places`. */
  function sample(of: Shape, places: Place[] = [], above: Keys = [], underUnion = false): unknown {
    if (of.kind === 'leaf') return oneOf(of.values);
    if (of.kind === 'union') return sample(oneOf(of.members), places, above, true);
    const inList = of.kind === 'list';
    const value = inList ? [] : {};
    for (const { key, shape, optional } of of.fields) {
      const keys = [...above, key];
      places.push({ keys, shape, underUnion, optional, inList });
      if (!optional || random() < 0.6) value[key] = sample(shape, places, keys, underUnion);
    }
    return value;
  }

  return { oneOf, leaf, sample, root: () => oneOf([object, object, container])(3) };
}

/** Every path that some value of the shape has. */
export function pathsOf(shape: Shape): Keys[] {
  if (shape.kind === 'leaf') return [];
  if (shape.kind === 'union') return shape.members.flatMap(pathsOf);
  return shape.fields.flatMap(({ key, shape }) => [
    [key],
    ...pathsOf(shape).map((keys) => [key, ...keys]),
  ]);
}

/** A value as code, with `list` around the elements of each array. A hole reads as `undefined`. */
export function literalOf(value: unknown, list = (elements: string) => `[${elements}]`): string {
  if (Array.isArray(value)) {
    const elements = list(Array.from(value, (child) => literalOf(child, list)).join(', '));
    const named = Object.entries(value).filter(([key]) => !/^\d+$/.test(key));
    return named.length === 0
      ? elements
      : `Object.assign(${elements}, ${literalOf(Object.fromEntries(named), list)} as const)`;
  }
  if (typeof value !== 'object' || value === null)
    return nominal.get(value) ?? JSON.stringify(value) ?? 'undefined';
  const entries = Object.entries(value).map(([key, child]) => `${key}: ${literalOf(child, list)}`);
  return `{ ${entries.join(', ')} }`;
}
