// The step from a value to a key has several forms, all in types/core/read/step.ts. Each is tried on
// every pair of a type and a key below. An error names the pairs on which it differs from `StepInto`.
import type {
  Access,
  KeyIn,
  Missing,
  OpenStep,
  QuickStep,
  StepInto,
} from '../../types/core/read/step';
import { same, test } from './test';

enum Tier {
  Gold = 'gold',
}
enum Level {
  Low = 10,
}
declare class Account {
  name: string;
  private secret: number;
  get size(): number;
}

interface Values {
  plain: { name: string; size: number };
  optional: { name?: string };
  nullable: { name: string } | null | undefined;
  union: { name: string } | { size: number };
  shared: { name: 'a' } | { name: 'b'; size: 1 };
  withPrimitive: { name: number } | string;
  withEmptyRecord: { name: string } | Record<string, never>;
  intersection: { name: string } & { size?: 1 };
  instance: Account;
  dictionary: Record<string, number>;
  dictionaryWithKey: { name: 1; [key: string]: number };
  byNumber: { 0: string; 10?: number };
  byText: { '0': string };
  byIndex: { [index: number]: string };
  byTemplate: { [key: `na${string}`]: boolean };
  byEnum: Record<Tier, 1> & Record<Level, 2>;
  array: string[];
  tuple: readonly [1, 2?];
  variadic: [1, ...2[]];
  text: string;
  callable: () => void;
  date: Date;
  missing: null | undefined;
}
type Key = 'name' | 'size' | 'length' | 'gold' | 'secret' | 'toString' | '0' | '1' | '2' | '10';

type Equal<One, Other> = [One, Other] extends [Other, One] ? true : false;
type Each<T, K> = T extends unknown ? KeyIn<T, K> : never;
type Found<T, K> = T extends unknown ? At<T, KeyIn<T, K>> : never;
type At<T, K> = K extends keyof T
  ? T[K]
  : T extends Record<K & string, infer Value>
    ? Value
    : never;

/** Whether each form says what `StepInto` does. `undefined` alone means that there is no such key. */
interface Agrees<T, K extends Key, Now> {
  QuickStep: Equal<QuickStep<T, K>, StepInto<T, K>>;
  OpenStep: Equal<OpenStep<T, K, Now>, Access<StepInto<T, K>, never>>;
  Missing: Equal<[Missing<T, K>] extends [never] ? false : true, Equal<StepInto<T, K>, undefined>>;
  KeyIn: K extends 'toString'
    ? Equal<[Each<T & {}, K>] extends [never] ? true : false, Equal<StepInto<T, K>, undefined>>
    : Equal<Found<T & {}, K> | undefined, StepInto<T, K> | undefined>;
}

type Differing<Form extends keyof Agrees<never, never, never>> = {
  [Name in keyof Values]: {
    [K in Key]: Agrees<Values[Name], K, 'now'>[Form] extends true ? never : `${Name}.${K}`;
  }[Key];
}[keyof Values];

declare function none<_Pairs extends never>(): void;

test('QuickStep: it gives what StepInto gives', () => none<Differing<'QuickStep'>>());

test('Missing: it refuses the keys at which StepInto finds nothing', () =>
  none<Differing<'Missing'>>());

test('KeyIn: it names the property that StepInto reads', () => none<Differing<'KeyIn'>>());

test('OpenStep: on known types it is StepInto', () => none<Differing<'OpenStep'>>());

test('OpenStep: on a type parameter it is an index, where StepInto finds the key on all of the constraint', <
  Plain extends Values['plain'],
  Optional extends Values['optional'],
  Nullable extends Values['nullable'],
  Dictionary extends Values['dictionary'],
  K extends keyof Dictionary,
>() => {
  same<OpenStep<Plain, 'name', 'now'>['value'], Plain['name']>();
  same<OpenStep<Plain, 'name', 'now'>['absent'], never>();
  same<OpenStep<Plain | undefined, 'name', 'now'>['value'], Plain['name']>();
  same<OpenStep<Plain | undefined, 'name', 'now'>['absent'], undefined>();
  same<OpenStep<Dictionary, K, 'now'>['value'], Dictionary[K]>();
  same<OpenStep<Dictionary, K, 'now'>['absent'], undefined>();
  same<OpenStep<Optional, 'name', 'now'>, false>();
  same<OpenStep<Nullable, 'size', 'now'>, false>();
  same<OpenStep<Dictionary, 'name', 'now'>, false>();
});
