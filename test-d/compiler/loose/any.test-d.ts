// biome-ignore-all lint/suspicious/noExplicitAny: `any` is what is tested
import type { EveryValue, IsNullChecked, Voided } from '../../../types/compiler/any';
import { same, test } from '../test';

type TakesAll<T> = EveryValue extends T ? true : false;
type HasName<T> = T extends { name: unknown } ? true : false;

test('IsNullChecked: without strictNullChecks, undefined is a string', () => {
  same<IsNullChecked, false>();
});

test('EveryValue: without strictNullChecks, it still fits only unknown and any', () => {
  same<TakesAll<unknown>, true>();
  same<TakesAll<any>, true>();
  same<TakesAll<{ name?: string }>, false>();
  same<TakesAll<Record<string, any>>, false>();
  same<TakesAll<{}>, false>();
  same<TakesAll<object>, false>();
});

test('Voided: without strictNullChecks, null has every key and void has none', () => {
  same<HasName<null>, true>();
  same<HasName<Voided<null>>, false>();
  same<HasName<Voided<undefined>>, false>();
  same<Voided<{ name: string }>, { name: string }>();
});
