// biome-ignore-all lint/suspicious/noExplicitAny: `any` is what is tested
import type { EveryValue, IsAny, IsNullChecked, Voided } from '../../types/compiler/any';
import { same, test } from './test';

test('IsAny: an intersection with any is any, and with no other type does 1 take 0', () => {
  same<IsAny<any>, true>();
  same<IsAny<unknown>, false>();
  same<IsAny<never>, false>();
  same<IsAny<0 | 1>, false>();
});

test('IsNullChecked: with strictNullChecks, undefined is no string', () => {
  same<IsNullChecked, true>();
});

test('EveryValue: with strictNullChecks, it is unknown', () => {
  same<EveryValue, unknown>();
});

test('Voided: with strictNullChecks, it is the type itself, even a type parameter', <T>() => {
  same<Voided<T>, T>();
  same<Voided<string | null>, string | null>();
});
