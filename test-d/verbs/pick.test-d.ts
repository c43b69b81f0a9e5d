import { expectTypeOf } from 'expect-type';
import { at, omit, pick, zipObjectDeep } from 'keytrail';

interface Account {
  readonly id: number;
  note?: string;
  owner: { name: string; pin: number; mail?: string };
  boss: { name: string; pin: number } | null;
  plan?: { tier: 1 | 2; price: number } | 'free';
  cards: { no: string; pin: number }[];
  at: [number, { x: 1; y: 2 }];
  limits: Record<string, { max: number; min: number }>;
}
declare const account: Account;
declare const id: string;
declare const ids: string[];
declare const either: 'id' | 'owner';
declare const some: ('id' | 'owner.name')[];

expectTypeOf(at(account, 'id', 'boss.name')).toEqualTypeOf<[number, string | undefined]>();
expectTypeOf(at(account, ['id', ['at', 0]], 'note')).toEqualTypeOf<
  [number, number, string | undefined]
>();
expectTypeOf(at(account)).toEqualTypeOf<[]>();
expectTypeOf(at(account, 'id', id)).toEqualTypeOf<[number, unknown]>();
expectTypeOf(at(account, ids)).toEqualTypeOf<unknown[]>();
expectTypeOf(at(account, ...some)).toEqualTypeOf<(string | number)[]>();
// @ts-expect-error
at(account, 'id', 'boss.nam');
// @ts-expect-error
at(account, ['id', 'boss.nam']);
// @ts-expect-error
at(account, [['boss', 'nam']]);

expectTypeOf(pick(account, 'id', 'note')).toEqualTypeOf<{ readonly id: number; note?: string }>();
expectTypeOf(pick(account, ['owner.name', 'owner.mail'])).toEqualTypeOf<{
  owner: { name: string; mail?: string };
}>();
expectTypeOf(pick(account, [['owner', 'name']])).toEqualTypeOf<{ owner: { name: string } }>();
expectTypeOf(pick(account, 'owner', 'owner.name')).toEqualTypeOf<{ owner: Account['owner'] }>();
// No parent is built for a leaf that is missing.
expectTypeOf(pick(account, 'owner.mail')).toEqualTypeOf<{ owner?: { mail?: string } }>();
expectTypeOf(pick(account, 'boss.name')).toEqualTypeOf<{ boss?: { name: string } | null }>();
expectTypeOf(pick(account, 'plan.tier')).toEqualTypeOf<{ plan?: { tier: 1 | 2 } | 'free' }>();
expectTypeOf(pick(account, 'cards[0].no')).toEqualTypeOf<{ cards?: { no: string }[] }>();
expectTypeOf(pick(account, 'cards[0].no', 'cards[1].pin')).toEqualTypeOf<{
  cards?: ({ no: string } | { pin: number })[];
}>();
expectTypeOf(pick(account, 'at[1].x').at[1]).toEqualTypeOf<{ x: 1 }>();
expectTypeOf(pick(account, 'limits.day.max')).toEqualTypeOf<{
  limits?: { day?: { max: number } };
}>();
expectTypeOf(pick(account, either)).toEqualTypeOf<Partial<Pick<Account, 'id' | 'owner'>>>();
expectTypeOf(pick(account, some)).toEqualTypeOf<{
  readonly id?: number;
  owner?: { name?: string };
}>();
expectTypeOf(pick(account.boss, 'name')).toEqualTypeOf<{ name: string } | {}>();
expectTypeOf(pick(account, ids).id).toEqualTypeOf<number | undefined>();
expectTypeOf(pick(account, 'id', id).id).toEqualTypeOf<number | undefined>();
declare const json: unknown;
expectTypeOf(pick(json, 'a.b')).toEqualTypeOf<{ a?: { b?: unknown } }>();
// @ts-expect-error
pick(account, 'id', 'owner.nam');

expectTypeOf(omit(account, 'note', 'owner')).toEqualTypeOf<Omit<Account, 'note' | 'owner'>>();
expectTypeOf(omit(account, 'owner.pin').owner).toEqualTypeOf<{ name: string; mail?: string }>();
expectTypeOf(omit(account, [['boss', 'pin']]).boss).toEqualTypeOf<{ name: string } | null>();
expectTypeOf(omit(account, 'plan.price').plan).toEqualTypeOf<
  { tier: 1 | 2 } | 'free' | undefined
>();
expectTypeOf(omit(account, 'cards[0].pin').cards).toEqualTypeOf<{ no: string; pin?: number }[]>();
expectTypeOf(omit(account, 'cards[0]').cards).toEqualTypeOf<(Account['cards'][0] | undefined)[]>();
expectTypeOf(omit(account, 'at[1].x').at).toEqualTypeOf<[number, { y: 2 }]>();
declare const side: 'pair[0]' | 'pair[1]';
declare const paired: { pair: [number, string] };
expectTypeOf(omit(paired, side).pair).toEqualTypeOf<[number | undefined, string | undefined]>();
expectTypeOf(omit(account, 'limits.day.max').limits).toEqualTypeOf<{
  [name: string]: { min: number; max?: number };
}>();
expectTypeOf(omit(account, some).id).toEqualTypeOf<number | undefined>();
expectTypeOf(omit(account, either).id).toEqualTypeOf<number | undefined>();
expectTypeOf(omit(account, ids).id).toEqualTypeOf<number | undefined>();
declare const shape: { kind: 'a'; a: 1; id: 1 } | { kind: 'b'; id: 2 };
expectTypeOf(omit(shape, 'id')).toEqualTypeOf<{ kind: 'a'; a: 1 } | { kind: 'b' }>();
// @ts-expect-error
omit(account, ['id', 'owner.pni']);
// @ts-expect-error
omit(account, 'owner.pin').owner.pin;

expectTypeOf(zipObjectDeep(['a.b', 'a.c', 'd[0]'], [1, 'x', true])).toEqualTypeOf<{
  a: { b: number; c: string };
  d: boolean[];
}>();
expectTypeOf(zipObjectDeep(['a', ['b', 'c']], [1])).toEqualTypeOf<{
  a: number;
  b: { c: undefined };
}>();
expectTypeOf(zipObjectDeep(['a'], ids)).toEqualTypeOf<{ a: string | undefined }>();
expectTypeOf(zipObjectDeep(ids, [1])).toBeUnknown();
// @ts-expect-error
zipObjectDeep(['a.b'], [1]).a.c;
