// Generic code in which one result is the input of the next call. It is compiled with its
// declarations, and never run.
import {
  type CheckedPath,
  type Get,
  get,
  getOrSetDefault,
  has,
  hasValue,
  invoke,
  omit,
  type Path,
  type PathInput,
  type PathTo,
  pick,
  type Removable,
  set,
  unset,
  update,
  zipObjectDeep,
} from 'keytrail';
import { createCell } from 'keytrail/cell';
import * as C from 'keytrail/collection';
import * as F from 'keytrail/fp';
import * as I from 'keytrail/immutable';
import * as O from 'keytrail/ops';
import { removeAll, select, updateAll } from 'keytrail/select';

export interface Book {
  id: number;
  title: string;
  state: 'in' | 'out';
  tags: string[];
  notes: Record<string, string>;
  series?: string;
  reviews?: Record<string, string>;
}
declare const book: Book;

// A step gets the whole result of the one before, which is a condition while `T` is open.
export const renamed = <T extends Book>(one: T): T =>
  F.pipe(one, F.set('id', 1), F.set('title', ''));
export const counted = <T extends Book>(all: T[]): number | undefined =>
  F.pipe(
    all,
    F.groupBy('title'),
    F.mapValues((group) => group.length),
  ).Emma;
export const firstTitle = <T extends Book>(all: T[]) =>
  F.pipe(all, F.find({ id: 1 }), F.get('title'));
export const found: string | undefined = firstTitle([book]);
export function present<T extends Book | null>(one: Exclude<T, null>) {
  // @ts-expect-error: it is not `never`
  F.pipe(one, F.get('title')) satisfies symbol;
}
export function stripped<T extends Book>(one: T) {
  const title = F.pipe(one, F.omit('id'), F.get('title'));
  // @ts-expect-error: it is a string, and not `never`
  title satisfies symbol;
  return title;
}
export class Shelf<T extends Book> {
  books: Book[] = [];
  chosen?: T;
  titles(): string[] {
    return F.pipe(get(this, 'books'), F.filter('id'), F.map('title'));
  }
  chosenOr(other: T): T {
    return get(this, 'chosen', other);
  }
}

// The key that a callback is given can be named.
export const sizes = <T extends Book>(all: T[]) =>
  C.map(C.groupBy(all, 'title'), (group, title) => ({ title, size: group.length }));
export const names = <T extends object>(one: T) => C.map(one, (_, name) => name);
export const sorted = <T>(all: T[], by?: keyof T): T[] => C.sortBy(all, by);
export const sortedByPath = <T>(all: T[], by?: Path<T>): T[] => C.sortBy(all, by);

// A filter on elements that are a type parameter.
export const lent = <T extends Book>(all: T[]): T[] => select(all, '[state=out]');
export const lentIds = <T extends Book>(all: T[]) => select(all, '[state=out].id');
export const ids: number[] = lentIds([book]);
export const without = <T extends Book>(all: T[], id: number): T[] => removeAll(all, `[id=${id}]`);
export function renumber<T extends Book>(all: T[]) {
  updateAll(all, '[state=in].id', (id) => id + 1);
  O.increment(all, '[state=in].id');
  // @ts-expect-error
  select(all, '[state=lost]');
  // @ts-expect-error
  select(all, '[stat=in]');
  // @ts-expect-error
  updateAll(all, '[state=in].id', () => 'one');
}

// Operations on a required key of a constrained root give no `undefined`.
export const noteSize = <T extends Book>(one: T) =>
  O.mapObject(one, 'notes', (note) => note.length).a;
export const byInitial = <T extends Book>(one: T) => O.group(one, 'tags', (tag) => tag.charAt(0)).a;
export function reviewSize<T extends Book>(one: T) {
  // @ts-expect-error: the key is optional
  O.mapObject(one, 'reviews', (review) => review.length).a;
}

// Defaults of a generic type.
export const setting = <const P extends PathInput>(
  path: CheckedPath<Book, P>,
  fallback?: Get<Book, P>,
): Get<Book, P> | undefined => get(book, path, fallback);
export const keyOr = <T, K extends keyof T>(one: T, key: K, other: T[K] | null): T[K] | null =>
  get(one, key, other);
export const cached = <T>(cache: Record<string, T>, key: string, fresh: T): T =>
  getOrSetDefault(cache, [key], fresh);
export function fill<T>(box: { value?: T }, fresh: T) {
  O.setDefault(box, 'value', fresh);
  // @ts-expect-error
  O.setDefault(box, 'value', 1);
  // @ts-expect-error
  getOrSetDefault(box, 'value', undefined);
}

// A path that may be removed can also be read.
export function take<const P extends PathInput>(path: CheckedPath<Book, P> & Removable<Book, P>) {
  const value = has(book, path) ? get(book, path) : undefined;
  unset(book, path);
  return value;
}
export const series: string | undefined = take('series');
// @ts-expect-error: a required key
take('title');
export const peek = <T, const P extends PathInput>(
  one: T,
  path: CheckedPath<T, P> & Removable<T, P>,
) => get(one, path);

// Writes below a key that is a type parameter.
export function reset<K extends string>(counts: Record<K, { n: number }>, key: K) {
  set(counts, [key, 'n'], 0);
  // @ts-expect-error
  set(counts, [key, 'n'], '0');
  return I.set(counts, [key, 'n'], 0);
}
export const flag = <T>(form: { [K in keyof T]: { value: T[K]; error?: string } }, key: keyof T) =>
  void set(form, [key, 'error'], 'Required');
export const tally = <K extends string>(counts: Record<K, number>, key: K) =>
  void O.increment(counts, [key]);

// A root that was awaited.
export const loadKey = async <T, K extends keyof T>(pending: Promise<T>, key: K): Promise<T[K]> =>
  get(await pending, key);
export const loadText = async <T>(pending: Promise<T>, path: PathTo<T, string>): Promise<string> =>
  get(await pending, path);
export async function loadTitle<T extends Promise<Book | undefined>>(pending: T) {
  // @ts-expect-error: there may be no book
  return get(await pending, 'title').length;
}

// Steps on data without a constraint.
export const setAnywhere = <T>(one: T, path: string): T => F.pipe(one, F.set(path, 1));
export const setKey = <T, K extends keyof T>(one: T, key: K, value: T[K]): T =>
  F.pipe(one, F.set(key, value));
export const column = <T, K extends keyof T>(all: T[], key: K): T[K][] => all.map(F.get(key));

// A pattern or a callback that holds a type parameter.
type Signal = { type: 'click'; x: number } | { type: 'idle' };
export const ofType = <K extends Signal['type']>(all: Signal[], type: K) => C.filter(all, { type });
export const clickAt: number[] = ofType([], 'click').map(({ x }) => x);
export const byId = <Id>(all: { id: Id }[], id: Id) => C.find(all, { id });
export const compact = <T extends object>(one: T) => C.omitBy(one, (value, _key) => value == null);
export const reread = <T extends object>(one: T) =>
  C.mapValues(one, (_, key) => [one[key], get(one, key)]);
export const inState = <K extends Book['state']>(all: { state: K; id: number }[]): number[] =>
  select(all, '[state=in].id');

// A check of a key that holds a type parameter.
type Outcome<T> = { ok: true; value: T } | { ok: false; error: Error };
export const chosenTitle = <T extends Book>(view: { chosen: T | null }): string =>
  hasValue(view, 'chosen') ? view.chosen.title : '';
export const valueOr = <T>(box: { inner?: { value?: T } }, other: T): T =>
  hasValue(box, 'inner.value') ? box.inner.value : other;
export const settled = <T>(outcome: Outcome<T>): T | Error =>
  has(outcome, 'value') ? outcome.value : outcome.error;
export function emptied<T>(box: { value: T }) {
  // The value may be `null`, so the false branch keeps the box.
  return hasValue(box, 'value') ? undefined : box.value;
}

// Writes of a value whose type is a type parameter.
export const setCell = <T, K extends keyof T>(all: T[], at: number, key: K, value: T[K]) =>
  void set(all, [at, key], value);
export function twice<T, K extends keyof T>(one: T, key: K, value: T[K]): T {
  let next = I.set(I.set(one, key, value), key, value);
  if (!value) next = one;
  return next;
}
export const withExtra = <T>(value: T): T => I.assoc(book, 'extra', value).extra;
export const zipped = <T>(value: T): T => zipObjectDeep(['a'], [value]).a;
export const built = <T>(value: T): T => set({}, 'a.b', value).a.b;
export const swap = <T>(list: { items: T[] }, one: number, other: number) =>
  void O.swapValues(list, ['items', one], ['items', other]);
export const run = <A extends unknown[], R>(task: { run(...args: A): R }, ...args: A): R =>
  invoke(task, 'run', ...args);
export class Form<Values> {
  errors: Partial<Record<keyof Values, string>> = {};
  fail(key: keyof Values) {
    set(this, ['errors', key], 'Required');
    // @ts-expect-error
    set(this, ['errors', key], 1);
  }
}

// A result as the value of another call, or in a variable.
export const stored = <T extends Book>(all: T[]) => createCell(C.keyBy(all, 'id'));
export const alike = <T extends Book>(one: T) => C.find([book], pick(one, 'id'));
export const nested = <T extends Book>(one: T) => set({}, 'book', omit(one, 'id'));
export function totals<T extends Book>(all: T[], other: T): [number, T] {
  let total = C.sumBy(all, 'id');
  total += 1;
  let first = C.find(all, { title: other.notes.title });
  first ??= other;
  return [total, first];
}

// An argument that tells less than the constraint.
const portOf = <T extends { db?: { port: number } }>(config: T) => get(config, 'db.port', 80);
export const port: number = portOf({});
const countOf = <T extends Record<string, number>>(counts: T, key: string) => get(counts, [key], 0);
export const count: number = countOf({ a: 1 }, 'a');

// A template that holds a type parameter, in a write.
export function renumberAt<At extends number, Side extends 'left' | 'right'>(
  shelves: Record<'left' | 'right', Book[]>,
  side: Side,
  at: At,
) {
  set(shelves, `${side}[${at}].id`, 1);
  update(shelves, `${side}[${at}].id`, () => 1);
  unset(shelves, `${side}[${at}].series`);
  // @ts-expect-error
  set(shelves, `${side}[${at}].id`, 'one');
  // @ts-expect-error
  set(shelves, `${side}[${at}].idd`, 1);
  // @ts-expect-error: a required key
  unset(shelves, `${side}[${at}].id`);
}

// A path into `T`, on a part of it.
export function initial<T, Other>(values: Partial<T>, path: PathTo<T, string>, other: Path<Other>) {
  const text: string | undefined = get(values, path);
  set(values, path, text ?? '');
  // @ts-expect-error: it may be missing
  get(values, path).length;
  // @ts-expect-error
  get(values, other);
}
const given = <T, const P extends PathInput>(values: Partial<T>, path: CheckedPath<T, P>) =>
  get(values, path);
export const givenId: number | undefined = given<Book, 'id'>({}, 'id');
