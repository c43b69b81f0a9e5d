// biome-ignore-all lint/suspicious/noExplicitAny: `any` is among the types that are waited for
import type { IsOpen } from '../../types/compiler/now';
import type { Both, Phase, Settled, TwoWay, UnpairedPhase, Wait } from '../../types/compiler/phase';
import { same, some, test } from './test';

interface SizePhases<in out T> {
  known: T extends { length: infer Length } ? Length : never;
  open: number;
}
type SizeParameter<T> = SizePhases<T>[Phase<T>];
type SizeResult<T> = Phase<T> extends infer When ? SizePhases<T>[Settled<When>] : never;
type Size<T> = [T, 0] extends [never, 'Size'] ? never : TwoWay<SizePhases<T>, Phase<T>>;

test('Wait: a condition on NoInfer waits for a type parameter, and does not distribute', <T>() => {
  same<IsOpen<Wait<T>, 'now'>, true>();
  same<Wait<string | number>, 0>();
  same<Wait<never>, 0>();
  same<Wait<any>, 0>();
});

test('Both: it waits for a type parameter beside any', <T>() => {
  same<IsOpen<Both<any, T>, 'now'>, true>();
  same<IsOpen<Both<T, any>, 'now'>, true>();
  same<Both<any, string>, 0>();
});

test('Phase: every known type gives known', <T>() => {
  same<Phase<[1, 2]>, 'known'>();
  same<Phase<never>, 'known'>();
  same<Phase<any>, 'known'>();
  same<Phase<T[]>, 'known'>();
  same<SizeParameter<[1, 2]>, 2>();
});

test('Phase: the constraint of a waiting condition has unknown for its infer', <T>() => {
  some<Phase<T>>() satisfies 'open';
  same<IsOpen<Phase<T>, 'now'>, true>();
});

test('Phase: a waiting indexed access takes what its constraint takes', <T>() => {
  some<number>() satisfies SizeParameter<T>;
  // @ts-expect-error
  some<string>() satisfies SizeParameter<T>;
});

interface NamePhases<in out T> {
  known: T;
  get open(): never;
  set open(name: string);
}

test('Phase: a waiting indexed access is assigned to by its setter', <T>() => {
  some<string>() satisfies NamePhases<T>[Phase<T>];
  // @ts-expect-error
  some<number>() satisfies NamePhases<T>[Phase<T>];
});

test('Settled: a waiting result can be used as its open member, and takes nothing', <T>() => {
  same<SizeResult<[1, 2]>, 2>();
  some<SizeResult<T>>() satisfies number;
  some<SizeResult<T>>().toFixed();
  // @ts-expect-error
  some<SizeResult<T>>() satisfies string;
  // @ts-expect-error
  some<number>() satisfies SizeResult<T>;
});

interface EchoPhases<in out T> {
  known: (value: unknown) => unknown;
  open: (value: T) => unknown;
}
type Echo<T> = Phase<T> extends infer When ? EchoPhases<T>[Settled<When>] : never;
declare function echo<T = 'not inferred'>(take: (value: T) => void): Echo<T>;

test('Settled: the context of a call is not inferred to the open member', () => {
  const echoed: (value: string) => unknown = echo((value) => same<typeof value, 'not inferred'>());
  return echoed;
});

test('TwoWay: a waiting condition is read by both branches, and written to both', <T>() => {
  same<Size<[1, 2]>, 2>();
  some<Size<T>>() satisfies number;
  some<number>() satisfies Size<T>;
  // @ts-expect-error
  some<string>() satisfies Size<T>;
});

interface EntryPhases<in out T, in out K extends keyof T> {
  known: T[K];
  open: T[K];
}
type Entry<T, K extends keyof T> = [K, 0] extends [never, 'Entry']
  ? never
  : TwoWay<EntryPhases<T, K>, Phase<K>>;

test('TwoWay: a condition can be assigned to an indexed access by its constraint', <
  T,
  K extends keyof T,
>() => {
  some<Entry<T, K>>() satisfies T[K];
  some<T[K]>() satisfies Entry<T, K>;
});

interface ListPhases<in out T> {
  knownUnpaired: keyof T;
  openUnpaired: string;
}
type List<T> = ListPhases<T>[UnpairedPhase<keyof T>];
interface DemandPhases<in out P> {
  known: P;
  open: unknown;
}
declare function demand<P = 'not inferred'>(path: DemandPhases<P>[Phase<P>] | string): [P];

test('UnpairedPhase: it has the two phases of Phase', <T>() => {
  same<List<{ id: 1 }>, 'id'>();
  some<List<T>>() satisfies string;
  'any text' satisfies List<T>;
});

test('UnpairedPhase: nothing is inferred between its insides and those of a Phase', <T>() => {
  const inferred = demand(some<List<T>>());
  same<typeof inferred, ['not inferred']>();
});
