// Paths of the type `any`, branded keys, JSON and other recursive types.
import { expectTypeOf } from 'expect-type';
import { get, hasValue, omit, pick, set, trySet, unset } from 'keytrail';
import { createCell } from 'keytrail/cell';
import { findKey } from 'keytrail/collection';
import * as fp from 'keytrail/fp';
import * as ops from 'keytrail/ops';
import { select } from 'keytrail/select';

type User = { id: number; name: string };
declare const user: User;
declare const text: string;
declare const loose: ReturnType<typeof JSON.parse>;
declare const looseList: (typeof loose)[];

// A path of the type `any` is one that is known only at run time.
expectTypeOf(omit(user, loose).id).toEqualTypeOf<number | undefined>();
expectTypeOf(omit(user, looseList).id).toEqualTypeOf<number | undefined>();
expectTypeOf(pick(user, loose).id).toEqualTypeOf<number | undefined>();
expectTypeOf(fp.pipe(user, fp.omit(loose)).id).toEqualTypeOf<number | undefined>();
expectTypeOf(select(user, loose)).toEqualTypeOf<unknown[]>();
expectTypeOf(get(user, [loose])).toBeUnknown();
expectTypeOf(get([user], [loose, 'id'])).toEqualTypeOf<number | undefined>();

type Id = string & { readonly brand: 'Id' };
type Serial = number & { readonly brand: 'Serial' };
declare const id: Id;
declare const serial: Serial;
declare const db: { byId: Record<Id, User>; bySerial: Record<Serial, User> };
expectTypeOf(get(db, `byId.${id}.name`)).toEqualTypeOf<string | undefined>();
expectTypeOf(get(db, `bySerial[${serial}].name`)).toEqualTypeOf<string | undefined>();
set(db, `byId.${id}.name`, 'Ada');
// @ts-expect-error
set(db, `byId.${id}.name`, 1);
// @ts-expect-error
get(db, `byId.${id}.nmae`);
expectTypeOf(pick(db.byId, [id])).toExtend<Record<Id, User>>();
expectTypeOf(findKey(db.byId, 'name')).toEqualTypeOf<Id | undefined>();

enum Tier {
  Gold = 'gold',
  Iron = 'iron',
}
declare const prices: Record<Tier, number>;
expectTypeOf(findKey(prices, (price) => price > 1)).toEqualTypeOf<'gold' | 'iron' | undefined>();

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
declare const row: { id: number; doc: Json; body: { [key: string]: Json } };
set(row, 'doc.query.filter', 'open');
set(row, ['body', 'page', 'length'], 'long');
unset(row, 'doc.sort');
// @ts-expect-error
set(row, 'doc.query.filter', () => true);
expectTypeOf(omit(row, text).doc).not.toBeAny();
expectTypeOf(row.doc).toExtend<ReturnType<typeof omit<typeof row, [string]>>['doc']>();

type Link = { id: number; next?: Link; up: Link | null };
declare const chain: { head: Link };
ops.merge(chain, 'head', { next: { up: { id: 1 } } });
trySet(chain, 'head', { next: { id: 1 } }, { merge: true });
// @ts-expect-error
ops.merge(chain, 'head', { next: { up: { id: '1' } } });

// A write to a cell may undo what a check has told of its first value.
declare const cart: { note: string | null };
if (hasValue(cart, 'note')) {
  expectTypeOf(createCell(cart).get('note')).toEqualTypeOf<string | null>();
}

// The mark of a check is no key of the data.
declare const form: { nick?: string; name: string };
declare function label<T>(data: T, names: Record<keyof T, string>): void;
if (hasValue(form, 'nick')) {
  expectTypeOf<(typeof form)[keyof typeof form]>().toEqualTypeOf<string>();
  label(form, { nick: 'Nick', name: 'Name' });
  expectTypeOf(createCell({ ...form, extra: 1 }).get().extra).toEqualTypeOf<number>();
}

// A member of an enum names a plain key of its text.
declare const stock: { gold?: number; iron: number };
declare const tier: Tier;
set(stock, [tier], 1);
if (hasValue(stock, Tier.Gold)) expectTypeOf(stock.gold).toEqualTypeOf<number>();

// The value at the path is the context of a default.
declare const page: { tags?: Set<string>; hooks?: { on(code: number): void } };
expectTypeOf(get(page, 'tags', new Set())).toEqualTypeOf<Set<string>>();
get(page, 'hooks', { on: (code) => expectTypeOf(code).toEqualTypeOf<number>() });

// A choice of two steps is neither of them.
// @ts-expect-error
export const chosen: number = (text ? fp.get('id') : fp.get('name'))(user);
// @ts-expect-error
export const misnamed: fp.Step<'get', ['id']> = fp.get('name');
