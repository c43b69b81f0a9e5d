import type {
  AnyLiteral,
  Exact,
  Inferred,
  InferredIfGiven,
  Once,
  Uninferred,
  Unpaired,
} from '../../types/compiler/inference';
import type { Phase } from '../../types/compiler/phase';
import { same, some, test } from './test';

type Path = PropertyKey | readonly PropertyKey[];
interface AnythingPhases {
  known: unknown;
  open: unknown;
}
type Parameter<P, Check = AnythingPhases[Phase<P>]> = [P, 0] extends [never, 1]
  ? Inferred<P>
  : Inferred<P, Check>;
declare function inferred<const P extends Path>(path: Parameter<P>): [P];
declare function onlyName<const P extends Path>(path: Parameter<P, 'name'>): [P];

test('Inferred: the compiler infers from a branch that is never taken', () => {
  const [text, keys] = [inferred('a.b'), inferred(['a', 0])] as const;
  same<typeof text, ['a.b']>();
  same<typeof keys, [readonly ['a', 0]]>();
  onlyName('name');
  // @ts-expect-error
  onlyName('nmae');
});

test('Inferred: the branches of an argument are paired off with those of the parameter', <T>() => {
  const excluded = inferred(some<Exclude<keyof T, 'id'>>());
  const extracted = inferred(some<Extract<keyof T, string>>());
  excluded satisfies [keyof T];
  extracted satisfies [keyof T];
});

type Optional<P> = [P, 0] extends [never, 1]
  ? InferredIfGiven<P>
  : Inferred<P, AnythingPhases[Phase<P>]>;
declare function optional<const P extends Path = never>(path?: Optional<P>): [P];

test('InferredIfGiven: of the members of a union, string wins', <T>() => {
  const [open, literal] = [optional(some<keyof T | (string & {})>()), optional('a.b')] as const;
  some<string>() satisfies (typeof open)[0];
  same<typeof literal, ['a.b']>();
});

declare function orElse<Fallback = 'not inferred'>(
  take: (value: Fallback) => void,
): Uninferred<Fallback>;

test('Uninferred: the context of a call is not inferred to an indexed access that waits', () => {
  const found: string = orElse((value) => same<typeof value, 'not inferred'>());
  same<Uninferred<{ id: 1 }>, { id: 1 }>();
  return found;
});

declare function compare<T, Gate>(gate: Gate, first: T, second: Once<Gate, T>): [T];

test('Once: a value is not inferred to an indexed access that waits', <T>() => {
  // @ts-expect-error: `T` is inferred from the first alone
  compare(0, some<'a'>(), some<string>());
  same<Once<0, { id: 1 }>, { id: 1 }>();
  some<{ id: 1 }>() satisfies Once<T, { id: 1 }>;
});

type Anything<T> = AnythingPhases[Phase<T>];
declare function gated<Gate = 'not inferred'>(value: Once<Gate, unknown>): [Gate];

test('Once: the gate is not inferred from an argument that has phases', <T>() => {
  const gate = gated(some<Anything<T>>());
  same<typeof gate, ['not inferred']>();
});

declare function literal<Value extends AnyLiteral>(value: Value): [Value];
declare function exact<Value extends Exact>(value: Value): [Value];

test('AnyLiteral: a constraint with primitives keeps a literal, and this one takes unknown', () => {
  const kept = literal('draft');
  same<typeof kept, ['draft']>();
  literal(some<unknown>());
});

test('Exact: literals and a tuple in a constraint keep those of an argument at any depth', () => {
  const kept = exact({ mode: 'dark', size: [1, 2], on: true });
  same<typeof kept, [{ mode: 'dark'; size: [1, 2]; on: true }]>();
  exact(some<unknown>());
});

type Element<List> = List extends readonly (infer Each)[] ? Each : 'no list';
type Seeded<Value> = [Value, 0] extends [never, 1] ? Value : AnythingPhases[Phase<Value>];
declare function seeded<Value>(value: Seeded<Value>): [Value];

test('Unpaired: an intersection is inferred whole, where a condition is taken apart', <T>() => {
  const whole = seeded(some<Unpaired<T> & Element<T>>());
  same<typeof whole, [Unpaired<T> & Element<T>]>();
  same<Unpaired<string[]> & Element<string[]>, string>();
});
