// After a check, writes go by the declared type, and `unknown` stays open.
import {
  get,
  has,
  hasValue,
  type MarkKey,
  type NarrowedFrom,
  type NarrowedList,
  type Present,
  set,
  unset,
} from 'keytrail';
import { createCell } from 'keytrail/cell';
import * as copying from 'keytrail/immutable';

export type Cart = { coupon?: { code?: string }; note: string | null; lines: { sku?: string }[] };
export function clear(cart: Cart) {
  if (has(cart, 'coupon.code')) unset(cart.coupon, 'code');
  if (hasValue(cart, 'note')) set(cart, 'note', null);
  if (hasValue(cart, 'lines[0].sku')) unset(cart, 'lines[0].sku');
}
export const without = (cart: Cart): Cart =>
  has(cart, 'coupon') ? copying.unset(cart, 'coupon') : cart;
export function hold(cart: Cart) {
  if (has(cart, 'coupon')) createCell(cart).unset('coupon');
}
export const other = (json: unknown) => (has(json, 'user.id') ? get(json, 'user.name') : undefined);
export const clearAny = <C extends Cart>(cart: C) =>
  hasValue(cart, 'note') && set(cart, 'note', null);

// As the declaration files of a library name them.
export type Marks = [
  Cart & NarrowedFrom<Cart>,
  Cart[] & NarrowedList<Cart[]>,
  Cart & Present,
  MarkKey<Cart>,
];
