import { expectTypeOf } from 'expect-type';
import { property } from 'keytrail';
import * as c from 'keytrail/collection';

interface Row {
  id: number;
  state: 'open' | 'closed';
  draft: boolean;
  owner: { id: number; login: string };
  stats?: { stars: number; size: number | null };
  tags: string[];
}
type Circle = { kind: 'circle'; radius: number };
type Square = { kind: 'square'; side: number };
interface Team {
  lead: Row;
  deputy?: Row;
}
declare const rows: Row[];
declare const frozen: readonly Row[];
declare const perhaps: Row[] | undefined;
declare const byName: Record<string, Row>;
declare const team: Team;
declare const row: Row;
declare const shapes: (Circle | Square)[];
declare const path: string;
declare const anything: any;
declare const unknowns: unknown[];
declare const isCircle: (shape: Circle | Square) => shape is Circle;
declare const isString: (value: unknown) => value is string;

// Each form of iteratee.
expectTypeOf(c.map(rows, 'owner.id')).toEqualTypeOf<number[]>();
expectTypeOf(c.map(rows, 'stats.stars')).toEqualTypeOf<(number | undefined)[]>();
expectTypeOf(c.map(rows, 'tags[0]')).toEqualTypeOf<(string | undefined)[]>();
expectTypeOf(c.map([[1, 'a']] as [number, string][], 1)).toEqualTypeOf<string[]>();
expectTypeOf(c.map(rows, ['owner.id', 1])).toEqualTypeOf<boolean[]>();
expectTypeOf(c.map(rows, [['owner', 'id'], 1])).toEqualTypeOf<boolean[]>();
expectTypeOf(c.map(rows, { owner: { id: 1 } })).toEqualTypeOf<boolean[]>();
expectTypeOf(c.map(rows)).toEqualTypeOf<Row[]>();
expectTypeOf(c.map(rows, null)).toEqualTypeOf<Row[]>();
expectTypeOf(c.map(rows, undefined)).toEqualTypeOf<Row[]>();
expectTypeOf(c.map(rows, (each) => ({ id: each.id }))).toEqualTypeOf<{ id: number }[]>();
expectTypeOf(c.map(rows, (_, at) => at)).toEqualTypeOf<number[]>();
expectTypeOf(c.map(rows, (_, __, all) => all)).toEqualTypeOf<Row[][]>();
expectTypeOf(c.map(rows, String)).toEqualTypeOf<string[]>();
expectTypeOf(c.map(rows, property(['owner', 'login']))).toEqualTypeOf<string[]>();
const readLogin = property('owner.login');
expectTypeOf(c.map(rows, readLogin)).toEqualTypeOf<string[]>();
expectTypeOf(c.map(rows, (each): unknown => each)).toEqualTypeOf<unknown[]>();
expectTypeOf(c.map(rows, (each: unknown) => each)).toEqualTypeOf<unknown[]>();
expectTypeOf(c.map(rows, path)).toEqualTypeOf<unknown[]>();
expectTypeOf(c.map(rows, 'id' as 'id' | 'state')).toEqualTypeOf<(number | Row['state'])[]>();
expectTypeOf(c.map(anything, 'a.b')).toEqualTypeOf<any[]>();
expectTypeOf(c.map(unknowns, 'a.b')).toEqualTypeOf<unknown[]>();
// @ts-expect-error
c.map(rows, 'owner.idd');
// @ts-expect-error
c.map(rows, 'id' as 'id' | 'stat');
// @ts-expect-error: an array is a path and a value
c.map(rows, ['owner', 'login']);
// @ts-expect-error
c.map(rows, ['owner.idd', 1]);
// @ts-expect-error
c.map(rows, ['owner.id', '1']);
// @ts-expect-error
c.map(rows, ['id']);
// @ts-expect-error
c.map(rows, [path] as string[]);
// @ts-expect-error
c.map(rows, { state: 'opened' });
// @ts-expect-error
c.map(rows, { owner: { id: 1, logn: 'a' } });
const mistyped = { id: 1, owner: { id: 1, logn: 'a' } };
// @ts-expect-error
c.map(rows, mistyped);
// @ts-expect-error
c.map(rows, (each: string) => each);
// @ts-expect-error
c.map(unknowns, (each: Row) => each);
// @ts-expect-error
c.map(shapes, readLogin);
// @ts-expect-error
c.map(rows, true);
// @ts-expect-error
c.map(5, 'id');

// Each kind of collection.
expectTypeOf(c.map(frozen, 'id')).toEqualTypeOf<number[]>();
expectTypeOf(c.map(perhaps, 'id')).toEqualTypeOf<number[]>();
expectTypeOf(c.map(new Set(rows), 'id')).toEqualTypeOf<number[]>();
expectTypeOf(c.map(byName, 'id')).toEqualTypeOf<number[]>();
expectTypeOf(c.map(team, 'id')).toEqualTypeOf<number[]>();
expectTypeOf(c.map(byName, (_, key) => key)).toEqualTypeOf<string[]>();
expectTypeOf(c.map(team, (_, key) => key)).toEqualTypeOf<('lead' | 'deputy')[]>();
expectTypeOf(c.map({ 1: 'a' }, (_, key) => key)).toEqualTypeOf<'1'[]>();
expectTypeOf(c.map({ length: 2, width: 'wide' })).toEqualTypeOf<(number | string)[]>();
expectTypeOf(c.map(null, 'id')).toEqualTypeOf<never[]>();

expectTypeOf(c.mapValues(team, 'owner.id')).toEqualTypeOf<{ lead: number; deputy?: number }>();
expectTypeOf(c.mapValues(byName, (_, key) => key)).toEqualTypeOf<{ [key: string]: string }>();
expectTypeOf(c.mapValues(c.groupBy(rows, 'state'), (group) => group.length)).toEqualTypeOf<{
  open?: number;
  closed?: number;
}>();
expectTypeOf(c.mapValues(anything, String)).toEqualTypeOf<Record<string, string>>();
expectTypeOf(c.findKey(team, 'draft')).toEqualTypeOf<'lead' | 'deputy' | undefined>();
expectTypeOf(c.findLastKey(byName, { id: 1 })).toEqualTypeOf<string | undefined>();
// @ts-expect-error
c.mapValues(team, 'idd');
// @ts-expect-error: its entries are not properties
c.mapValues(new Map<string, Row>());
// @ts-expect-error
c.findKey(team, 'drft');
// @ts-expect-error
c.findLastKey(team, { idd: 1 });

// Predicates narrow.
expectTypeOf(c.filter(rows, { state: 'open' })).toEqualTypeOf<Row[]>();
expectTypeOf(c.filter(rows, 'stats.stars')).toEqualTypeOf<Row[]>();
expectTypeOf(c.filter(rows, (each) => each.id > 1)).toEqualTypeOf<Row[]>();
expectTypeOf(c.filter(shapes, isCircle)).toEqualTypeOf<Circle[]>();
expectTypeOf(c.filter(shapes, (each): each is Square => 'side' in each)).toEqualTypeOf<Square[]>();
expectTypeOf(c.filter(shapes, { kind: 'circle' })).toEqualTypeOf<Circle[]>();
expectTypeOf(c.filter(shapes, ['kind', 'square'])).toEqualTypeOf<Square[]>();
expectTypeOf(c.filter(shapes, {} as { kind?: 'circle' })).toEqualTypeOf<(Circle | Square)[]>();
expectTypeOf(c.filter(rows, [path, 1])).toEqualTypeOf<Row[]>();
expectTypeOf(c.filter(rows, {} as Partial<Row>)).toEqualTypeOf<Row[]>();
expectTypeOf(c.filter(unknowns, isString)).toEqualTypeOf<string[]>();
expectTypeOf(c.filter([row, null])).toEqualTypeOf<Row[]>();
expectTypeOf(c.filter([row, undefined], Boolean)).toEqualTypeOf<Row[]>();
expectTypeOf(c.reject(shapes, isCircle)).toEqualTypeOf<Square[]>();
expectTypeOf(c.reject(shapes, { kind: 'circle', radius: 1 })).toEqualTypeOf<(Circle | Square)[]>();
expectTypeOf(c.partition(shapes, isCircle)).toEqualTypeOf<[Circle[], Square[]]>();
expectTypeOf(c.partition(byName, 'draft')).toEqualTypeOf<[Row[], Row[]]>();
expectTypeOf(c.find(shapes, { kind: 'circle' }, 1)).toEqualTypeOf<Circle | undefined>();
expectTypeOf(c.every(rows, 'draft')).toEqualTypeOf<boolean>();
expectTypeOf(c.some(team, ['owner.id', 1])).toEqualTypeOf<boolean>();
expectTypeOf(c.findIndex(rows, 'draft', 1)).toEqualTypeOf<number>();
expectTypeOf(c.findLastIndex(rows, 'draft')).toEqualTypeOf<number>();
expectTypeOf(c.takeWhile(shapes, isCircle)).toEqualTypeOf<Circle[]>();
expectTypeOf(c.takeRightWhile(rows, 'draft')).toEqualTypeOf<Row[]>();
expectTypeOf(c.dropWhile(shapes, isCircle)).toEqualTypeOf<(Circle | Square)[]>();
expectTypeOf(c.dropRightWhile(frozen, 'draft')).toEqualTypeOf<Row[]>();
expectTypeOf(c.take(frozen, 2)).toEqualTypeOf<Row[]>();
// @ts-expect-error
c.filter(rows, 'drft');
// @ts-expect-error
c.reject(rows, 'drft');
// @ts-expect-error
c.partition(rows, 'drft');
// @ts-expect-error: it passes no index
c.partition(rows, (_: Row, at: number) => at);
// @ts-expect-error
c.find(rows, 'drft');
// @ts-expect-error
c.every(rows, 'drft');
// @ts-expect-error
c.some(rows, 'drft');
// @ts-expect-error
c.findIndex(rows, 'drft');
// @ts-expect-error
c.findLastIndex(byName, 'draft');
// @ts-expect-error
c.takeWhile(rows, 'drft');
// @ts-expect-error
c.takeRightWhile(rows, 'drft');
// @ts-expect-error
c.dropWhile(rows, 'drft');
// @ts-expect-error
c.dropRightWhile(rows, 'drft');
// @ts-expect-error
c.take(byName, 1);

// Keys follow the iteratee, and may be absent.
expectTypeOf(c.groupBy(rows, 'state')).toEqualTypeOf<{ open?: Row[]; closed?: Row[] }>();
expectTypeOf(c.groupBy(rows, 'owner.login')).toEqualTypeOf<Record<string, Row[]>>();
expectTypeOf(c.groupBy(rows, (each) => (each.id > 1 ? 'new' : 'old'))).toEqualTypeOf<{
  new?: Row[];
  old?: Row[];
}>();
expectTypeOf(c.countBy(rows, 'draft')).toEqualTypeOf<{ true?: number; false?: number }>();
expectTypeOf(c.countBy(rows, 'stats.stars')).toEqualTypeOf<{
  [stars: number]: number;
  undefined?: number;
}>();
expectTypeOf(c.countBy('hello')).toEqualTypeOf<Record<string, number>>();
expectTypeOf(c.keyBy(rows, 'id')).toEqualTypeOf<Record<number, Row>>();
expectTypeOf(c.keyBy(rows, 'tags')).toEqualTypeOf<Record<string, Row>>();
expectTypeOf(c.keyBy(rows, path)).toEqualTypeOf<Record<string, Row>>();
// @ts-expect-error
c.groupBy(rows, 'stat');
// @ts-expect-error
c.countBy(rows, 'stat');
// @ts-expect-error
c.keyBy(rows, 'stat');

// Sums take numbers only.
expectTypeOf(c.sumBy(rows, 'owner.id')).toEqualTypeOf<number>();
expectTypeOf(c.sumBy(rows, 'stats.stars')).toEqualTypeOf<number | undefined>();
expectTypeOf(c.sumBy(rows, 'stats.size')).toEqualTypeOf<number | null | undefined>();
expectTypeOf(c.sumBy(rows, (each) => each.tags.length)).toEqualTypeOf<number>();
expectTypeOf(c.sumBy([1, 2])).toEqualTypeOf<number>();
expectTypeOf(c.sumBy(rows, path)).toBeUnknown();
expectTypeOf(c.meanBy(rows, 'stats.stars')).toEqualTypeOf<number>();
expectTypeOf(c.maxBy(rows, 'owner.login')).toEqualTypeOf<Row | undefined>();
expectTypeOf(c.minBy(rows, (each) => each.id)).toEqualTypeOf<Row | undefined>();
// @ts-expect-error
c.sumBy(rows, 'owner.login');
// @ts-expect-error
c.sumBy(rows, (each) => each.state);
// @ts-expect-error
c.sumBy(rows, { id: 1 });
// @ts-expect-error
c.sumBy(rows);
// @ts-expect-error
c.meanBy(rows, 'owner');
// @ts-expect-error
c.maxBy(rows, 'idd');
// @ts-expect-error
c.minBy(rows, 'idd');

// Sorting.
expectTypeOf(c.orderBy(rows, 'id', 'desc')).toEqualTypeOf<Row[]>();
expectTypeOf(c.orderBy(byName, ['state', ['owner', 'id']], ['desc'])).toEqualTypeOf<Row[]>();
expectTypeOf(c.orderBy(rows, ['state', (each) => each.id])).toEqualTypeOf<Row[]>();
expectTypeOf(c.orderBy(rows, (each) => each.id)).toEqualTypeOf<Row[]>();
expectTypeOf(c.orderBy(rows, [path] as string[])).toEqualTypeOf<Row[]>();
expectTypeOf(c.sortBy(rows, 'state', ['owner.id', 'id'])).toEqualTypeOf<Row[]>();
expectTypeOf(c.sortBy(rows, 'state', (each) => each.id)).toEqualTypeOf<Row[]>();
expectTypeOf(c.sortBy(rows, [(each) => each.id, 'state'])).toEqualTypeOf<Row[]>();
expectTypeOf(c.sortBy([2, 1])).toEqualTypeOf<number[]>();
expectTypeOf(c.sortedIndexBy(rows, row, 'owner.id')).toEqualTypeOf<number>();
expectTypeOf(c.sortedLastIndexBy([1, 2], 2)).toEqualTypeOf<number>();
expectTypeOf(c.shuffle(team)).toEqualTypeOf<Row[]>();
// @ts-expect-error
c.orderBy(rows, ['state', 'idd']);
// @ts-expect-error
c.orderBy(rows, ['stat', (each) => each.id]);
// @ts-expect-error
c.orderBy(rows, [['owner', 'idd']]);
// @ts-expect-error
c.orderBy(rows, 'id', 'down');
// @ts-expect-error
c.sortBy(rows, 'state', 'idd');
// @ts-expect-error
c.sortBy(rows, (each) => each.id, 'idd');
// @ts-expect-error
c.sortedIndexBy(rows, 1, 'id');
// @ts-expect-error
c.sortedLastIndexBy(rows, row, 'idd');
// @ts-expect-error
c.shuffle(5);

// Lists as sets.
declare const ids: { id: number }[];
declare const pages: Row[][];
expectTypeOf(c.differenceBy(rows, ids, 'id')).toEqualTypeOf<Row[]>();
expectTypeOf(c.differenceBy(rows, ids, frozen, 'id')).toEqualTypeOf<Row[]>();
expectTypeOf(c.intersectionBy(rows, perhaps, (each) => each.id)).toEqualTypeOf<Row[]>();
expectTypeOf(c.intersectionBy(rows, rows, rows, (each) => each.id)).toEqualTypeOf<Row[]>();
expectTypeOf(c.unionBy(rows, shapes, 'id')).toEqualTypeOf<(Row | Circle | Square)[]>();
expectTypeOf(c.unionBy(...pages, 'owner.id')).toEqualTypeOf<Row[]>();
expectTypeOf(c.unionBy(rows, 'owner.id')).toEqualTypeOf<Row[]>();
expectTypeOf(c.xorBy([1], [2])).toEqualTypeOf<number[]>();
expectTypeOf(c.xorBy([1], [2], [path])).toEqualTypeOf<(number | string)[]>();
expectTypeOf(c.uniqBy(rows, 'owner.id')).toEqualTypeOf<Row[]>();
expectTypeOf(c.uniqWith(rows, (one, other) => one.id === other.id)).toEqualTypeOf<Row[]>();
// @ts-expect-error
c.differenceBy(rows, ids, 'idd');
// @ts-expect-error
c.intersectionBy(rows, rows, rows, 'idd');
// @ts-expect-error
c.unionBy(...pages, 'idd');
// @ts-expect-error
c.unionBy(rows, 'idd');
// @ts-expect-error
c.xorBy(rows, byName, 'id');
// @ts-expect-error
c.uniqBy(rows, 'idd');
// @ts-expect-error
c.uniqWith(rows, 'id');

expectTypeOf(c.pullAt(rows, 0, [1, 2])).toEqualTypeOf<
  [Row | undefined, Row | undefined, Row | undefined]
>();
expectTypeOf(c.pullAt(rows, [1] as number[])).toEqualTypeOf<(Row | undefined)[]>();
expectTypeOf(c.pullAt(rows, '[0].stats')).toEqualTypeOf<[Row['stats']]>();
// @ts-expect-error
c.pullAt(frozen, 0);
// @ts-expect-error
c.pullAt(rows, '[0].id');
// @ts-expect-error
c.pullAt([1, 2] as [number, number], 0);

expectTypeOf(c.invokeMap(rows, 'tags.join', '+')).toEqualTypeOf<string[]>();
expectTypeOf(c.invokeMap(team, ['stats', 'stars', 'toFixed'])).toEqualTypeOf<
  (string | undefined)[]
>();
expectTypeOf(
  c.invokeMap(
    rows,
    function (more: number) {
      return this.id + more;
    },
    1,
  ),
).toEqualTypeOf<number[]>();
// @ts-expect-error
c.invokeMap(rows, 'tags.join', 1);
// @ts-expect-error
c.invokeMap(rows, 'tags');
// @ts-expect-error
c.invokeMap(rows, 'tags.jon');

expectTypeOf(rows.map(c.iteratee('owner.id'))).toEqualTypeOf<number[]>();
const isOpen = c.iteratee({ state: 'open' });
const readId = c.iteratee('owner.id');
expectTypeOf(isOpen(row)).toEqualTypeOf<boolean>();
expectTypeOf(c.map(rows, readId)).toEqualTypeOf<number[]>();
expectTypeOf(c.iteratee()(row)).toEqualTypeOf<Row>();
// @ts-expect-error
rows.map(c.iteratee('owner.idd'));
// @ts-expect-error
shapes.map(readId);

// Elements that are a type parameter go by its constraint.
export function generic<Item extends Row>(
  items: Item[],
): [number[], Item[], Item[], Item | undefined] {
  // @ts-expect-error
  c.map(items, 'owner.idd');
  return [
    c.map(items, 'owner.id'),
    c.filter(items, 'draft'),
    c.orderBy(items, ['owner.id']),
    c.maxBy(items, (each) => each.id),
  ];
}
