import type { IfUnknown } from '../../types/compiler/if-unknown';
import type { Inferred } from '../../types/compiler/inference';
import { same, some, test } from './test';

type Pet = { name: string };
declare function reader<T, P extends string>(path: P): IfUnknown<T, 'later', { data: T }, P>;

test('IfUnknown: a type parameter that nothing is inferred for is unknown', () => {
  const read = reader('name');
  same<typeof read, 'later'>();
});

test('IfUnknown: the context of a call is inferred to a branch that is never taken', () => {
  return reader('name') satisfies { data: Pet };
});

test('IfUnknown: it does not wait for a type parameter', <T extends Pet, U, P>() => {
  same<IfUnknown<T, 'then', 'otherwise', 'name'>, 'otherwise'>();
  same<IfUnknown<U, 'then', 'otherwise', 'name'>, 'then'>();
  some<IfUnknown<T, 'then', 'otherwise', P>>() satisfies 'otherwise';
});

declare function pass<Value>(value: Inferred<Value, unknown>): [Value];

test('IfUnknown: it is inferred whole when it is passed on', <P>() => {
  const passed = pass(some<IfUnknown<Pet, 'then', 'otherwise', P>>());
  same<typeof passed, [IfUnknown<Pet, 'then', 'otherwise', P>]>();
});
