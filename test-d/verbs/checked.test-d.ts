// What can be read and written after `has` and its kin.
import { expectTypeOf } from 'expect-type';
import { get, has, hasIn, hasValue, pick, set, unset, update } from 'keytrail';
import * as copy from 'keytrail/immutable';
import * as ops from 'keytrail/ops';
import { select } from 'keytrail/select';

export function stillOpen(body: unknown, reply: { data: unknown }, error: object) {
  if (has(body, 'pet.id') && has(body, 'pet.tag')) expectTypeOf(body.pet.tag).toBeUnknown();
  if (has(body, 'pet.id')) {
    expectTypeOf(get(body, 'owner.name')).toBeUnknown();
    expectTypeOf(get(body.pet, 'name')).toBeUnknown();
    expectTypeOf(select(body, 'pets[*].id')).toEqualTypeOf<unknown[]>();
    pick(body, 'owner');
    set(body, 'pet.name', 'Rex');
    unset(body, 'pet.id');
  }
  if (hasValue(reply, 'data.id')) {
    get(reply, 'data.name');
    // @ts-expect-error What was declared is still checked.
    get(reply, 'dtaa');
  }
  if (hasIn(error, 'code')) get(error, 'response.status');
}

type Cart = {
  coupon?: { code?: string; readonly id?: number };
  note: string | null;
  total: number;
};
export function asDeclared(cart: Cart) {
  if (has(cart, 'coupon.code')) {
    unset(cart.coupon, 'code');
    copy.unset(cart, 'coupon');
    ops.remove(cart, 'coupon.code');
    unset(cart, 'coupon.code');
    // @ts-expect-error
    unset(cart, 'total');
    // @ts-expect-error
    set(cart, 'coupon.id', 1);
  }
  if (hasValue(cart, 'note') && has(cart, 'coupon')) {
    update(cart, 'note', (note) => (note.length > 9 ? null : note));
    set(cart, 'note', null);
    // @ts-expect-error
    set(cart, 'note', 1);
    expectTypeOf({ ...cart, count: 1 }).toExtend<Cart>();
    set({ ...cart, count: 1 }, 'count', 2);
  }
}

type Field =
  { kind: 'text'; value: string; hint?: string } | { kind: 'count'; value: number; hint?: string };
export function narrowedTwice(field: Field) {
  if (has(field, 'hint') && field.kind === 'count') set(field, 'value', 1);
}

export function onGenericRoot<C extends Cart>(cart: C) {
  if (hasValue(cart, 'note')) set(cart, 'note', null);
  if (has(cart, 'coupon.code')) unset(cart, 'coupon.code');
}
