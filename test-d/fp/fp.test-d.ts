import { expectTypeOf } from 'expect-type';
import * as c from 'keytrail/collection';
import * as f from 'keytrail/fp';
import { flow, pipe } from 'keytrail/fp';

interface Row {
  id: number;
  state: 'open' | 'closed';
  owner: { id: number; login: string };
  stats?: { stars: number };
  tags: string[];
}
type Circle = { kind: 'circle'; radius: number };
type Square = { kind: 'square'; side: number };
declare const row: Row;
declare const rows: Row[];
declare const byName: Record<string, Row>;
declare const shapes: (Circle | Square)[];
declare const players: { player: string; goals: number; shots: number }[];
declare const anything: any;
declare const mystery: unknown;
declare const path: string;
declare function first<Element>(list: Element[]): Element | undefined;

// pipe
expectTypeOf(
  pipe(players, f.orderBy(['goals', 'shots'], ['desc', 'asc']), f.take(3), f.map('player')),
).toEqualTypeOf<string[]>();
expectTypeOf(pipe(row)).toEqualTypeOf<Row>();
expectTypeOf(
  pipe(
    rows,
    (all) => all.slice(1),
    f.filter((each) => each.id > 1),
    f.map('owner'),
    first,
    f.get('login'),
  ),
).toEqualTypeOf<string | undefined>();
expectTypeOf(pipe(rows, f.groupBy('state'), f.mapValues(f.sumBy('owner.id')))).toEqualTypeOf<{
  open?: number;
  closed?: number;
}>();
expectTypeOf(
  pipe(
    rows,
    f.map(f.pick('id')),
    f.map((each) => each.id),
  ),
).toEqualTypeOf<number[]>();
expectTypeOf(pipe(anything, f.map('a.b'))).toEqualTypeOf<any[]>();
expectTypeOf(pipe(mystery, f.get('a.b'))).toBeUnknown();
// @ts-expect-error
pipe(rows, f.map('owner'), f.map('tags'));
// @ts-expect-error
pipe(rows, f.map(f.get('idd')));
// @ts-expect-error
pipe(row, f.take(1));
// @ts-expect-error
pipe(mystery, f.map('id'));
// @ts-expect-error: the result does not give way to what is asked for
export const wrong: string[] = pipe(rows, f.take(1), f.map('id'));

// Paths
expectTypeOf(pipe(row, f.get('stats.stars'))).toEqualTypeOf<number | undefined>();
expectTypeOf(pipe(row, f.get(['tags', 0]))).toEqualTypeOf<string | undefined>();
expectTypeOf(pipe(row, f.get(path))).toBeUnknown();
expectTypeOf(pipe(row, f.getOr(0, 'stats.stars'))).toEqualTypeOf<number>();
expectTypeOf(pipe(row, f.getOr(null, 'tags[0]'))).toEqualTypeOf<string | null>();
expectTypeOf(pipe(row, f.has('stats'))).toEqualTypeOf<boolean>();
expectTypeOf(rows.filter(f.has('stats.stars')).map((each) => each.stats.stars)).toEqualTypeOf<
  number[]
>();
expectTypeOf(pipe(shapes, f.filter(f.has('radius')))).toEqualTypeOf<Circle[]>();
expectTypeOf(pipe(row, f.set('state', 'closed'), f.unset('stats'))).toEqualTypeOf<Row>();
expectTypeOf(
  pipe(
    row,
    f.update('id', (id) => id + 1),
    f.update('state', () => 'open'),
  ),
).toEqualTypeOf<Row>();
expectTypeOf(pipe({ a: 1 }, f.assoc('b.c', 'new'))).toEqualTypeOf<{
  a: number;
  b: { c: string };
}>();
expectTypeOf(pipe(row, f.pick('id', ['owner.login']))).toEqualTypeOf<{
  id: number;
  owner: { login: string };
}>();
expectTypeOf(pipe(row.owner, f.omit('id'))).toEqualTypeOf<{ login: string }>();
// @ts-expect-error
pipe(row, f.getOr(0, 'stats.star'));
// @ts-expect-error
pipe(row, f.has('stat'));
// @ts-expect-error
pipe(row, f.set('state', 'opened'));
// @ts-expect-error
pipe(row, f.update('id', String));
// @ts-expect-error
pipe(row, f.unset('id'));
// @ts-expect-error
pipe(row, f.assoc({}, 1));
// @ts-expect-error
pipe(row, f.pick('id', 'idd'));
// @ts-expect-error
pipe(row, f.omit(['idd']));

// Collections
expectTypeOf(
  pipe(
    byName,
    f.map((_, key) => key),
  ),
).toEqualTypeOf<string[]>();
expectTypeOf(pipe(rows, f.invokeMap('tags.join', '+'))).toEqualTypeOf<string[]>();
expectTypeOf(pipe(shapes, f.filter({ kind: 'circle' }))).toEqualTypeOf<Circle[]>();
expectTypeOf(pipe([row, null], f.filter())).toEqualTypeOf<Row[]>();
expectTypeOf(pipe(rows, f.reject(['state', 'open']))).toEqualTypeOf<Row[]>();
expectTypeOf(pipe(rows, f.partition('stats'))).toEqualTypeOf<[Row[], Row[]]>();
expectTypeOf(pipe(rows, f.every('stats'))).toEqualTypeOf<boolean>();
expectTypeOf(pipe(rows, f.some('stats'))).toEqualTypeOf<boolean>();
expectTypeOf(pipe(rows, f.find('stats', 1))).toEqualTypeOf<Row | undefined>();
expectTypeOf(pipe(rows, f.findIndex('stats'))).toEqualTypeOf<number>();
expectTypeOf(pipe(rows, f.findLastIndex('stats'))).toEqualTypeOf<number>();
expectTypeOf(pipe({ row }, f.findKey('stats'))).toEqualTypeOf<'row' | undefined>();
expectTypeOf(pipe(byName, f.findLastKey('stats'))).toEqualTypeOf<string | undefined>();
expectTypeOf(
  pipe(rows, f.takeWhile('id'), f.takeRightWhile('id'), f.dropWhile('id'), f.dropRightWhile('id')),
).toEqualTypeOf<Row[]>();
expectTypeOf(pipe(rows, f.countBy('state'))).toEqualTypeOf<{ open?: number; closed?: number }>();
expectTypeOf(pipe(rows, f.keyBy('id'))).toEqualTypeOf<Record<number, Row>>();
expectTypeOf(pipe(rows, f.sumBy('stats.stars'))).toEqualTypeOf<number | undefined>();
expectTypeOf(
  pipe(
    rows,
    f.meanBy((each) => each.id),
  ),
).toEqualTypeOf<number>();
expectTypeOf(pipe([1, 2], f.sumBy())).toEqualTypeOf<number>();
expectTypeOf(pipe(rows, f.maxBy('id'))).toEqualTypeOf<Row | undefined>();
expectTypeOf(pipe(rows, f.minBy('id'))).toEqualTypeOf<Row | undefined>();
expectTypeOf(
  pipe(
    rows,
    f.sortBy('state', (each) => each.id),
    f.orderBy(['id', (each) => each.state]),
  ),
).toEqualTypeOf<Row[]>();
expectTypeOf(pipe(rows, f.sortedIndexBy(row, 'id'))).toEqualTypeOf<number>();
expectTypeOf(pipe(rows, f.sortedLastIndexBy(row, 'id'))).toEqualTypeOf<number>();
expectTypeOf(pipe(rows, f.shuffle())).toEqualTypeOf<Row[]>();
expectTypeOf(pipe(rows, f.shuffle, f.map('id'))).toEqualTypeOf<number[]>();
expectTypeOf(f.shuffle(rows)).toEqualTypeOf<Row[]>();
expectTypeOf(
  pipe(
    rows,
    f.uniqBy('id'),
    f.uniqWith((one, other) => one.id === other.id),
  ),
).toEqualTypeOf<Row[]>();
expectTypeOf(
  pipe(
    rows,
    f.differenceBy([{ id: 1 }], 'id'),
    f.intersectionBy(rows, (each) => each.id),
  ),
).toEqualTypeOf<Row[]>();
expectTypeOf(pipe([1], f.unionBy(['a']), f.xorBy([true]))).toEqualTypeOf<
  (number | string | boolean)[]
>();
expectTypeOf(pipe(row, f.iteratee('id'))).toEqualTypeOf<number>();
// @ts-expect-error
pipe(rows, f.mapValues('idd'));
// @ts-expect-error
pipe(rows, f.invokeMap('idd'));
// @ts-expect-error
pipe(rows, f.filter('idd'));
// @ts-expect-error
pipe(rows, f.reject('idd'));
// @ts-expect-error
pipe(rows, f.partition('idd'));
// @ts-expect-error
pipe(rows, f.every('idd'));
// @ts-expect-error
pipe(rows, f.some('idd'));
// @ts-expect-error
pipe(rows, f.find('idd'));
// @ts-expect-error
pipe(rows, f.findIndex('idd'));
// @ts-expect-error
pipe(rows, f.findLastIndex('idd'));
// @ts-expect-error
pipe(rows, f.findKey('idd'));
// @ts-expect-error
pipe(rows, f.findLastKey('idd'));
// @ts-expect-error
pipe(rows, f.takeWhile('idd'));
// @ts-expect-error
pipe(rows, f.takeRightWhile('idd'));
// @ts-expect-error
pipe(rows, f.dropWhile('idd'));
// @ts-expect-error
pipe(rows, f.dropRightWhile('idd'));
// @ts-expect-error
pipe(rows, f.groupBy('idd'));
// @ts-expect-error
pipe(rows, f.countBy('idd'));
// @ts-expect-error
pipe(rows, f.keyBy('idd'));
// @ts-expect-error
pipe(rows, f.sumBy('idd'));
// @ts-expect-error
pipe(rows, f.meanBy('idd'));
// @ts-expect-error
pipe(rows, f.maxBy('idd'));
// @ts-expect-error
pipe(rows, f.minBy('idd'));
// @ts-expect-error
pipe(rows, f.orderBy('idd'));
// @ts-expect-error
pipe(rows, f.sortBy('idd'));
// @ts-expect-error
pipe(rows, f.uniqBy('idd'));
// @ts-expect-error
pipe(rows, f.sortedIndexBy(row, 'idd'));
// @ts-expect-error
pipe(rows, f.sortedLastIndexBy(1, 'id'));
// @ts-expect-error
pipe(rows, f.differenceBy(rows, 'idd'));
// @ts-expect-error
pipe(rows, f.intersectionBy(rows, 'idd'));
// @ts-expect-error
pipe(rows, f.unionBy(rows, 'idd'));
// @ts-expect-error
pipe(rows, f.xorBy(rows, 'idd'));
// @ts-expect-error
pipe(rows, f.invokeMap('tags.join', 1));
// @ts-expect-error
pipe(rows, f.sumBy('state'));
// @ts-expect-error
pipe(rows, f.meanBy());
// @ts-expect-error
pipe(rows, f.uniqWith('id'));
// @ts-expect-error
pipe(5, f.shuffle());

// A stored step is checked when it gets its data.
const logins = f.map('owner.login');
const getId = f.get('id');
const close = f.set('state', 'closed');
const bump = f.update('id', (id: number) => id + 1);
const recent = f.filter((each: Row) => each.id > 1);
const hasStars = f.has('stats.stars');
expectTypeOf(logins(rows)).toEqualTypeOf<string[]>();
expectTypeOf(pipe(byName, recent, logins)).toEqualTypeOf<string[]>();
expectTypeOf(rows.map(getId)).toEqualTypeOf<number[]>();
expectTypeOf(c.map(rows, getId)).toEqualTypeOf<number[]>();
expectTypeOf(pipe(rows, f.map(close), f.map(bump))).toEqualTypeOf<Row[]>();
expectTypeOf(f.pick('id')(row)).toEqualTypeOf<{ id: number }>();
expectTypeOf(f.omit(['id'])(row.owner)).toEqualTypeOf<{ login: string }>();
expectTypeOf(f.update('state', () => 'open')(row)).toEqualTypeOf<Row>();
expectTypeOf(f.unset('stats')(row)).toEqualTypeOf<Row>();
expectTypeOf(f.set('tags', ['a'])(row)).toEqualTypeOf<Row>();
expectTypeOf(f.sortBy('id', ['state'])(rows)).toEqualTypeOf<Row[]>();
expectTypeOf(f.sortBy()([1])).toEqualTypeOf<number[]>();
expectTypeOf(f.sortBy((each: Row) => each.id)(rows)).toEqualTypeOf<Row[]>();
expectTypeOf(f.filter({ state: 'open' })(rows)).toEqualTypeOf<Row[]>();
expectTypeOf(f.sumBy('id')(rows)).toEqualTypeOf<number>();
expectTypeOf(f.sumBy((each: Row) => each.id)(rows)).toEqualTypeOf<number>();
expectTypeOf(f.invokeMap('tags.join', '+')(rows)).toEqualTypeOf<string[]>();
expectTypeOf(f.sortedIndexBy(row, 'id')(rows)).toEqualTypeOf<number>();
expectTypeOf(f.uniqWith()(rows)).toEqualTypeOf<Row[]>();
expectTypeOf(f.unionBy(rows, 'id')(rows)).toEqualTypeOf<Row[]>();
if (hasStars(row)) expectTypeOf(row.stats.stars).toEqualTypeOf<number>();
// @ts-expect-error
logins(shapes);
// @ts-expect-error
logins(5);
// @ts-expect-error
shapes.map(getId);
// @ts-expect-error
c.map(shapes, getId);
// @ts-expect-error
pipe(shapes, recent);
// @ts-expect-error
shapes.filter(hasStars);
// @ts-expect-error
close({ state: 1 });
// @ts-expect-error
bump({ id: 'a' });
// @ts-expect-error
f.pick('id', 'idd')(row);
// @ts-expect-error
f.unset('id')(row);
// @ts-expect-error
f.sortBy('id', 'idd')(rows);
// @ts-expect-error
f.orderBy(['id', 'idd'])(rows);
// @ts-expect-error
f.filter({ id: 1, stat: 'open' })(rows);
// @ts-expect-error
f.sumBy('state')(rows);
// @ts-expect-error
f.invokeMap('tags.join', 1)(rows);

// flow
const topThree = flow(f.orderBy(['goals', 'shots'], ['desc', 'asc']), f.take(3), f.map('player'));
expectTypeOf(topThree(players)).toEqualTypeOf<string[]>();
expectTypeOf(pipe(players, topThree, first)).toEqualTypeOf<string | undefined>();
expectTypeOf(flow(logins, (all: string[]) => all.length)(rows)).toEqualTypeOf<number>();
expectTypeOf(flow(topThree, f.map('length'))(players)).toEqualTypeOf<number[]>();
expectTypeOf(flow(logins)(rows)).toEqualTypeOf<string[]>();
expectTypeOf(
  flow(
    (all: Row[], count: number) => all.slice(count),
    f.filter((each) => each.id > 1),
    f.map('id'),
    first,
  ),
).toEqualTypeOf<(all: Row[], count: number) => number | undefined>();
expectTypeOf(rows.map(flow(f.get('owner'), (owner) => owner.id))).toEqualTypeOf<number[]>();
expectTypeOf(pipe(rows, f.map(flow(f.get('owner'), f.get('id'))))).toEqualTypeOf<number[]>();
expectTypeOf(
  pipe(
    rows,
    flow(
      f.filter((each) => each.id > 1),
      f.map('id'),
    ),
  ),
).toEqualTypeOf<number[]>();
export const declared: (all: Row[]) => number[] = flow(
  f.filter((each) => each.id > 1),
  f.map('id'),
);
// @ts-expect-error
topThree(rows);
// @ts-expect-error
flow(f.take(3), f.map('playr'))(players);
// @ts-expect-error
flow(logins, (all: number[]) => all)(rows);
// @ts-expect-error
flow((all: Row[]) => all, f.map('idd'));

// A choice between two steps gives the result of either.
expectTypeOf((rows.length > 0 ? f.map('id') : f.map('tags'))(rows)).toEqualTypeOf<
  number[] | string[][]
>();

// Elements that are a type parameter go by its constraint.
export function generic<Item extends Row>(items: Item[]): [Item[], number[]] {
  // @ts-expect-error
  pipe(items, f.map('owner.idd'));
  return [pipe(items, f.orderBy(['owner.id']), f.take(3)), pipe(items, f.map('owner.id'))];
}

export function genericItem<Item extends Row>(item: Item): [number, Item] {
  // @ts-expect-error
  pipe(item, f.get('owner.idd'));
  return [pipe(item, f.get('owner.id')), pipe(item, f.set('owner.id', 1))];
}
