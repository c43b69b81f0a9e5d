// Functions that pass a path on, on a known root and on a type parameter.
import { expectTypeOf } from 'expect-type';
import {
  at,
  type CheckedPath,
  type Get,
  get,
  getOrSetDefault,
  getOrThrow,
  has,
  omit,
  type Path,
  type PathInput,
  type PathTo,
  pick,
  type SetValue,
  set,
  unset,
  update,
} from 'keytrail';
import { groupBy, map, mapValues, sortBy, sumBy } from 'keytrail/collection';
import * as copy from 'keytrail/immutable';

interface Prefs {
  audio: { volume: number; max: number; maxHold: string; readonly device: string };
  theme?: 'dark' | 'light';
}
declare const prefs: Prefs;

export const pref = <const P extends PathInput>(path: CheckedPath<Prefs, P>) => get(prefs, path);
export const need = <const P extends PathInput>(path: CheckedPath<Prefs, P>) =>
  getOrThrow(prefs, path);
export const prefOr = <const P extends PathInput>(path: CheckedPath<Prefs, P>) =>
  get(prefs, path, 0);
export const part = <const P extends string>(path: CheckedPath<Prefs, P>) => pick(prefs, path);
export const both = <const P extends string>(path: CheckedPath<Prefs, P>) =>
  at(prefs, path, 'theme');
export const outer = <const P extends PathInput>(path: CheckedPath<Prefs, P>) => pref(path);
expectTypeOf(pref('audio.volume')).toEqualTypeOf<number>();
expectTypeOf(outer(['audio', 'maxHold'])).toEqualTypeOf<string>();
expectTypeOf(need('theme')).toEqualTypeOf<'dark' | 'light'>();
expectTypeOf(prefOr('theme')).toEqualTypeOf<'dark' | 'light' | 0>();
expectTypeOf(part('audio.max')).toEqualTypeOf<{ audio: { max: number } }>();
expectTypeOf(both('audio.max')).toEqualTypeOf<[number, Prefs['theme']]>();
// @ts-expect-error
outer('audio.volmue');

export function save<const P extends PathInput>(
  path: CheckedPath<Prefs, P>,
  value: SetValue<Prefs, P>,
) {
  // @ts-expect-error
  set(prefs, path, 'anything');
  update(prefs, path, () => value);
  copy.set(prefs, path, value);
  return set(prefs, path, value);
}
save('audio.volume', 1);
// @ts-expect-error
save('audio.device', 'x');

export function saveKey<K extends keyof Prefs>(key: K, value: Prefs[K]): Prefs[K] {
  // @ts-expect-error
  set(prefs, key, 1);
  set(prefs, key, value);
  return get(prefs, key);
}

export function guarded<T, const P extends PathInput>(
  row: T | undefined,
  path: CheckedPath<T, P>,
  value: SetValue<T, P>,
): Get<T, P> | undefined {
  if (row) set(row, path, value);
  return get(row, path);
}

export function checked<T, const P extends PathInput>(
  row: T,
  path: CheckedPath<T, P>,
  value: SetValue<T, P>,
): Get<T, P> | undefined {
  if (!has(row, path)) return undefined;
  set(row, path, value);
  return get(row, path);
}

export function keys<T, K extends keyof T>(
  row: T,
  other: T,
  key: K,
  text: Extract<keyof T, string>,
  rest: Exclude<keyof T, 'id'>,
) {
  const value: T[K] = get(row, key);
  const _listed: T[K] = get(row, [key]);
  const _text: T[keyof T] = get(row, text);
  const _rest: T[keyof T] = get(row, rest);
  const _sure: NonNullable<T[K]> | null = getOrThrow(row, key);
  const _default: T[K] = get(row, key, value);
  const _all: T[K][] = map([row], key);
  if (has(other, key)) set(other, key, value);
  update(other, key, (current) => current);
  unset(other, key);
  // @ts-expect-error
  set(row, key, 1);
  // @ts-expect-error
  const _wrong: string = get(row, key);
}

export function entry<K extends string>(counts: Record<string, number>, key: K) {
  // @ts-expect-error An entry may be missing.
  const _sure: number = get(counts, key);
  set(counts, key, 1);
  // @ts-expect-error
  set(counts, key, 'one');
  return getOrSetDefault(counts, key, 0) + 1;
}

export const byKey = <T>(row: T, key: keyof T) => get(row, key);
export const cell = <T>(row: T, column: Path<T>) => get(row, column);
export const typedCell = <T, P extends Path<T>>(row: T, column: P): Get<T, P> => get(row, column);
export const label = <T>(row: T, column: PathTo<T, string>): string => get(row, column);
export const blank = <T>(row: T, column: PathTo<T, string>) => set(row, column, '');
export const total = <T>(rows: T[], column: PathTo<T, number>): number => sumBy(rows, column);
export const sorted = <T>(rows: T[], key: keyof T): T[] => sortBy(rows, key);
export const grouped = <T>(rows: T[], column: Path<T>) => groupBy(rows, column);
export const without = <T extends object, K extends keyof T>(row: T, key: K): Omit<T, K> =>
  omit(row, key);
export const only = <T extends object, K extends keyof T>(row: T, key: K): Pick<T, K> =>
  pick(row, key);
export const some = <T, K extends keyof T>(row: T, list: K[]): Pick<T, K> => pick(row, list);
export const flags = <K extends string>(all: Record<K, number>): Record<K, boolean> =>
  mapValues(all, (count) => count > 0);
expectTypeOf(typedCell(prefs, 'audio.volume')).toEqualTypeOf<number>();

export function stored<T, Other, Value>(
  row: T,
  any: Path<T>,
  count: PathTo<T, number>,
  given: PathTo<T, Value>,
  foreign: Path<Other>,
  foreignKey: keyof Other,
  text: PathTo<T, string>,
) {
  const _given: Value = get(row, given);
  const _wider: Path<T> = count;
  // @ts-expect-error
  const _label: string = get(row, count);
  // @ts-expect-error
  set(row, count, 'one');
  // @ts-expect-error Nothing is known of what may be stored there.
  set(row, any, 1);
  // @ts-expect-error
  sumBy([row], text);
  // @ts-expect-error
  get(row, foreign);
  // @ts-expect-error
  get(row, foreignKey);
}

// The compiler compares two types of one name by their arguments first, and must get past that.
export function alike<T extends { a: number; b: number }, Sub extends T, const P extends PathInput>(
  value: Get<T, 'a'>,
  path: CheckedPath<T, P>,
  count: PathTo<T, number>,
) {
  ((_: Get<Sub, 'b'>) => {})(value);
  ((_: CheckedPath<Sub, P>) => {})(path);
  ((_: PathTo<Sub, number | string>) => {})(count);
}

// A list of keys that is a type parameter, passed whole or spread.
export const listed = <T, Keys extends readonly (keyof T)[]>(row: T, keys: Keys) => {
  const part: Pick<T, Keys[number]> = pick(row, keys);
  return part;
};
export const spreadKeys = <T, Keys extends (keyof T)[]>(row: T, ...keys: Keys) => {
  const rest: Omit<T, Keys[number]> = omit(row, ...keys);
  return [pick(row, ...keys), rest] as const;
};
export const several = <Paths extends Path<Prefs>[]>(...paths: Paths) => at(prefs, ...paths);
expectTypeOf(spreadKeys(prefs, 'theme')[0]).toEqualTypeOf<{ theme?: 'dark' | 'light' }>();
expectTypeOf(several('audio.max', 'audio.maxHold')).toEqualTypeOf<[number, string]>();
export const misspread = <Keys extends ('theme' | 'thme')[]>(...keys: Keys) =>
  // @ts-expect-error
  pick(prefs, ...keys);
export const foreign = <T, Other, Keys extends (keyof Other)[]>(row: T, ...keys: Keys) =>
  // @ts-expect-error
  omit(row, ...keys);

// Whichever keys are passed, the result is a part of the root.
export function parts<T, K extends keyof T>(row: T, keys: K[], name: keyof T & string) {
  const all: Partial<T>[] = [pick(row, keys), omit(row, keys), pick(row, name), omit(row, name)];
  // @ts-expect-error: only one of the keys is passed
  const whole: Pick<T, keyof T & string> = pick(row, name);
  return [all, whole];
}

// The compiler puts `any` for the root and the path of a function that is assigned to a type.
export const reader: (from: Prefs, path: 'audio.max') => number = get;
export const strict: (from: Prefs, path: 'audio.max') => number = getOrThrow;
