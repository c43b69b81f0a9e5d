import type { IsFixed, IsFixedKey, Modifiers } from '../../types/compiler/readonly';
import { same, test } from './test';

type Parcel = { readonly id: number; readonly code?: string; weight: number; note?: string };

test('IsFixedKey: members of two unions are identical only if both are readonly', () => {
  same<IsFixedKey<Parcel, 'id'>, true>();
  same<IsFixedKey<Parcel, 'code'>, true>();
  same<IsFixedKey<Parcel, 'weight'>, false>();
  same<IsFixedKey<Parcel, 'note'>, false>();
});

test('IsFixedKey: a key of a union is readonly if it is so in one member', () => {
  same<IsFixedKey<{ readonly id: 1 } | { id: 2 }, 'id'>, true>();
  same<IsFixedKey<{ id: 1 } | { id: 2 }, 'id'>, false>();
});

test('IsFixed: two generic signatures are compared by identity, which sees readonly', () => {
  same<IsFixed<Modifiers<Readonly<Record<string, 1>>, string>>, true>();
  same<IsFixed<Modifiers<Record<string, 1>, string>>, false>();
  same<IsFixed<Modifiers<Parcel, 'id'>>, true>();
  same<IsFixed<Modifiers<Parcel, 'weight'>>, false>();
});
