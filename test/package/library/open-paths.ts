// Paths whose type is not a literal where the call is written.
import * as k from 'keytrail';
import { type Cell, createCell } from 'keytrail/cell';
import * as c from 'keytrail/collection';
import { compile } from 'keytrail/compile';
import * as fp from 'keytrail/fp';
import { keepIndexed } from 'keytrail/helpers';
import * as copying from 'keytrail/immutable';
import * as ops from 'keytrail/ops';
import { select } from 'keytrail/select';
// @ts-expect-error The compiler's `any` for an import that it cannot resolve is an `any` like another.
import Widget from './Widget.vue';

export type Pair = { left: number; right: number; sides: number[]; total(): number };
declare const pair: Pair;
declare const pairs: Pair[];
declare const cell: Cell<Pair>;

// A wrapper over a bare `P extends string` checks nothing. Given a typo, it must not claim a value.
export const readers = {
  get: <P extends string>(path: P) => k.get(pair, path),
  getFrom: <T, P extends string>(object: T, path: P) => k.get(object as Pair & T, path),
  orThrow: <P extends string>(path: P) => k.getOrThrow(pair, path),
  orDefault: <P extends string>(path: P) => k.get(pair, path, 0),
  at: <P extends string>(path: P) => k.at(pair, path)[0],
  extract: <P extends string>(path: P) => k.extract(pair, { one: path }),
  extractMore: <P extends string>(path: P) => k.extract(pair, { one: path, other: 'right' }),
  property: <P extends string>(path: P) => pairs.map(k.property(path))[0],
  propertyOf: <P extends string>(path: P) => k.propertyOf(pair)(path),
  map: <P extends string>(path: P) => c.map(pairs, path)[0],
  select: <P extends string>(path: P) => select(pair, path)[0],
  step: <P extends string>(path: P) => fp.pipe(pair, fp.get(path)),
  mapStep: <P extends string>(path: P) => fp.pipe(pairs, fp.map(path))[0],
  cell: <P extends string>(path: P) => cell.get(path),
  compiled: <P extends string>(path: P) => compile(path).get(pair),
  kept: <P extends string>(path: P) => keepIndexed(pairs, path)[0],
};
export const right: number[] = [
  readers.get('left'),
  readers.getFrom(pair, 'left'),
  readers.orThrow('left'),
  readers.orDefault('left'),
  readers.at('left'),
  readers.extract('left').one,
  readers.extractMore('left').one,
  readers.property('left'),
  readers.propertyOf('left'),
  readers.map('left'),
  readers.select('left'),
  readers.step('left'),
  readers.mapStep('left'),
  readers.cell('left'),
  readers.compiled('left'),
  readers.kept('left'),
];
export const slipped: number[] = [
  // @ts-expect-error
  readers.get('lfet'),
  // @ts-expect-error
  readers.get('nothing.like.it'),
  // @ts-expect-error
  readers.getFrom(pair, 'lfet'),
  // @ts-expect-error
  readers.orThrow('lfet'),
  // @ts-expect-error
  readers.orDefault('lfet'),
  // @ts-expect-error
  readers.at('lfet'),
  // @ts-expect-error
  readers.extract('lfet').one,
  // @ts-expect-error
  readers.extractMore('lfet').one,
  // @ts-expect-error
  readers.property('lfet'),
  // @ts-expect-error
  readers.propertyOf('lfet'),
  // @ts-expect-error
  readers.map('lfet'),
  // @ts-expect-error
  readers.select('lfet'),
  // @ts-expect-error
  readers.step('lfet'),
  // @ts-expect-error
  readers.mapStep('lfet'),
  // @ts-expect-error
  readers.cell('lfet'),
  // @ts-expect-error
  readers.compiled('lfet'),
  // @ts-expect-error
  readers.kept('lfet'),
];

export const picked = <P extends string>(path: P) => k.pick(pair, path);
export const called = <P extends string>(path: P) => k.invoke(pair, path);
export const calledEach = <P extends string>(path: P) => c.invokeMap(pairs, path)[0];
export const grouped = <P extends string>(path: P) => c.flatMap(pairs, path)[0];
export const popped = <P extends string>(path: P) => ops.cloneDeep(pair, path);
// @ts-expect-error
picked('lfet').left;
export const slippedToo: number[] = [
  // @ts-expect-error
  called('totla'),
  // @ts-expect-error
  calledEach('totla'),
  // @ts-expect-error
  grouped('sidse'),
  // @ts-expect-error
  popped('lfet'),
];
export const below = <Key extends string>(key: Key) => k.get({ pair }, `pair.${key}`);
export const eachBelow = <Key extends string>(key: Key) => c.map([{ pair }], `pair.${key}`)[0];
export const inTemplates: number[] = [
  below('left'),
  eachBelow('left'),
  // @ts-expect-error
  below('lfet'),
  // @ts-expect-error
  eachBelow('lfet'),
];
export const annotated = <P extends string>(path: P): k.Get<Pair, P> => k.get(pair, path);

// A key or any text, as table libraries type a column, is a dynamic path.
export function column<T>(
  rows: T[],
  row: T,
  key: keyof T | string,
  hinted: k.Path<T> | (string & {}),
) {
  k.set(row, key, 1);
  k.update(row, hinted, () => 1);
  k.unset(row, key);
  k.pick(row, key);
  k.omit(row, [hinted]);
  copying.set(row, key, 1);
  c.sortBy(rows, key, hinted);
  c.groupBy(rows, key);
  fp.pipe(rows, fp.sortBy(key));
  ops.typeOf(row, key);
  select(row, key);
  createCell(row).set(key, 1);
  // @ts-expect-error
  const _known: T[keyof T] = k.get(row, key);
  return [k.get(row, key), k.get(row, hinted), k.has(row, key), c.map(rows, key)];
}
export const sorted = <T>(rows: T[], key: keyof T | (string & {})) => c.orderBy(rows, key);
export const constrained = <T extends Pair>(row: T, key: keyof T | string) => k.set(row, key, 'x');

export const size: number = k.get(Widget, 'props.size');
k.set(Widget, 'props.size', 1);
k.pick(Widget, 'props.size').props;
select(Widget, 'slots[*].name');
c.map([Widget], 'props.size');
ops.increment(Widget, 'props.size');
fp.pipe(Widget, fp.get('props.size'));
