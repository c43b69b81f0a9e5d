import { expectTypeOf } from 'expect-type';
import { findLast, flatMap, mapKeys, omitBy, pickBy } from 'keytrail/collection';
import * as f from 'keytrail/fp';

type Post = {
  state: 'draft' | 'live';
  author: { login: string };
  tags: string[];
  links?: readonly URL[];
  grid: number[][];
};
type Note = { kind: 'note'; text: string };
type Task = { kind: 'task'; done: boolean };
declare const posts: Post[];
declare const bySlug: Record<string, Post>;
declare const cards: Record<string, Note | Task>;
declare const query: { readonly page: number; term: string | null; exact?: boolean };
declare const secret: unique symbol;
declare const marked: { size: number; [secret]: string };
declare const dynamic: string;
declare const isNil: (value: unknown) => value is null | undefined;
declare const isText: (value: unknown) => value is string;
declare function giving<Result>(): () => Result;

// findLast
expectTypeOf(findLast(posts, 'author.login', -2)).toEqualTypeOf<Post | undefined>();
expectTypeOf(findLast(cards, { kind: 'task' })).toEqualTypeOf<Task | undefined>();
expectTypeOf(findLast([1, 'a'], isText)).toEqualTypeOf<string | undefined>();
findLast(bySlug, (_post, slug) => expectTypeOf(slug).toEqualTypeOf<string>());
// @ts-expect-error: a typo
findLast(posts, 'author.logni');

// flatMap takes off one level, and keeps what is not an array.
expectTypeOf(flatMap(posts, 'tags')).toEqualTypeOf<string[]>();
expectTypeOf(flatMap(bySlug, 'grid')).toEqualTypeOf<number[][]>();
expectTypeOf(flatMap(posts, 'links')).toEqualTypeOf<(URL | undefined)[]>();
expectTypeOf(flatMap(posts, 'author')).toEqualTypeOf<{ login: string }[]>();
expectTypeOf(flatMap(posts, (post) => post.links ?? [])).toEqualTypeOf<URL[]>();
expectTypeOf(flatMap([[1], 2])).toEqualTypeOf<number[]>();
expectTypeOf(flatMap(posts, dynamic)).toEqualTypeOf<unknown[]>();
expectTypeOf(flatMap(posts, giving<Set<1>>())).toEqualTypeOf<Set<1>[]>();
expectTypeOf(flatMap(posts, giving<{ id?: 1 }>())).toEqualTypeOf<{ id?: 1 }[]>();
expectTypeOf(flatMap(posts, giving<Iterable<1>>())).toEqualTypeOf<(Iterable<1> | 1)[]>();
expectTypeOf(flatMap(posts, giving<object>())).toEqualTypeOf<unknown[]>();
expectTypeOf(flatMap(posts, giving<IArguments>())).toEqualTypeOf<unknown[]>();
// @ts-expect-error: a typo
flatMap(posts, 'tgas');

// mapKeys
expectTypeOf(mapKeys(bySlug, 'author.login')).toEqualTypeOf<Record<string, Post>>();
expectTypeOf(mapKeys(bySlug, 'state')).toEqualTypeOf<{ draft?: Post; live?: Post }>();
expectTypeOf(mapKeys({ a: 1, b: 2 }, (_value, key) => `_${key}` as const)).toEqualTypeOf<{
  _a?: number;
  _b?: number;
}>();
// @ts-expect-error: a typo
mapKeys(bySlug, 'author.logni');
// @ts-expect-error: the entries of a Map are not properties
mapKeys(new Map<string, Post>(), () => 'key');

// pickBy and omitBy may leave out any key, and narrow each value by itself.
expectTypeOf(pickBy(bySlug, 'author.login')).toEqualTypeOf<Record<string, Post>>();
expectTypeOf(pickBy(cards, { kind: 'note' })).toEqualTypeOf<Record<string, Note>>();
expectTypeOf(omitBy(cards, { kind: 'note' })).toEqualTypeOf<Record<string, Note | Task>>();
expectTypeOf(pickBy(query)).toEqualTypeOf<{ page?: number; term?: string; exact?: true }>();
expectTypeOf(omitBy(query, isNil)).toEqualTypeOf<{
  page?: number;
  term?: string;
  exact?: boolean;
}>();
expectTypeOf(omitBy(query, (value) => value === undefined)).toExtend<Partial<typeof query>>();
expectTypeOf(pickBy(query, isText).term).toEqualTypeOf<string | undefined>();
expectTypeOf(pickBy(query, isText).page).toEqualTypeOf<undefined>();
expectTypeOf(pickBy([1, 'a'], isText)).toEqualTypeOf<Record<number, string>>();
expectTypeOf(pickBy({} as object, isText)).toEqualTypeOf<Record<string, string>>();
expectTypeOf(omitBy(null, isNil)).toEqualTypeOf<{}>();
expectTypeOf(pickBy(marked)).toEqualTypeOf<{ size?: number; [secret]?: string }>();
pickBy(marked, (value, key) => {
  expectTypeOf(value).toEqualTypeOf<number | string>();
  expectTypeOf(key).toEqualTypeOf<'size' | typeof secret>();
});
omitBy(bySlug, (post, slug) => {
  expectTypeOf(post).toEqualTypeOf<Post>();
  expectTypeOf(slug).toEqualTypeOf<string>();
});
// @ts-expect-error: a typo
pickBy(bySlug, 'author.logni');
// @ts-expect-error: no such state
omitBy(bySlug, { state: 'gone' });
// @ts-expect-error: as in lodash, the callback does not get the object
pickBy(bySlug, (_post: Post, _slug: string, _all: object) => true);

// As steps, in a pipe and stored.
expectTypeOf(f.pipe(cards, f.findLast({ kind: 'task' }))).toEqualTypeOf<Task | undefined>();
expectTypeOf(
  f.pipe(
    posts,
    f.flatMap((post) => post.tags),
  ),
).toEqualTypeOf<string[]>();
expectTypeOf(f.pipe(bySlug, f.mapKeys('state'))).toEqualTypeOf<{ draft?: Post; live?: Post }>();
expectTypeOf(f.pipe(cards, f.pickBy(['kind', 'note']))).toEqualTypeOf<Record<string, Note>>();
expectTypeOf(f.pipe(query, f.omitBy(isNil)).term).toEqualTypeOf<string | undefined>();
expectTypeOf(f.flatMap('tags')(posts)).toEqualTypeOf<string[]>();
expectTypeOf(f.pickBy('author.login')(bySlug)).toEqualTypeOf<Record<string, Post>>();
// @ts-expect-error: a typo
f.pipe(posts, f.flatMap('tgas'));
// @ts-expect-error: a typo
f.pipe(bySlug, f.omitBy('author.logni'));
// @ts-expect-error: a typo, found when the data comes
f.mapKeys('staet')(bySlug);
