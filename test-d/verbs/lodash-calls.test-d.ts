// The calls that lodash's own typings answer with an overload each, or with `any`.

import { expectTypeOf } from 'expect-type';
import { get } from 'keytrail';

interface Car {
  make: string;
  year: number;
}
interface Toy {
  brand: string;
}
declare const driver: { name: string; car: Car };
declare const maybeDriver: typeof driver | null | undefined;
declare const car: Car;
declare const toy: Toy;
declare const garage: { [slot: number]: Car };
declare const nothing: null;
declare const absent: undefined;
declare const loose: any;

expectTypeOf(get(driver, 'car')).toEqualTypeOf<Car>();
expectTypeOf(get(driver, ['car'])).toEqualTypeOf<Car>();
expectTypeOf(get(maybeDriver, 'car')).toEqualTypeOf<Car | undefined>();
expectTypeOf(get(driver, 'car', { make: 'Ford', year: 2018 })).toEqualTypeOf<Car>();
expectTypeOf(get(driver, 'car', toy)).toEqualTypeOf<Car>();
expectTypeOf(get(maybeDriver, 'car', toy)).toEqualTypeOf<Car | Toy>();
expectTypeOf(get(garage, 0)).toEqualTypeOf<Car | undefined>();
expectTypeOf(get([car], 0)).toEqualTypeOf<Car | undefined>();
expectTypeOf(get(nothing, 4)).toEqualTypeOf<undefined>();
expectTypeOf(get(absent, 4)).toEqualTypeOf<undefined>();
expectTypeOf(get(garage, 4, toy)).toEqualTypeOf<Car | Toy>();
expectTypeOf(get(nothing, 4, toy)).toEqualTypeOf<Toy>();
expectTypeOf(get(absent, 4, toy)).toEqualTypeOf<Toy>();
expectTypeOf(get(nothing, 'brand', toy)).toEqualTypeOf<Toy>();
expectTypeOf(get(absent, 'brand', toy)).toEqualTypeOf<Toy>();
expectTypeOf(get(nothing, 'property.path.to.thing')).toEqualTypeOf<undefined>();
expectTypeOf(get(absent, 'property.path.to.thing')).toEqualTypeOf<undefined>();
expectTypeOf(get(loose, 'really', 104)).toBeAny();
expectTypeOf(get(loose, 'data.0', {})).toBeAny();

expectTypeOf(get({ a: 42 }, 'a')).toEqualTypeOf<number>();
// @ts-expect-error
export const text: string = get({ a: 42 }, 'a');
// @ts-expect-error
get({ a: 42 }, 'b');
expectTypeOf(get({ 'a[0].b': 5 }, 'a[0].b')).toEqualTypeOf<number>();
expectTypeOf(get({ foo: { bar: 1 } }, ['foo', 'bar'])).toEqualTypeOf<number>();
const built: string[] = ['foo', 'bar'];
expectTypeOf(get({ foo: { bar: 1 } }, built)).toBeUnknown();
