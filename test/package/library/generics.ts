// Generic code whose results are inferred. It is compiled with its declarations, and never run.
import {
  type CheckedPath,
  fromPointer,
  type Get,
  get,
  has,
  hasValue,
  type Path,
  type PathError,
  type PathInput,
  type PathReader,
  type PathTo,
  property,
  type SetValue,
  set,
  type trySet,
  unset,
} from 'keytrail';
import * as C from 'keytrail/collection';
import { type Compiled, compile } from 'keytrail/compile';
import * as F from 'keytrail/fp';
import * as I from 'keytrail/immutable';
import { select } from 'keytrail/select';

type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;
declare function is<Want>(): <Got>(
  got: Got,
  ...wrong: Same<Got, Want> extends true ? [] : [never]
) => void;
export interface User {
  id: number;
  name: string;
  on: boolean;
  tags: string[];
  addr?: { city: string; zip?: number };
  meta: { n: number; note: string | null };
  rows: { id: number }[];
}
type Sparse = { id: number; a?: number };
declare const user: User, text: string;

// An optional key of the constraint, which the argument lacks.
const piped = <T extends { name?: string; names: string[] }>(o: T) => F.pipe(o, F.get('name'));
is<string | undefined>()(piped({ names: ['a'] }));
const pipedUnion = <T extends { k: 'c'; r: number } | { k: 's' }>(o: T) => F.pipe(o, F.get('r'));
export const radius: number | undefined = pipedUnion({ k: 's' });
const compiled = <T extends Sparse>(o: T) => compile('a').get(o);
is<number | undefined>()(compiled({ id: 1 }));
const byProperty = <T extends Sparse>(o: T) => property('a')(o);
is<number | undefined>()(byProperty({ id: 1 }));
const selected = <T extends Sparse>(o: T) => {
  set(o, 'a', 1);
  return select(o, 'a');
};
selected({ id: 1 })[0]?.toFixed();
const checked = <T extends Sparse>(o: T) => {
  set(o, 'a', 1);
  return has(o, 'a') ? o : null;
};
checked({ id: 1 })?.id;
const read = <T extends Sparse>(o: T) => get(o, 'a');
is<number | undefined>()(read({ id: 1 }));

// A copying write after a check returns the declared type.
export function copied(o: User) {
  // @ts-expect-error
  if (hasValue(o, 'meta.note')) return I.set(o, 'meta.note', null).meta.note.length;
}
export function copiedWithout(o: User) {
  // @ts-expect-error
  if (has(o, 'addr.city')) return I.unset(o, 'addr').addr.city;
}
export function copiedInPipe(o: User) {
  // @ts-expect-error
  if (hasValue(o, 'meta.note')) return F.pipe(o, F.set('meta.note', null)).meta.note.length;
}

// Keys below a generic key are checked.
export const wrongValue = <K extends string>(o: Record<K, { n: number }>, k: K) =>
  // @ts-expect-error
  set(o, [k, 'n'], 'x');
export const wrongKey = <K extends string>(o: Record<K, { n: number }>, k: K) =>
  // @ts-expect-error
  get(o, [k, 'typo']);
export const requiredKey = <K extends string>(o: Partial<Record<K, { n: number }>>, k: K) =>
  // @ts-expect-error
  unset(o, [k, 'n']);
export const wrongValueInDictionary = <T extends Record<string, { n: number }>>(o: T, k: keyof T) =>
  // @ts-expect-error
  set(o, [k, 'n'], 'x');

// A write to an empty object, through a wrapper.
const write = <T, const P extends PathInput>(o: T, p: CheckedPath<T, P>, v: SetValue<T, P>) =>
  set(o, p, v);
const built = write({}, 'a', 1);
is<false>()(null as unknown as typeof built extends { a: never } ? true : false);

// Checked values and bound paths fit wider types.
export function asRecord(o: unknown): Record<string, unknown> | undefined {
  if (has(o, 'a')) return o;
}
export function asNumbers(o: { a?: number }): Record<string, number> | undefined {
  if (hasValue(o, 'a')) return o;
}
export function valuesOf(o: { a?: string }) {
  if (hasValue(o, 'a')) is<string>()(Object.values(o)[0]);
}
export const idReader: PathReader<'id'> = property('id');
export const anyReader: PathReader<string> = property(text);
export const anyAccessors: Compiled<string> = compile('a.b');
export const accessorsByName: Record<string, Compiled<PathInput>> = { a: compile('a.b') };
export const reassigned = <T, const P extends PathInput>(
  o: T,
  p: CheckedPath<T, P>,
  d: Get<T, P>,
) => {
  let v = get(o, p);
  v = d;
  return v;
};
export enum Level {
  Low,
  High,
}
export const byEnumMember: Path<{ p: Record<Level, string> }> = 'p[0]';

// Inferred types leave no unbound name in a declaration.
export const copyKey = <T, K extends keyof T>(a: T, b: T, k: K) => set(b, k, get(a, k));
export const boxed = <T, const P extends PathInput>(a: T, p: CheckedPath<T, P>) =>
  set({}, 'v', get(a, p));
is<number>()(boxed(user, 'id').v);
export const withAddress = <T extends User>(o: T[]) => o.filter(F.has('addr'));
export const keptWithAddress = <T extends User>(o: T[]) => C.filter(o, F.has('addr'));

// Inferred types of iteratees can be named in a declaration.
export const byPattern = <T extends User>(o: T[]) => C.filter(o, { on: true });
export const byPair = <T extends User>(o: T[]) => C.filter(o, ['id', 1]);
export const found = <T extends User>(o: T[]) => C.find(o, { id: 1 });
export const foundInPipe = <T extends User>(o: T[]) => F.pipe(o, F.find({ id: 1 }));
export const truthy = <T extends User>(o: T[]) => C.filter(o, Boolean);

// Generic iteratees, stored paths and defaults.
export const allTags = <T extends User>(o: T[]): string[] => C.flatMap(o, 'tags');
export const allIds = <T extends User>(o: T[]) => C.flatMap(o, 'rows').map((r) => r.id);
export const byKeyOrFunction = <T>(o: T[], by: keyof T | ((x: T) => string)) => C.sortBy(o, by);
export const byKeyAndValue = <T, K extends keyof T>(o: T[], k: K, v: T[K]) => C.filter(o, [k, v]);
export const total = <T extends Record<K, number>, K extends keyof T>(o: T[], k: K): number =>
  C.sumBy(o, k);
export const namePath = <T extends User>(): PathTo<T, string> => 'name';
export const columns = <T extends User>(): Path<T>[] => ['id', 'meta.n'];
export const zip = <T extends User>(o: T) => get(o, 'addr', { city: '' }).zip;

// Types that reach a declaration through a property, a parameter or `keyof`.
declare function keysOf<Value extends object>(value: Value): (keyof Value)[];
export const report = (error: PathError) => ({ code: error.code, issues: error.issues });
export const pointed = <P extends string>(pointer: P) => fromPointer(pointer);
export const withOptions = (options: Parameters<typeof trySet>[3]) => ({ options });
export const checkedKeys = (cart: { note?: string }) =>
  hasValue(cart, 'note') ? keysOf(cart) : [];

// A step that narrows generic elements leaves them their constraint.
export const noted = <T extends { id: number; note?: string }>(carts: T[]): number[] =>
  F.pipe(
    carts,
    F.filter(F.has('note')),
    F.map((cart) => cart.id),
  );
export const firstNoted = <T extends { id: number; note?: string }>(
  carts: T[],
): number | undefined => F.pipe(carts, F.find(F.has('note')), F.get('id'));
