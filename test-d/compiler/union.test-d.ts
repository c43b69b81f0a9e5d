import type { Flat } from '../../types/compiler/flat';
import type { TypeFunction } from '../../types/compiler/type-function';
import type { HasMembers, Intersect, IsUnion, OneOf, OrElse } from '../../types/compiler/union';
import { same, some, test } from './test';

test('Intersect: parameters that are inferred from several functions are intersected', () => {
  same<Intersect<((value: 1 | 2) => void) | ((value: 2 | 3) => void)>, 2>();
  same<Intersect<(value: 1 | 2) => void>, 1 | 2>();
});

test('OneOf: inference from an intersection of functions takes one of them', () => {
  same<IsUnion<OneOf<'a' | 'b' | 'c'>>, false>();
  some<OneOf<'a' | 'b' | 'c'>>() satisfies 'a' | 'b' | 'c';
  same<OneOf<'a'>, 'a'>();
});

test('IsUnion: a condition distributes, and a default keeps the whole', () => {
  same<IsUnion<1 | 2>, true>();
  same<IsUnion<boolean>, true>();
  same<IsUnion<1>, false>();
});

test('HasMembers: the members of a union can be taken out one by one', () => {
  same<HasMembers<'a' | 'b' | 'c', 3>, true>();
  same<HasMembers<'a' | 'b' | 'c', 4>, false>();
});

test('OrElse: a condition on a tuple does not distribute over never', () => {
  same<OrElse<never, 2>, 2>();
  same<OrElse<1, 2>, 1>();
});

test('Flat: a mapped type makes one object of an intersection, with its modifiers', () => {
  same<Flat<{ readonly a: 1 } & { b?: 2 }>, { readonly a: 1; b?: 2 }>();
});

interface Listing extends TypeFunction {
  result: this['input'][];
}

test('TypeFunction: in a member of an intersection, this is the whole intersection', () => {
  same<(Listing & { input: string })['result'], string[]>();
});
