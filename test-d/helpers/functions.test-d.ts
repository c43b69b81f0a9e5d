import { expectTypeOf } from 'expect-type';
import {
  actions,
  compose,
  type Debounced,
  debounce,
  defer,
  deferred,
  dispatcher,
  lift,
  type Memoized,
  memoize,
  once,
  partial,
  placeholder,
  throttle,
} from 'keytrail/helpers';

type Query = { user: { id: number; nickname?: string; name: string } };
declare function load(query: Query, fresh?: boolean): Date;
declare function label(text: string, width: number, side?: 'left' | 'right'): string;
declare function scaled(this: { factor: number }, by: number): number;
declare const query: Query;
declare const loose: any;

expectTypeOf(once(load)(query)).toEqualTypeOf<Date>();
// @ts-expect-error
once(load)();
// @ts-expect-error
once(scaled)(2);

type Loader<Key> = Memoized<[query: Query, fresh?: boolean | undefined], Date, Key>;
expectTypeOf(memoize(load)).toEqualTypeOf<Loader<Query>>();
expectTypeOf(memoize(load, 'user.id')).toEqualTypeOf<Loader<number>>();
expectTypeOf(memoize(load, ['user', 'name'])).toEqualTypeOf<Loader<string>>();
expectTypeOf(memoize(load, (each, fresh) => each.user.name + fresh)).toEqualTypeOf<
  Loader<string>
>();
memoize(load).cache = new WeakMap<Query, Date>();
// @ts-expect-error
memoize(load, 'user.di');
// @ts-expect-error
memoize(load, ['user', 'di']);
// @ts-expect-error
memoize(load, (text: string) => text);
// @ts-expect-error
memoize(load, 'user.id').cache.delete('7');

export function byId<Row extends { meta: { id: number } }>(run: (row: Row) => string, row: Row) {
  // @ts-expect-error
  memoize(run, 'meta.di');
  return memoize(run, 'meta.id')(row).length;
}

expectTypeOf(debounce(load, 10, { maxWait: 50 })(query)).toEqualTypeOf<Date | undefined>();
expectTypeOf(throttle((n: number) => n, 10)).toEqualTypeOf<Debounced<[n: number], number>>();
expectTypeOf(throttle(load).flush()).toEqualTypeOf<Date | undefined>();
addEventListener(
  'keyup',
  debounce((event) => expectTypeOf(event).toEqualTypeOf<KeyboardEvent>()),
);
// @ts-expect-error
debounce(load)('query');
// @ts-expect-error
throttle(load, 10, { maxWait: 50 });

clearTimeout(defer(load, query));
clearTimeout(deferred(load)(query, true));
// @ts-expect-error
defer(load);
// @ts-expect-error
deferred(load)(1);

const _ = placeholder;
type Side = 'left' | 'right' | undefined;
expectTypeOf(partial(label, 'a')).parameters.toEqualTypeOf<[number, Side?]>();
expectTypeOf(partial(label, _, 8)).parameters.toEqualTypeOf<[string, Side?]>();
expectTypeOf(partial(label, _, _, 'left')).parameters.toEqualTypeOf<[string, number]>();
expectTypeOf(partial(label, 'a', 8, _)).parameters.toEqualTypeOf<[Side?]>();
expectTypeOf(partial(label, loose)).parameters.toEqualTypeOf<[number, Side?]>();
expectTypeOf(partial(Math.max, 1, 2)).parameters.toEqualTypeOf<number[]>();
expectTypeOf(partial(Math.max, _, 2)).parameters.toEqualTypeOf<[number, ...number[]]>();
expectTypeOf(partial(label, 'a', 8)()).toEqualTypeOf<string>();
expectTypeOf(partial(label)).parameters.toEqualTypeOf<[string, number, Side?]>();
declare function visit(rows: Query[], visitor: (row: Query) => number, tags: string[]): void;
expectTypeOf(partial(visit, _, (row) => row.user.id, ['a'])).parameters.toEqualTypeOf<[Query[]]>();
// @ts-expect-error
partial(visit, _, (row) => row.user.name);
// @ts-expect-error
partial(label, _, _, 'up');
// @ts-expect-error
partial(label, 8);
// @ts-expect-error
partial(label, undefined, 8);
// @ts-expect-error
partial(label, 'a', 8, 'left', 'more');
// @ts-expect-error
partial(label, Symbol.iterator, 8);

const sizeOf = (text: string) => text.length;
expectTypeOf(compose(sizeOf, label)('a', 8)).toEqualTypeOf<number>();
expectTypeOf(compose((n: number) => n > 0, sizeOf, label)).returns.toEqualTypeOf<boolean>();
expectTypeOf(compose(sizeOf)).parameters.toEqualTypeOf<[string]>();
// @ts-expect-error
compose(sizeOf, sizeOf);
// @ts-expect-error
compose(label, String);
// @ts-expect-error
compose(sizeOf, label)('a');

const nicknameOf = (each: Query) => each.user.nickname;
expectTypeOf(dispatcher(nicknameOf, (each) => each.user.id)(query)).toEqualTypeOf<
  string | number
>();
expectTypeOf(dispatcher(nicknameOf, () => null)(query)).toEqualTypeOf<string | null>();
expectTypeOf(dispatcher(nicknameOf)(query)).toEqualTypeOf<string | undefined>();
// @ts-expect-error
dispatcher(nicknameOf, sizeOf);

const push = lift((stack: number[], top: number) => [top, ...stack]);
const pop = lift(
  (stack: number[]) => stack.at(0),
  (stack) => stack.slice(1),
);
expectTypeOf(actions([push(1), pop()], (answers, stack) => ({ answers, stack }))).toEqualTypeOf<
  (seed: number[]) => { answers: (number | number[])[]; stack: number[] }
>();
// @ts-expect-error
push('1');
// @ts-expect-error
lift((stack: number[]) => stack.length);
// @ts-expect-error
actions([push(1), lift((text: string) => text)()], () => 0);
