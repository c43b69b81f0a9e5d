import type { PushEvent } from '@octokit/webhooks-types';
import { expectTypeOf } from 'expect-type';
import { type Removed, removeAll, updateAll } from 'keytrail/select';

type Reply = { type: 'reply'; to: number };
type Post = { type: 'post'; title: string };
interface Data {
  users: readonly { readonly id: number; name: string; role: 'admin' | 'guest' }[];
  feed: (Reply | Post)[];
  loose: unknown;
}
declare const o: Data;
declare const text: string;

expectTypeOf(updateAll(o, 'users[*].id', (id) => id + 1)).toEqualTypeOf<Data>();
updateAll(o, 'users[*].role', () => 'guest');
updateAll(o, 'feed[type=reply]', (reply) => {
  expectTypeOf(reply).toEqualTypeOf<Reply>();
  return { type: 'post', title: `${reply.to}` };
});
updateAll(o, '**.name', (name) => {
  expectTypeOf(name).toBeUnknown();
  return 'hidden';
});
updateAll(o, 'loose.*', () => 1);
updateAll(o, text, () => 1);
// @ts-expect-error
updateAll(o, 'users[*].nam', (name) => name);
// @ts-expect-error
updateAll(o, 'users[*].id', () => 'one');
// @ts-expect-error
updateAll(o, 'users[*].role', () => 'owner');
// The result must fit each match, and nothing is both a number and a string.
// @ts-expect-error
updateAll(o, 'users[*].id|name', () => 'hidden');
// @ts-expect-error
updateAll(o, 'feed[*].type', () => 'post');

declare const team: { users: { id: number; pin: string; key?: string }[]; size: number };
declare const pair: { at: [{ a: 1; b: 2 }, { a: 3; b: 4 }] };
declare const byId: Record<string, { id: number; pin: string }>;
declare const tree: { pin: string; next: { pin: string; id: number }[] };

expectTypeOf(removeAll(team, 'users[*].pin|key')).toEqualTypeOf<{
  users: { id: number }[];
  size: number;
}>();
expectTypeOf(removeAll(team, 'users[*].*!id').users).toEqualTypeOf<{ id: number }[]>();
expectTypeOf(removeAll(team, 'users')).toEqualTypeOf<{ size: number }>();
expectTypeOf(removeAll(team, 'users.**')).toEqualTypeOf<{ size: number }>();
expectTypeOf(removeAll(team, 'users[id=1]')).toEqualTypeOf<typeof team>();
expectTypeOf(removeAll(byId, '*.pin')).toEqualTypeOf<{ [id: string]: { id: number } }>();
expectTypeOf(removeAll(byId, 'a|b')).toEqualTypeOf<typeof byId>();
expectTypeOf(removeAll(pair, 'at[0].a').at).toEqualTypeOf<[{ b: 2 }, { a: 3; b: 4 }]>();
expectTypeOf(removeAll(pair, 'at[0]').at).toEqualTypeOf<({ a: 1; b: 2 } | { a: 3; b: 4 })[]>();
expectTypeOf(removeAll(o, 'feed[*].to').feed).toEqualTypeOf<({ type: 'reply' } | Post)[]>();

// A key that goes from only some places becomes optional.
type Perhaps = { id: number; pin?: string };
expectTypeOf(removeAll(tree, 'next[0].pin').next).toEqualTypeOf<Perhaps[]>();
expectTypeOf(removeAll(tree, 'next[!0].pin').next).toEqualTypeOf<Perhaps[]>();
expectTypeOf(removeAll(tree, 'next[id=1].pin').next).toEqualTypeOf<Perhaps[]>();
expectTypeOf(removeAll(byId, 'a.pin')).toEqualTypeOf<{ [id: string]: Perhaps }>();
expectTypeOf(removeAll(byId, 'a*.pin')).toEqualTypeOf<{ [id: string]: Perhaps }>();
expectTypeOf(removeAll(tree, '**.pin')).toEqualTypeOf<{ pin?: string; next: Perhaps[] }>();
expectTypeOf(removeAll(tree, 'next.**.pin')).toEqualTypeOf<{ pin: string; next: Perhaps[] }>();
expectTypeOf(removeAll({ a: 1, b: 2 }, `${text}|a`)).toEqualTypeOf<{ a?: number; b?: number }>();
expectTypeOf(removeAll(tree, text)).toBeUnknown();
// @ts-expect-error
removeAll(team, 'users[*].pni');

// Below `**`, levels are worked out only as they are read.
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
interface Folder {
  pin: string;
  subs: Folder[];
}
declare const json: Json;
declare const folder: Folder;
declare const pushed: PushEvent;
export const stillJson: Json = removeAll(json, '**.pin');
expectTypeOf(removeAll(folder, '**.pin').subs[0]?.subs[0]?.pin).toEqualTypeOf<string | undefined>();
expectTypeOf(removeAll(pushed, '**.login').sender.login).toEqualTypeOf<string | undefined>();
expectTypeOf(removeAll(pushed, '**.login').sender.id).toEqualTypeOf<number>();
expectTypeOf(removeAll(document, '**.id').title).toEqualTypeOf<string>();

expectTypeOf<Removed<{ a: { b: 1; c: 2 } }, '*.b'>>().toEqualTypeOf<{ a: { c: 2 } }>();

// An index signature does not hide the keys that are declared beside it.
declare const env: { HOME: 'home'; [name: string]: string };
updateAll(env, 'X*', () => 'other');
// @ts-expect-error
updateAll(env, '*', () => 'other');
expectTypeOf(removeAll(env, 'X*').HOME).toEqualTypeOf<'home'>();
expectTypeOf(removeAll(env, 'H*')).toEqualTypeOf<{ [name: string]: string }>();

declare const index: number;
expectTypeOf(removeAll(pair, `at[${index}].a`).at).toEqualTypeOf<
  [{ a?: 1; b: 2 }, { a?: 3; b: 4 }]
>();
expectTypeOf(removeAll(team, 'users.**.**')).toEqualTypeOf<{ size: number }>();

export function renumber<T extends { rows: { id: number }[] }>(table: T, selector: string): T {
  updateAll(table, selector, () => 1);
  // @ts-expect-error
  updateAll(table, 'rows[*].id', () => 'one');
  return updateAll(table, 'rows[*].id', (id) => id + 1);
}
