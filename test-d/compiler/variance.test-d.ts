import type { Fits } from '../../types/compiler/now';
import type { Phase, TwoWay } from '../../types/compiler/phase';
import type { ByStructure, IsArgument } from '../../types/compiler/variance';
import { same, some, test } from './test';

interface SizePhases<in out T, in out Now> {
  known: T extends { length: infer Length } ? Length : never;
  open: ByStructure<this, Fits<T, string[], Now> extends true ? number : T, Now>;
}
type Size<T> = [T, 0] extends [never, 'Size'] ? never : TwoWay<SizePhases<T, 'now'>, Phase<T>>;

interface CountPhases<in out T, in out Now> {
  known: T extends { length: infer Length } ? Length : never;
  open: ByStructure<this, Fits<T, string[], Now> extends true ? number : T, Now>;
}
type Count<T> = CountPhases<T, 'now'>[Phase<T>];

test('ByStructure: a generic rest parameter has the compiler distrust a variance', <
  T extends string[],
  U extends string[],
>() => {
  // These are asked with no error to word, which is when the compiler would go by the arguments alone.
  same<Fits<Size<T>, Size<U>, 'now'>, true>();
  same<Fits<Count<T>, Count<U>, 'now'>, true>();
});

test('ByStructure: it stands for the type that it is given', <T extends string[]>() => {
  same<SizePhases<T, 'now'>['open'], number>();
  some<Size<T>>() satisfies number;
});

test('IsArgument: a type parameter without a constraint is no argument', <
  Bare,
  P extends string,
>() => {
  same<IsArgument<Bare, 'now'>, false>();
  same<IsArgument<P, 'now'>, true>();
  same<IsArgument<keyof Bare, 'now'>, true>();
  same<IsArgument<() => void, 'now'>, true>();
});
