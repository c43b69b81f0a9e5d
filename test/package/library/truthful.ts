// Types that must claim no more than the data holds, and ordinary code that must not be refused.
import { get, has, omit, type Path, pick, type SetValue, set, unset, update } from 'keytrail';
import { mapValues } from 'keytrail/collection';
import * as fp from 'keytrail/fp';
import { defaults } from 'keytrail/helpers';
import * as copying from 'keytrail/immutable';
import { mapObject, omitFrom } from 'keytrail/ops';
import { removeAll, select } from 'keytrail/select';

// A plain copy of an error lacks what `for...in` does not find.
const failure = Object.assign(new Error('boom'), { token: 't', status: 401 });
// @ts-expect-error
export const message: string = omit(failure, 'token').message;
// @ts-expect-error
export const named: string = fp.pipe(failure, fp.omit('token')).name;
// @ts-expect-error
export const below: string = omitFrom({ failure }, 'failure', 'token').message;
// @ts-expect-error
export const mapped: string = mapValues(failure, String).message;
// @ts-expect-error
export const mappedBelow: string = mapObject({ failure }, 'failure', String).message;
export const status: number = omit(failure, 'token').status;
declare const report: { name: string; message: string; stack?: string; token: string };
export const plainMessage: string = omit(report, 'token').message;

// An array with a brand, or of a subclass, changes as a bare one does.
type Line = { qty: number; sku: string };
export declare class Lines extends Array<Line> {
  total(): number;
}
declare const cart: { lines: Line[] & { readonly brand: 'lines' }; more: Lines };
declare const anyPath: string;
// @ts-expect-error
export const quantities: number[] = omit(cart, 'lines[0].qty').lines.map((line) => line.qty);
// @ts-expect-error
export const subclassed: number[] = omit(cart, 'more[0].qty').more.map((line) => line.qty);
// @ts-expect-error
export const removed = removeAll(cart, 'lines[*].qty').lines.map((line) => line.qty);
// @ts-expect-error
export const partly: number[] | undefined = omit(cart, anyPath).lines?.map((line) => line.qty);
const replaced = fp.pipe(cart, fp.replaceField('lines[0].qty', String));
// @ts-expect-error
export const amounts: number[] = replaced.lines.map((line) => line.qty);
export const skus: string[] = omit(cart, 'lines[0].qty').lines.map((line) => line.sku);
export const total: number = omit(cart, 'more[0].qty').more.total();

// `has` is false for an inherited key, so such objects reach the false branch.
export const label = (thrown: Error | string) =>
  // @ts-expect-error
  has(thrown, 'name') ? thrown.name : thrown.toUpperCase();
interface Address {
  href: string;
  searchParams: object;
  toJSON(): string;
}
// @ts-expect-error
export const link = (to: Address | string) => (has(to, 'href') ? to.href : to.toUpperCase());

// Of a union of keys only one is picked, also beside a key that is a type parameter.
type Pair = { left: number; right: number };
export function side<T extends Pair, K extends keyof T>(pair: T, key: K, which: keyof Pair) {
  // @ts-expect-error
  const _listed: number = pick(pair, [key, which]).left;
  const _sure: Pick<T, K | 'left'> = pick(pair, key, 'left');
  // @ts-expect-error
  const _either: number = pick(pair, key, which).left;
}

// A key of `Object` in a dictionary may find the inherited method.
declare const counts: Record<string, number>;
// @ts-expect-error
export const inherited: number | undefined = get(counts, 'constructor');
// @ts-expect-error
export const listed: number | undefined = get({ counts }, ['counts', 'toString']);
set(counts, 'constructor', 1);

// A copying write may undo a check, wherever the checked value is.
export function clearedInside(basket: { coupon?: { code: string } }) {
  if (!has(basket, 'coupon.code')) return;
  copying.set({ basket }, 'basket.coupon.code', 'x').basket.coupon.code.trim();
  // @ts-expect-error
  copying.unset({ basket }, 'basket.coupon').basket.coupon.code;
  // @ts-expect-error
  copying.set([basket], '[0].coupon', undefined)[0].coupon.code;
}

// An empty record in a union, as GraphQL generators write it, adds no keys.
declare const query: { node: { login: string } | Record<string, never> | null };
// @ts-expect-error
get(query, 'node.lgoin');
// @ts-expect-error
get(query, ['node', 'lgoin']);
// @ts-expect-error
get(query.node, 'lgoin');
// @ts-expect-error
has(query, 'node.lgoin');
// @ts-expect-error
pick(query, 'node.lgoin');
// @ts-expect-error
select(query, 'node.lgoin');
// @ts-expect-error
set(query, 'node.login', 1);
set(query, 'node.login', 'x');
set(query, ['node', 'login'], 'x');
update(query, 'node.login', (login) => login ?? '');
copying.set(query, 'node.login', 'x');
export const login: string | undefined = get(query, 'node.login');

// A setter for any path of a type that has a `readonly` member further down.
interface Upload {
  title: string;
  file: { readonly size: number; readonly name?: string };
}
export function change<P extends Path<Upload>>(form: Upload, path: P, value: SetValue<Upload, P>) {
  set(form, path, value);
  update(form, path, () => value);
  // @ts-expect-error
  set(form, path, 'x');
}
// @ts-expect-error
change({ title: '', file: { size: 1 } }, 'file.size', 2);
export function drop<P extends 'x.a' | 'x.b'>(flags: { x: { a?: 1; readonly b?: 1 } }, path: P) {
  // @ts-expect-error
  unset(flags, path);
}

// As in lodash, `defaults` takes a missing object.
export const open = (options?: { port?: number }): { port: number } =>
  defaults(options, { port: 80 });
