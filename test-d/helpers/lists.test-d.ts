import { expectTypeOf } from 'expect-type';
import { pipe } from 'keytrail/fp';
import {
  chunk,
  chunkAll,
  chunkExact,
  cycle,
  cyclic,
  interpose,
  iterateUntil,
  keepIndexed,
  reductions,
  splitAt,
  takeSkipping,
  weave,
  zip,
} from 'keytrail/helpers';

declare const numbers: readonly number[];
declare const names: Set<string> | undefined;
declare const users: { id: number; home?: { city: string | null } }[];

expectTypeOf(chunk(numbers, 2)).toEqualTypeOf<number[][]>();
expectTypeOf(pipe(numbers, chunk)).toEqualTypeOf<number[][]>();
expectTypeOf(chunkAll(names, 2, 1)).toEqualTypeOf<string[][]>();
expectTypeOf(chunkExact(numbers, 2)).toEqualTypeOf<number[][]>();
expectTypeOf(chunkExact(numbers, 2, null)).toEqualTypeOf<(number | null)[][]>();
expectTypeOf(chunkExact(numbers, 2, ['a'])).toEqualTypeOf<(number | string)[][]>();
expectTypeOf(cycle(5, names)).toEqualTypeOf<string[]>();
expectTypeOf(cyclic(numbers, 2)).toEqualTypeOf<number[][]>();
expectTypeOf(interpose(numbers, ',')).toEqualTypeOf<(number | string)[]>();
expectTypeOf(splitAt(numbers, 1)).toEqualTypeOf<[number[], number[]]>();
expectTypeOf(takeSkipping(numbers, 2)).toEqualTypeOf<number[]>();
expectTypeOf(weave(numbers, names)).toEqualTypeOf<(number | string)[]>();
expectTypeOf(zip(numbers, ['a'])).toEqualTypeOf<[number | undefined, string | undefined][]>();
// @ts-expect-error
chunk({ length: 2 }, 1);
// @ts-expect-error
cycle(numbers, 5);

expectTypeOf(reductions(numbers, (sum, n) => sum + n)).toEqualTypeOf<number[]>();
expectTypeOf(reductions(numbers, (text, n) => text + n, '')).toEqualTypeOf<string[]>();
// @ts-expect-error
reductions(numbers, (sum, n) => `${sum}${n}`);

const countdown = iterateUntil(
  (n) => n - 1,
  (n) => n > 0,
  6,
);
expectTypeOf(countdown).toEqualTypeOf<number[]>();
interface Folder {
  parent: Folder | null;
}
declare const folder: Folder;
const ancestors = iterateUntil(
  (each) => each.parent,
  (each): each is Folder => each !== null,
  folder,
);
expectTypeOf(ancestors).toEqualTypeOf<Folder[]>();

expectTypeOf(keepIndexed(users, (at, user) => (at > 0 ? user.id : null))).toEqualTypeOf<number[]>();
expectTypeOf(keepIndexed(users, 'home.city')).toEqualTypeOf<string[]>();
expectTypeOf(keepIndexed(users, ['home', 'city'])).toEqualTypeOf<string[]>();
// @ts-expect-error
keepIndexed(users, 'home.ctiy');
// @ts-expect-error
keepIndexed(users, (user: { id: number }) => user.id);

export function idsOf<Row extends { meta: { id: number } }>(rows: Row[]): number[] {
  // @ts-expect-error
  keepIndexed(rows, 'meta.di');
  return keepIndexed(rows, 'meta.id');
}
