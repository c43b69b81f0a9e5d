import type { PullRequestEvent, PushEvent } from '@octokit/webhooks-types';
import type { Program } from 'estree';
import { expectTypeOf } from 'expect-type';
import type { PathInput } from 'keytrail';
import { type CheckedSelector, type Selected, select, selectEntries } from 'keytrail/select';

type Reply = { type: 'reply'; to: number; text: string };
type Post = { type: 'post'; title: string; text: string };
type Ping = { type: 'ping' };
interface User {
  id: number;
  name: string;
  nick?: string;
  boss: User | null;
  address?: { city: string };
  tags: readonly string[];
  on: boolean;
}
declare const o: {
  users: User[];
  feed: (Reply | Post | Ping | null)[];
  byId: Record<string, { size: number }>;
  env: { HOME: 'home'; [name: string]: string };
  form: { userName: string; userAge: number; lastUser: boolean; other: Date };
  codes: { 200: 'ok'; 404: 'gone' };
  odd: { 'a.b': 1; '*': 2; 'x|y': 3; '': 4; 'a-b': 5; 'hi!': 6 };
  results: (
    | { ok: true; value: string }
    | { ok: false; code: 1 }
    | { ok: false; code: 2; why: string }
  )[];
  marks: ({ sign: 'a b]'; one: 1 } | { sign: 'v1.5'; two: 2 })[];
  grid: number[][];
  row: [number, string, boolean];
  loose: unknown;
  wild: any;
  when: Date;
  'top.key': 7;
};
declare const text: string;
declare const index: number;
declare const keys: string[];

// Paths. What is missing is not matched, so it adds no `undefined`.
expectTypeOf(select(o, 'users[0].address.city')).toEqualTypeOf<string[]>();
expectTypeOf(select(o, 'users.0.boss.boss.id')).toEqualTypeOf<number[]>();
expectTypeOf(select(o, ['users', 0, 'name'])).toEqualTypeOf<string[]>();
expectTypeOf(select(o, 'top.key')).toEqualTypeOf<7[]>();
expectTypeOf(select(o, 'codes[404]')).toEqualTypeOf<'gone'[]>();
expectTypeOf(select(o, 'byId.constructor.size')).toEqualTypeOf<number[]>();
expectTypeOf(select(o.users, 0)).toEqualTypeOf<User[]>();
expectTypeOf(select(o, [])).toEqualTypeOf<never[]>();

// Elements.
expectTypeOf(select(o, 'users[*].address.city')).toEqualTypeOf<string[]>();
expectTypeOf(select(o, 'users[*].boss')).toEqualTypeOf<(User | null)[]>();
expectTypeOf(select(o, 'users[*].tags[*]')).toEqualTypeOf<string[]>();
expectTypeOf(select(o.users, '[*].id')).toEqualTypeOf<number[]>();
expectTypeOf(select(o, 'grid[0-9][!0]')).toEqualTypeOf<number[]>();
expectTypeOf(select(o, 'grid[0|1][-1]')).toEqualTypeOf<number[]>();
expectTypeOf(select(o, 'grid[0|10-120|-2]')).toEqualTypeOf<number[][]>();
expectTypeOf(select(o, 'grid.*.*')).toEqualTypeOf<number[]>();
expectTypeOf(select(o, 'row[*]')).toEqualTypeOf<(number | string | boolean)[]>();
expectTypeOf(select(o, 'row[0|1]')).toEqualTypeOf<(number | string)[]>();
expectTypeOf(select(o, 'row[!0]')).toEqualTypeOf<(string | boolean)[]>();
expectTypeOf(select(o, 'row[-1]')).toEqualTypeOf<boolean[]>();

// An optional key holds what may be assigned to it, which depends on `exactOptionalPropertyTypes`.
type Nick = { nick: undefined } extends Pick<User, 'nick'> ? string | undefined : string;
expectTypeOf(select(o, 'users[*].nick')).toEqualTypeOf<Nick[]>();

// Keys.
expectTypeOf(select(o, 'users[*].id|name')).toEqualTypeOf<(number | string)[]>();
expectTypeOf(select(o, 'byId.*.size')).toEqualTypeOf<number[]>();
expectTypeOf(select(o, 'byId.a|b.size')).toEqualTypeOf<number[]>();
expectTypeOf(select(o, 'env.*')).toEqualTypeOf<string[]>();
expectTypeOf(select(o, 'codes.*')).toEqualTypeOf<('ok' | 'gone')[]>();
expectTypeOf(select(o, 'codes.4*')).toEqualTypeOf<'gone'[]>();
expectTypeOf(select(o, 'form.user*')).toEqualTypeOf<(string | number)[]>();
expectTypeOf(select(o, 'form.*User')).toEqualTypeOf<boolean[]>();
expectTypeOf(select(o, 'form.u*A*|other')).toEqualTypeOf<(number | Date)[]>();
expectTypeOf(select(o, 'form.*!other')).toEqualTypeOf<(string | number | boolean)[]>();
expectTypeOf(select(o, 'form.*!other|user*')).toEqualTypeOf<boolean[]>();
expectTypeOf(select(o, 'form.user*!userAge')).toEqualTypeOf<string[]>();

// A quoted key is literal.
expectTypeOf(select(o, 'odd["*"]')).toEqualTypeOf<2[]>();
expectTypeOf(select(o, "odd['x|y']")).toEqualTypeOf<3[]>();
expectTypeOf(select(o, 'odd["a.b"|""]')).toEqualTypeOf<(1 | 4)[]>();
expectTypeOf(select(o, 'odd[*!"a.b"|"*"]')).toEqualTypeOf<(3 | 4 | 5 | 6)[]>();
expectTypeOf(select(o, 'odd[a-b]')).toEqualTypeOf<5[]>();
expectTypeOf(select(o, 'odd.hi!')).toEqualTypeOf<6[]>();

// Filters narrow.
expectTypeOf(select(o, 'feed[type=reply]')).toEqualTypeOf<Reply[]>();
expectTypeOf(select(o, 'feed[type="reply"].to')).toEqualTypeOf<number[]>();
expectTypeOf(select(o, 'feed[type=reply|post]')).toEqualTypeOf<(Reply | Post)[]>();
expectTypeOf(select(o, 'feed[to=5]')).toEqualTypeOf<Reply[]>();
expectTypeOf(select(o, 'feed[*].text')).toEqualTypeOf<string[]>();
expectTypeOf(select(o, 'results[ok=true].value')).toEqualTypeOf<string[]>();
expectTypeOf(select(o, 'results[code=2].why')).toEqualTypeOf<string[]>();
expectTypeOf(select(o, 'marks[sign="a b]"].one')).toEqualTypeOf<1[]>();
expectTypeOf(select(o, 'marks[sign=v1.5].two')).toEqualTypeOf<2[]>();
expectTypeOf(select(o, 'users[name=Ada].id')).toEqualTypeOf<number[]>();

// Holes, unions and what is not known.
expectTypeOf(select(o, `users[${index}].tags[*]`)).toEqualTypeOf<string[]>();
expectTypeOf(select(o, `users[0-${index}].id`)).toEqualTypeOf<number[]>();
expectTypeOf(select(o, `users[id=${index}].name`)).toEqualTypeOf<string[]>();
expectTypeOf(select(o, `feed[type="${text}"]`)).toEqualTypeOf<(Reply | Post | Ping)[]>();
expectTypeOf(select(o, `byId.${text}.*`)).toEqualTypeOf<number[]>();
expectTypeOf(select(o, text ? 'users[*].id' : 'users[*].on')).toEqualTypeOf<(number | boolean)[]>();
expectTypeOf(select(o, text)).toEqualTypeOf<unknown[]>();
expectTypeOf(select(o, keys)).toEqualTypeOf<unknown[]>();
expectTypeOf(select(o, '**.id')).toEqualTypeOf<unknown[]>();
expectTypeOf(select(o, 'users.**')).toEqualTypeOf<unknown[]>();
expectTypeOf(select(o, 'loose[*].a.*')).toEqualTypeOf<unknown[]>();
expectTypeOf(select(o, 'wild[type=x].a')).toEqualTypeOf<any[]>();
expectTypeOf(select(null, 'a[*]')).toEqualTypeOf<never[]>();

// Typos.
// @ts-expect-error
select(o, 'user[*].name');
// @ts-expect-error
select(o, 'users[*].nam');
// @ts-expect-error
select(o, 'users[*].address.town');
// @ts-expect-error
select(o, 'users[*].id|nam');
// @ts-expect-error
select(o, 'users[*].*!nam');
// @ts-expect-error
select(o, 'form.usr*');
// @ts-expect-error
select(o, 'feed[typ=reply]');
// @ts-expect-error
select(o, 'feed[type=replay]');
// @ts-expect-error
select(o, 'feed[type=reply|psot]');
// @ts-expect-error
select(o, 'feed[type=reply].title');
// @ts-expect-error
select(o, 'users[id=abc]');
// @ts-expect-error
select(o, 'users[on=yes]');
// @ts-expect-error
select(o, 'users[address=x]');
// @ts-expect-error
select(o, 'usres.**.id');
// @ts-expect-error
select(o, 'row[3]');
// @ts-expect-error
select(o, ['users', 0, 'nam']);
// @ts-expect-error
select(o, ['users', '*']);
// @ts-expect-error
select(o, text ? 'users[*].id' : 'users[*].di');
// @ts-expect-error
select(o, `users[${index}].nam`);

// What can never match.
// @ts-expect-error
select(o, 'byId[*]');
// @ts-expect-error
select(o, 'users.length');
// @ts-expect-error
select(o, ['users', 'length']);
// @ts-expect-error
select(o, 'users[*].name.length');
// @ts-expect-error
select(o, 'users[*].toString');
// @ts-expect-error
select(o, 'when.*');

// Malformed selectors are errors even where any key would do.
// @ts-expect-error
select(o, 'wild[*');
// @ts-expect-error
select(o, 'wild.a|');
// @ts-expect-error
select(o, 'wild.**.a**');
// @ts-expect-error
select(o, 'loose[!a]');

expectTypeOf(selectEntries(o, 'users[*].id')).toEqualTypeOf<
  [keys: (string | number)[], value: number][]
>();
// @ts-expect-error
selectEntries(o, 'users[*].di');

expectTypeOf<Selected<typeof o, 'feed[type=post].title'>>().toEqualTypeOf<string>();
expectTypeOf<Selected<typeof o, 'feed[*].titel'>>().toBeNever();

// Large and recursive types.
declare const pushed: PushEvent;
declare const pull: PullRequestEvent;
declare const program: Program;
expectTypeOf(select(pushed, 'commits[*].added|removed[*]')).toEqualTypeOf<string[]>();
expectTypeOf(select(pull, 'pull_request.head|base.repo.owner.login')).toEqualTypeOf<string[]>();
expectTypeOf(select(program, 'body[type=FunctionDeclaration].id.name')).toEqualTypeOf<string[]>();
expectTypeOf(select(document, '**.id')).toEqualTypeOf<unknown[]>();

// A user's wrapper, and a root that is a type parameter.
const first = <T, const P extends PathInput>(
  object: T,
  selector: CheckedSelector<T, P>,
): Selected<T, P> | undefined => select(object, selector)[0];
expectTypeOf(first(o, 'users[*].id')).toEqualTypeOf<number | undefined>();
// @ts-expect-error
first(o, 'users[*].di');

export function ids<T extends { rows: { id: number }[] }>(table: T): number[] {
  // @ts-expect-error
  select(table, 'rows[*].di');
  // @ts-expect-error
  const _texts: string[] = select(table, 'rows[*].id');
  return select(table, 'rows[*].id');
}

export function cells<V>(table: { rows: { cell: V }[] }): V[] {
  return select(table, 'rows[*].cell');
}

export function dynamic<T>(object: T, selector: string): unknown[] {
  return select(object, selector);
}

export function stored<P extends 'users[*].id' | 'users[*].name', Wrong extends P | 'users[*].di'>(
  selector: P,
  wrong: Wrong,
): Selected<typeof o, P>[] {
  // @ts-expect-error
  select(o, wrong);
  return select(o, selector);
}

enum Status {
  Open = 'open',
  Done = 'done',
}
declare const tasks: { status: Status; id: number }[];
expectTypeOf(select(tasks, '[status=open].id')).toEqualTypeOf<number[]>();
// @ts-expect-error
select(tasks, '[status=opened].id');
