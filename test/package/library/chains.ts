// Generic code in which one result is the input of the next call. It is compiled with its
// declarations, and never run.
import {
  type CheckedPath,
  type Get,
  get,
  getOrSetDefault,
  has,
  type Path,
  type PathInput,
  type PathTo,
  type Removable,
  set,
  unset,
} from 'keytrail';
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
export const present = <T extends Book | null>(one: Exclude<T, null>): string =>
  F.pipe(one, F.get('title'));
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
