import { expectTypeOf } from 'expect-type';
import { getOrSetDefault, type SetValue, set, setWith, unset, update, updateWith } from 'keytrail';

declare const i: number;
declare const id: string;

declare const parcel: {
  via: { by: 'air'; code: string } | { by: 'sea'; code: number } | { by: 'hand'; who: string };
};
// @ts-expect-error A discriminant cannot change alone.
set(parcel, 'via.by', 'sea');
// @ts-expect-error
set(parcel.via, 'by', 'sea');
// @ts-expect-error
set(parcel, 'via.code', 1);
set(parcel, 'via', { by: 'hand', who: 'me' });
set(parcel, 'via.who', 'me');
// @ts-expect-error
set(parcel, 'via', { by: 'hand', who: 'me', extra: 1 });

declare const car: { trailer?: { axles: number; note: string | null; lit: boolean; tag?: string } };
expectTypeOf(set(car, 'trailer.axles', 2)).toEqualTypeOf<typeof car>();
set(car, ['trailer', 'note'], null);
expectTypeOf<SetValue<typeof car, 'trailer.lit'>>().toEqualTypeOf<boolean>();
expectTypeOf<SetValue<typeof car, 'trailer.axels'>>().toBeNever();
// @ts-expect-error
set(car, 'trailer.axles', undefined);
// @ts-expect-error
set(car, 'trailer.axles', '2');
// @ts-expect-error
set(car, 'trailer.axels', 2);

// An optional property takes `undefined` exactly when an assignment to it would.
type Assignable = { tag: undefined } extends { tag?: string } ? string | undefined : string;
expectTypeOf<SetValue<typeof car, 'trailer.tag'>>().toEqualTypeOf<Assignable>();

update(car, 'trailer.axles', (count) => {
  expectTypeOf(count).toEqualTypeOf<number | undefined>();
  return (count ?? 0) + 1;
});
// @ts-expect-error
update(car, 'trailer.axles', (count) => count);
declare const lamp: { mode: 'on' | 'off'; at: [number, string] };
update(lamp, 'mode', (mode) => (mode === 'on' ? 'off' : 'on'));
update(lamp, 'mode', () => 'on');
update(lamp, 'at', () => [1, 'a']);
// @ts-expect-error
update(lamp, 'mode', () => 'dim');

declare const store: {
  rows: { id: number }[];
  at: [number, string];
  counts: Record<string, number>;
  lists: Record<string, string[]>;
  name: string;
  any: any;
  unknown: unknown;
};
set(store, `rows[${i}].id`, 1);
set(store, 'rows[0]', { id: 1 });
set(store, 'rows.length', 0);
set(store, 'at[1]', 'x');
set(store, ['counts', id], 1);
set(store, 'counts.constructor', 1);
update(store, 'counts.toString', (count) => (count ?? 0) + 1);
set(store, id, Symbol());
set(store, [id, id], null);
set(store, 'any.x.y', 1);
set(store, 'unknown.x.y', 1);
// @ts-expect-error
set(store, 'rows[0]', undefined);
// @ts-expect-error
set(store, 'at[1]', 1);
// @ts-expect-error
set(store, 'at[2]', 1);
// @ts-expect-error
set(store, ['counts', id], undefined);
// @ts-expect-error
set(store, `rows[${i}].id`, '1');
// @ts-expect-error
set(store, 'name.length', 1);

declare const alike: 'at[0]' | 'counts.a';
declare const unlike: 'at[0]' | 'at[1]';
declare const index: 0 | 1;
set(store, alike, 1);
// @ts-expect-error
set(store, unlike, 1);
// @ts-expect-error
set(store, ['at', index], 1);

declare const account: {
  readonly iban: string;
  readonly cap: { day: number };
  readonly alias?: string;
  log: readonly string[];
  pair: readonly [1, 2];
  rates: Readonly<Record<string, number>>;
  fees: { readonly [name: string]: number };
};
set(account, 'cap.day', 5);
// @ts-expect-error
set(account, 'iban', 'x');
// @ts-expect-error
set(account, 'iban', store.any);
// @ts-expect-error
set(account, 'alias', 'x');
// @ts-expect-error
set(account, 'log[0]', 'x');
// @ts-expect-error
set(account, 'pair[0]', 1);
// @ts-expect-error
set(account, 'rates.eur', 1);
// @ts-expect-error
set(account, ['fees', id], 1);
// @ts-expect-error
update(account, 'iban', (iban) => iban);
// @ts-expect-error
unset(account, 'alias');

// A root with no known keys gives what was built.
expectTypeOf(set({}, 'a[0].b', 1)).toEqualTypeOf<{ a: { b: number }[] }>();
expectTypeOf(set({}, ['a', 0], 'x')).toEqualTypeOf<{ a: string[] }>();
expectTypeOf(set({}, 'users.20261219.name', 'n')).toEqualTypeOf<{
  users: { '20261219': { name: string } };
}>();
expectTypeOf(set({}, 'team.constructor', 'Acme')).toEqualTypeOf<{
  team: { constructor: string };
}>();
expectTypeOf(set({}, `a[${i}]`, 1)).toEqualTypeOf<{ a: { [key: number]: number } }>();
expectTypeOf(set({}, id, 1)).toEqualTypeOf<{}>();
expectTypeOf(update({}, 'a.b', () => i)).toEqualTypeOf<{ a: { b: number } }>();
set({}, 'constructor.team', 1);

unset(car, 'trailer');
unset(car, 'trailer.tag');
unset(store, 'counts.a');
unset(store, ['counts', id]);
unset(store, 'rows[0]');
unset(store, id);
// @ts-expect-error
unset(car, 'trailer.axles');
// @ts-expect-error
unset(store, 'at[0]');
// @ts-expect-error
unset(car, 'trailer.tga');

expectTypeOf(setWith(store, 'counts.7', 1, Object)).toEqualTypeOf<typeof store>();
updateWith(
  store,
  'counts.7',
  (count) => (count ?? 0) + 1,
  () => undefined,
);
// @ts-expect-error
setWith(store, 'counts.7', '1', Object);
// @ts-expect-error
updateWith(store, 'count.7', () => 1, Object);

expectTypeOf(getOrSetDefault(store, 'lists.news', [])).toEqualTypeOf<string[]>();
expectTypeOf(getOrSetDefault(store, 'lists.toString', [])).toEqualTypeOf<string[]>();
expectTypeOf(getOrSetDefault(store, ['lists', id], [])).toEqualTypeOf<string[]>();
expectTypeOf(getOrSetDefault(car, 'trailer.note', 'x')).toEqualTypeOf<string | null>();
expectTypeOf(getOrSetDefault(store, id, 1)).toBeUnknown();
// @ts-expect-error
getOrSetDefault(car, 'trailer.tag', undefined);
// @ts-expect-error
getOrSetDefault(store, 'lists.news', 1);
// @ts-expect-error
getOrSetDefault(account, 'alias', 'x');

// One member of a union is enough to make a key required, or readonly.
declare const mixed: {
  list: { note: string; id: number }[] | { 0: { note?: string; readonly id: number } };
  entry:
    | { note: string; readonly id: number }
    | { note?: string; id: number; [key: string]: unknown };
};
// @ts-expect-error
unset(mixed, 'entry.note');
// @ts-expect-error
unset(mixed, 'list[0].note');
expectTypeOf<SetValue<typeof mixed, 'entry.id'>>().toBeNever();
expectTypeOf<SetValue<typeof mixed, 'entry.note'>>().toEqualTypeOf<string>();
