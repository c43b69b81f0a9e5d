import { expectTypeOf } from 'expect-type';
import {
  flattenPaths,
  formatPath,
  fromPointer,
  get,
  getAs,
  getOrThrow,
  toPath,
  toPointer,
  trySet,
  unflattenPaths,
} from 'keytrail';

declare const data: {
  a: { b: number; note?: string | null }[];
  'x/y': { '~': 1 };
  db: { pool: { min: number; max: number }; readonly id: string };
};
declare const json: unknown;
declare const text: string;

expectTypeOf(getOrThrow(data, 'a[0].b')).toEqualTypeOf<number>();
expectTypeOf(getOrThrow(data, 'a[0].note')).toEqualTypeOf<string | null>();
expectTypeOf(getOrThrow(data, text)).toBeUnknown();
// @ts-expect-error
getOrThrow(data, 'a[0].c');

declare const isText: (value: unknown) => value is string;
declare const schema: {
  '~standard': {
    validate: (value: unknown) => { value: Date[] } | { issues: { message: string }[] };
    types?: { input: string; output: Date[] } | undefined;
  };
};
expectTypeOf(getAs(json, 'a.b', isText)).toEqualTypeOf<string>();
expectTypeOf(getAs(json, 'a.b', isText, 'none')).toEqualTypeOf<string>();
expectTypeOf(getAs(json, 'a.b', isText, undefined)).toEqualTypeOf<string | undefined>();
expectTypeOf(getAs(json, 'a.b', (value): value is 1 => value === 1, null)).toEqualTypeOf<
  1 | null
>();
expectTypeOf(getAs(json, 'a.b', schema, [])).toEqualTypeOf<Date[]>();
// @ts-expect-error
getAs(data, 'a[0].c', isText);
// @ts-expect-error A plain boolean says nothing of the type.
getAs(json, 'a.b', (value: unknown): boolean => !value);

expectTypeOf(trySet(data, 'a[0].b', 1)).toEqualTypeOf<boolean>();
trySet(data, 'a/0/b', 1, { separator: '/', create: true, overwrite: 'old' });
trySet(data, 'db::pool', { max: 1 }, { separator: '::', merge: true });
trySet(data, ['db', 'pool', 'max'], 1, { separator: '/' });
trySet(data, 'any-thing', null, { separator: text });
trySet(data, text, null, { separator: '/' });
// @ts-expect-error
trySet(data, 'a[0].c', 1);
// @ts-expect-error
trySet(data, 'a/0/b', 1);
// @ts-expect-error
trySet(data, 'a/0/c', 1, { separator: '/' });
// @ts-expect-error
trySet(data, 'db.pool.max', 1, { separator: '/' });
// @ts-expect-error
trySet(data, 'a/0/b', '1', { separator: '/' });
// @ts-expect-error
trySet(data, 'db/id', 'x', { separator: '/' });
// @ts-expect-error
trySet(data, 'db.pool', { max: 1 });

expectTypeOf(get(data, fromPointer('/a/0/b'))).toEqualTypeOf<number | undefined>();
expectTypeOf(get(data, fromPointer('#/x~1y/~0'))).toEqualTypeOf<1>();
expectTypeOf(fromPointer('/~01')).toEqualTypeOf<['~1']>();
expectTypeOf(get(data, fromPointer(text))).toBeUnknown();
// @ts-expect-error
get(data, fromPointer('/a/0/c'));
expectTypeOf(toPointer('a[0]')).toEqualTypeOf<string>();
// @ts-expect-error
toPointer({});

expectTypeOf(toPath('a[0].b')).toEqualTypeOf<['a', '0', 'b']>();
expectTypeOf(toPath(['a', 0])).toEqualTypeOf<['a', '0']>();
expectTypeOf(toPath(text)).toEqualTypeOf<string[]>();
expectTypeOf(toPath(null)).toEqualTypeOf<string[]>();
expectTypeOf(formatPath(['a', 0])).toEqualTypeOf<string>();
// zod types the path of an issue so.
declare const issuePath: PropertyKey[];
expectTypeOf([formatPath(issuePath), toPointer(issuePath)]).toEqualTypeOf<string[]>();
// @ts-expect-error
formatPath([null]);

expectTypeOf(flattenPaths(data)).toEqualTypeOf<Record<string, unknown>>();
// @ts-expect-error
flattenPaths(data).a?.length;
expectTypeOf(unflattenPaths({ 'a.b': 1 })).toBeUnknown();
// @ts-expect-error
unflattenPaths(text);

declare const order: {
  at: {
    pay: { kind: 'card'; last4: string; fee: number } | { kind: 'bank'; iban: string; fee: number };
    pos: [string, number];
  };
};
trySet(order, 'at.pay', { fee: 1 }, { merge: true });
trySet(order, 'at', { pay: { kind: 'bank', iban: 'x', fee: 1 }, pos: ['a'] }, { merge: true });
// @ts-expect-error A discriminant cannot change alone.
trySet(order, 'at.pay', { kind: 'bank' }, { merge: true });
// @ts-expect-error
trySet(order, 'at', { pay: { kind: 'bank' } }, { merge: true });
// @ts-expect-error
trySet(order, 'at.pos', [5, 'x'], { merge: true });
