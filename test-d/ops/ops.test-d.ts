import { expectTypeOf } from 'expect-type';
import * as ops from 'keytrail/ops';

type Item = { sku: string; price: number; kind: 'book' | 'pen'; tags: string[]; sold: boolean };
interface Shop {
  user: {
    name: string;
    age: number;
    nick?: string;
    note: string | null;
    level: 1 | 2;
    role: 'admin' | 'guest';
    readonly id: number;
  };
  items: Item[];
  tags: string[];
  later?: number[];
  readonly kept: string[];
  fixed: readonly number[];
  either: string[] | number[];
  point: [number, number];
  row: [string, number];
  dates: Date[];
  counts: Record<string, number>;
  view: { left: number; right: number; name: string; on?: true; off?: true };
  config: { db: { host: string; port: number }; debug?: boolean };
  shape: { type: 'dot'; x: number } | { type: 'line'; x: number; to: number };
  when: Date;
  loose: unknown;
  wild: any;
  'a*': number;
}
declare const o: Shop;
declare const text: string;
declare const index: number;

// Arrays.
expectTypeOf(ops.push(o, 'tags', 'a', 'b')).toEqualTypeOf<Shop>();
ops.push(o, 'items[*].tags', 'new');
ops.push(o, ['items', 0, 'tags'], 'new');
ops.push(o, `items[${index}].tags`, 'new');
ops.push(o, 'items', { sku: 'a', price: 1, kind: 'pen', tags: [], sold: false });
ops.push(o, 'later', 1);
ops.push(o, 'kept', 'a');
ops.push(o, 'loose.list', 1);
ops.push(o, 'wild.list', 1);
ops.push(o, '**.tags', 'a');
ops.push(o, text, 1);
// @ts-expect-error
ops.push(o, 'tags', 5);
// @ts-expect-error
ops.push(o, 'items[*].tags', 5);
// @ts-expect-error
ops.push(o, 'items[*].tgas', 'a');
// @ts-expect-error
ops.push(o, 'tgas', 'a');
// @ts-expect-error
ops.push(o, 'user.name', 'a');
// @ts-expect-error
ops.push(o, 'fixed', 1);
// @ts-expect-error
ops.push(o, 'point', 1);
// @ts-expect-error
ops.push(o, 'either', 1);
// @ts-expect-error
ops.push(o, 'tags|later', 1);
expectTypeOf(ops.unshift(o, 'tags', 'a', 'b')).toEqualTypeOf<Shop>();
// @ts-expect-error
ops.unshift(o, 'tags', 'a', 1);
expectTypeOf(ops.insertAtIndex(o, 'tags', 'a', 1)).toEqualTypeOf<Shop>();
// @ts-expect-error
ops.insertAtIndex(o, 'tags', 1, 1);
expectTypeOf(ops.pop(o, 'tags')).toEqualTypeOf<string | undefined>();
expectTypeOf(ops.pop(o, 'either')).toEqualTypeOf<string | number | undefined>();
expectTypeOf(ops.pop(o, 'items[*].tags')).toEqualTypeOf<(string | undefined)[]>();
// @ts-expect-error
ops.pop(o, 'row');
expectTypeOf(ops.shift(o, 'items')).toEqualTypeOf<Item | undefined>();
// @ts-expect-error
ops.shift(o, 'fixed');
expectTypeOf(ops.removeAtIndex(o, 'later', 0)).toEqualTypeOf<number | undefined>();
// @ts-expect-error
ops.removeAtIndex(o, 'counts', 0);
expectTypeOf(
  ops.sortArray(o, 'items', (one, other) => one.price - other.price),
).toEqualTypeOf<Shop>();
ops.sortArray(o, 'point');
// @ts-expect-error
ops.sortArray(o, 'row');
// @ts-expect-error
ops.sortArray(o, 'fixed');
// @ts-expect-error
ops.sortArray(o, 'tags', (one: number, other: number) => one - other);
expectTypeOf(ops.reverse(o, 'tags')).toEqualTypeOf<Shop>();
ops.reverse(o, 'items[*].sku|tags');
ops.reverse(o, 'wild');
// @ts-expect-error
ops.reverse(o, 'user.age');
// @ts-expect-error
ops.reverse(o, 'user.role');
// @ts-expect-error
ops.reverse(o, 'row');
expectTypeOf(ops.unique(o, 'fixed')).toEqualTypeOf<number[]>();
expectTypeOf(ops.unique(o, 'later')).toEqualTypeOf<number[] | undefined>();
expectTypeOf(ops.unique(o, 'items[*].tags')).toEqualTypeOf<string[][]>();
// @ts-expect-error
ops.unique(o, 'user.name');
expectTypeOf(ops.find(o, 'items', (item) => item.price > 1)).toEqualTypeOf<Item | undefined>();
// @ts-expect-error
ops.find(o, 'items', (item) => item.cost);
expectTypeOf(ops.findIndex(o, 'items[*].tags', (tag) => tag.length)).toEqualTypeOf<number[]>();
// @ts-expect-error
ops.findIndex(o, 'user', () => true);

// Objects.
expectTypeOf(ops.remove(o, 'user.nick')).toEqualTypeOf<Shop>();
ops.remove(o, 'items[kind=pen]');
ops.remove(o, 'tags[0]');
ops.remove(o, 'counts.a*');
ops.remove(o, '**.nick');
// @ts-expect-error
ops.remove(o, 'items[*].sku');
// @ts-expect-error
ops.remove(o, 'user.name');
// @ts-expect-error
ops.remove(o, 'fixed[*]');
// @ts-expect-error
ops.remove(o, 'point[-1]');
expectTypeOf(ops.merge(o, 'config', { db: { port: 1 } })).toEqualTypeOf<Shop>();
ops.merge(o, 'items[*]', { kind: 'pen' });
ops.merge(o, 'shape', { x: 1 });
ops.merge(o, 'loose', { a: 1 });
// @ts-expect-error
ops.merge(o, 'config', { db: { port: '1' } });
// @ts-expect-error
ops.merge(o, 'config', { bd: {} });
// @ts-expect-error
ops.merge(o, 'shape', { type: 'line' });
// @ts-expect-error
ops.merge(o, 'tags', []);
ops.merge(o, 'user', { age: 1 });
// @ts-expect-error
ops.merge(o, 'user', { id: 1 });
expectTypeOf(ops.defaultsDeep(o, 'config', { debug: false })).toEqualTypeOf<Shop>();
// @ts-expect-error
ops.defaultsDeep(o, 'config', { debug: 0 });
// @ts-expect-error
ops.defaultsDeep(o, 'when', {});
expectTypeOf(ops.filterObject(o, 'counts', (count, key) => count > key.length)).toEqualTypeOf<{
  [key: string]: number;
}>();
expectTypeOf(ops.filterObject(o, 'config.db', (value) => value !== 1)).toEqualTypeOf<{
  host?: string;
  port?: number;
}>();
// @ts-expect-error
ops.filterObject(o, 'tags', () => true);
expectTypeOf(ops.mapObject(o, 'config.db', (value) => value === 1)).toEqualTypeOf<{
  host: boolean;
  port: boolean;
}>();
// @ts-expect-error
ops.mapObject(o, 'counts', (count: string) => count);
expectTypeOf(ops.pick(o, 'user', ['name', 'age'])).toEqualTypeOf<{ name: string; age: number }>();
expectTypeOf(ops.pick(o, 'items[*]', 'sku')).toEqualTypeOf<{ sku: string }[]>();
// @ts-expect-error
ops.pick(o, 'user', ['nam']);
expectTypeOf(ops.omit(o, 'config.db', ['host'])).toEqualTypeOf<{ port: number }>();
// @ts-expect-error
ops.omit(o, 'items[*]', ['cost']);
expectTypeOf(ops.deepFreeze(o, 'config|tags')).toEqualTypeOf<Shop>();
// @ts-expect-error
ops.deepFreeze(o, 'user.age');
expectTypeOf(ops.toggleProperty(o, 'view', 'left', 'right')).toEqualTypeOf<Shop>();
ops.toggleProperty(o, 'view', 'on', 'off');
ops.toggleProperty(o, 'counts', 'a', 'b');
ops.toggleProperty(o, 'loose', 'a', 'b');
// @ts-expect-error
ops.toggleProperty(o, 'view', 'left', 'rihgt');
// @ts-expect-error
ops.toggleProperty(o, 'view', 'left', 'name');
// @ts-expect-error
ops.toggleProperty(o, 'user', 'name', 'nick');
// @ts-expect-error
ops.toggleProperty(o, 'user', 'age', 'id');
expectTypeOf(ops.countProperties(o, 'counts')).toEqualTypeOf<number>();
// @ts-expect-error
ops.countProperties(o, 'user.name');
expectTypeOf(ops.flatten(o, 'config')).toEqualTypeOf<Record<string, unknown>>();
// @ts-expect-error
ops.flatten(o, 'when');
expectTypeOf(ops.unflatten(o, 'counts')).toBeUnknown();
// @ts-expect-error
ops.unflatten(o, 'tags');
expectTypeOf(
  ops.sortObjectKeys(o, 'counts', (one, other) => one.localeCompare(other)),
).toEqualTypeOf<Shop>();
// @ts-expect-error
ops.sortObjectKeys(o, 'tags');
expectTypeOf(ops.sortObjectValues(o, 'counts', (one, other) => one - other)).toEqualTypeOf<Shop>();
// @ts-expect-error
ops.sortObjectValues(o, 'counts', (one: string, other: string) => one.localeCompare(other));

declare const catalog: {
  products: { id: string; name: string }[];
  categories: { id: string; label: string }[];
  users: { id: string; name: string }[];
};
expectTypeOf(ops.renameKey(catalog, '*!users[*].name|label', 'title')).toEqualTypeOf<{
  products: { id: string; title: string }[];
  categories: { id: string; title: string }[];
  users: { id: string; name: string }[];
}>();
expectTypeOf(ops.renameKey(catalog, 'users[0].name', 'title').users).toEqualTypeOf<
  { id: string; name?: string; title?: string }[]
>();
expectTypeOf(ops.renameKey(catalog, '**.label', 'title').categories).toEqualTypeOf<
  { id: string; label?: string; title?: string }[]
>();
expectTypeOf(ops.renameKey(o, 'config.db.host', 'host').config.db).toEqualTypeOf<{
  host: string;
  port: number;
}>();
expectTypeOf(ops.renameKey(o, 'config.debug', 'loud').config.loud).toEqualTypeOf<
  boolean | undefined
>();
expectTypeOf(ops.renameKey(o, 'user.nick', 'age').user.age).toExtend<string | number | undefined>();
expectTypeOf(ops.renameKey(o, 'user.nick', 'age').user.age).not.toBeNever();
expectTypeOf(ops.renameKey(o, 'counts.a', 'b').counts.c).toExtend<number | undefined>();
// @ts-expect-error
ops.renameKey(catalog, '*!users[*].name|lable', 'title');
// @ts-expect-error
ops.renameKey(o, 'user.id', 'key');

// Values.
expectTypeOf(ops.increment(o, 'user.age')).toEqualTypeOf<Shop>();
ops.increment(o, 'items[*].price', 2);
ops.increment(o, `counts.${text}`);
ops.increment(o, 'later[0]');
ops.increment(o, 'wild.a');
ops.increment(o, '["a*"]');
ops.increment(o, text);
// @ts-expect-error
ops.increment(o, 'user.name');
// @ts-expect-error
ops.increment(o, 'items[*].price|sku');
// @ts-expect-error
ops.increment(o, 'user.level');
// @ts-expect-error
ops.increment(o, 'user.id');
// @ts-expect-error
ops.increment(o, 'fixed[*]');
// @ts-expect-error
ops.increment(o, 'user.age', '1');
expectTypeOf(ops.decrement(o, 'counts.*')).toEqualTypeOf<Shop>();
// @ts-expect-error
ops.decrement(o, 'tags');
expectTypeOf(ops.appendString(o, 'user.nick', '!')).toEqualTypeOf<Shop>();
// @ts-expect-error
ops.appendString(o, 'user.role', '!');
expectTypeOf(ops.toggleBoolean(o, 'config.debug')).toEqualTypeOf<Shop>();
ops.toggleBoolean(o, 'items[kind=pen].sold');
// @ts-expect-error
ops.toggleBoolean(o, 'view.on');
// @ts-expect-error
ops.toggleBoolean(o, 'user.age');
expectTypeOf(ops.trim(o, 'tags[*]')).toEqualTypeOf<Shop>();
// @ts-expect-error
ops.trim(o, 'user.note');
expectTypeOf(ops.toUpperCase(o, 'user.name')).toEqualTypeOf<Shop>();
// @ts-expect-error
ops.toUpperCase(o, 'items[*].kind');
expectTypeOf(ops.toLowerCase(o, 'user.name|nick')).toEqualTypeOf<Shop>();
// @ts-expect-error
ops.toLowerCase(o, 'user.age');
expectTypeOf(ops.setDefault(o, 'config.debug', false)).toEqualTypeOf<Shop>();
ops.setDefault(o, 'items[*].kind', 'pen');
ops.setDefault(o, 'later', []);
// @ts-expect-error
ops.setDefault(o, 'items[*].kind', 'cup');
// @ts-expect-error
ops.setDefault(o, 'user.id', 1);
expectTypeOf(ops.swapValues(o, 'tags[0]', 'tags[-1]')).toEqualTypeOf<Shop>();
ops.swapValues(o, 'view.left', 'user.age');
ops.swapValues(o, text, 'user.age');
// @ts-expect-error
ops.swapValues(o, 'user.name', 'user.age');
// @ts-expect-error
ops.swapValues(o, 'user.name', 'user.role');
// @ts-expect-error
ops.swapValues(o, 'user.age', 'user.id');
// @ts-expect-error
ops.swapValues(o, 'user.age', 'user.aeg');

// Types: one value for a path, an array for a selector, and either for a `string`.
expectTypeOf(ops.typeOf(o, 'user.name')).toEqualTypeOf<ops.TypeName>();
expectTypeOf(ops.typeOf(o, 'user.*')).toEqualTypeOf<ops.TypeName[]>();
// @ts-expect-error
ops.typeOf(o, 'user.nam');
for (const check of [
  ops.isArray,
  ops.isNumber,
  ops.isString,
  ops.isObject,
  ops.isNil,
  ops.isFunction,
  ops.isDate,
  ops.hasValue,
  ops.isEmpty,
]) {
  expectTypeOf(check(o, 'user.nick')).toEqualTypeOf<boolean>();
  expectTypeOf(check(o, 'tags.length')).toEqualTypeOf<boolean>();
  expectTypeOf(check(o, '["a*"]')).toEqualTypeOf<boolean>();
  expectTypeOf(check(o, ['a*'])).toEqualTypeOf<boolean>();
  expectTypeOf(check(o, 'a*')).toEqualTypeOf<boolean[]>();
  expectTypeOf(check(o, 'tags[-1]')).toEqualTypeOf<boolean[]>();
  expectTypeOf(check(o, text)).toEqualTypeOf<boolean | boolean[]>();
  // @ts-expect-error
  check(o, 'user.nam');
  // @ts-expect-error
  check(o, 'items[*].cost');
}
expectTypeOf(ops.toInt(o, 'user.name')).toEqualTypeOf<number>();
expectTypeOf(ops.toInt(o, 'user.nick')).toEqualTypeOf<number | undefined>();
// @ts-expect-error
ops.toInt(o, 'tags');
expectTypeOf(ops.toFloat(o, 'tags[*]')).toEqualTypeOf<number[]>();
// @ts-expect-error
ops.toFloat(o, 'user.note');
expectTypeOf(ops.toBoolean(o, 'user.note')).toEqualTypeOf<boolean>();
// @ts-expect-error
ops.toBoolean(o, 'user.not');

// Utilities.
expectTypeOf(ops.getLength(o, 'user.name')).toEqualTypeOf<number>();
expectTypeOf(ops.getLength(o, 'tags|counts')).toEqualTypeOf<number[]>();
// @ts-expect-error
ops.getLength(o, 'user.age');
expectTypeOf(ops.cloneDeep(o, 'items[0]')).toEqualTypeOf<Item | undefined>();
expectTypeOf(ops.cloneDeep(o, 'items[*]')).toEqualTypeOf<Item[]>();
// @ts-expect-error
ops.cloneDeep(o, 'itmes');
expectTypeOf(ops.isEqual(o, 'view.left', 'view.right')).toEqualTypeOf<boolean>();
expectTypeOf(ops.isEqual(o, 'tags', 'items[*].tags')).toEqualTypeOf<boolean[]>();
// @ts-expect-error
ops.isEqual(o, 'tags', 'tgas');
expectTypeOf(ops.group(o, 'items', 'kind')).toEqualTypeOf<{ book?: Item[]; pen?: Item[] }>();
expectTypeOf(ops.group(o, 'items', (item) => item.kind)).toEqualTypeOf<{
  book?: Item[];
  pen?: Item[];
}>();
expectTypeOf(ops.group(o, 'items', (item) => item.price > 1)).toEqualTypeOf<{
  true?: Item[];
  false?: Item[];
}>();
expectTypeOf(ops.group(o, 'items', 'sku')).toEqualTypeOf<{ [sku: string]: Item[] }>();
// @ts-expect-error
ops.group(o, 'items', 'knid');
// @ts-expect-error
ops.group(o, 'items', (item) => item.tags);
// @ts-expect-error
ops.group(o, 'user', 'name');
expectTypeOf(ops.sum(o, 'fixed')).toEqualTypeOf<number>();
expectTypeOf(ops.sum(o, 'later')).toEqualTypeOf<number | undefined>();
// @ts-expect-error
ops.sum(o, 'tags');
// @ts-expect-error
ops.sum(o, 'items[*].price');
expectTypeOf(ops.max(o, 'dates')).toEqualTypeOf<Date | undefined>();
// @ts-expect-error
ops.max(o, 'items');
expectTypeOf(ops.min(o, 'items[*].tags')).toEqualTypeOf<(string | undefined)[]>();
// @ts-expect-error
ops.min(o, 'row');
expectTypeOf(ops.zipObject(o, 'tags', 'fixed')).toEqualTypeOf<{
  [key: string]: number | undefined;
}>();
expectTypeOf(ops.zipObject(o, 'items[*].tags', 'dates')).toEqualTypeOf<
  { [key: string]: Date | undefined }[]
>();
// @ts-expect-error
ops.zipObject(o, 'items', 'tags');
// @ts-expect-error
ops.zipObject(o, 'tags', 'user');

// A root that is a type parameter goes by its constraint.
export class Cart {
  state = { count: 0, items: [{ tags: ['a'] }] };
  add(): string | undefined {
    ops.increment(this, 'state.count');
    ops.push(this, 'state.items[*].tags', 'new');
    // @ts-expect-error
    ops.increment(this, 'state.cuont');
    // @ts-expect-error
    ops.increment(this, 'state.items');
    // @ts-expect-error
    ops.push(this, 'state.items[*].tags', 1);
    const _count: number = ops.getLength(this, 'state.items');
    ops.find(this, 'state.items', (item) => item.tags.length);
    return ops.pop(this, 'state.items[0].tags');
  }
}

export function enqueue<V>(queue: { waiting: V[] }, job: V): V | undefined {
  ops.push(queue, 'waiting', job);
  // @ts-expect-error
  ops.push(queue, 'waiting', 1);
  return ops.shift(queue, 'waiting');
}

export function dynamic<T>(object: T, path: string): T {
  ops.typeOf(object, path);
  ops.push(object, path, 1);
  return ops.increment(object, path);
}

// A root that is a union, or may be missing.
declare const either: { n: number; a: string[] } | { n: number; b: 1 } | undefined;
ops.increment(either, 'n');
expectTypeOf(ops.unique(either, 'a')).toEqualTypeOf<string[] | undefined>();
expectTypeOf(ops.pop(either, 'a')).toEqualTypeOf<string | undefined>();
expectTypeOf(ops.pop(o, 'loose')).toBeUnknown();
expectTypeOf(ops.pop(o, 'wild')).toBeAny();
// @ts-expect-error
ops.increment(o, text ? 'user.age' : 'user.name');

declare const nested: {
  at: {
    pay: { kind: 'card' } | { kind: 'bank'; iban: string };
    pos: [string, number];
    deep: { readonly id: 1 };
  };
};
ops.merge(nested, 'at', { pay: { kind: 'bank', iban: 'x' }, pos: ['a', 1] });
// @ts-expect-error A discriminant cannot change alone.
ops.merge(nested, 'at', { pay: { kind: 'bank' } });
// @ts-expect-error
ops.merge(nested, 'at', { pos: [5, 'x'] });
// @ts-expect-error
ops.merge(nested, 'at', { deep: { id: 1 } });
