// biome-ignore-all lint/suspicious/noExplicitAny: `any` is among the types that are asked about
import type {
  AsNow,
  AtOnce,
  Fits,
  Index,
  IsKeyof,
  IsOpen,
  Surely,
  Within,
  Without,
} from '../../types/compiler/now';
import { same, some, test } from './test';

type Pet = { name: string };
type ElementNow<List, Now> = [List] extends [(infer Element)[]] | AtOnce<infer _, Now>
  ? Element
  : never;

test('AtOnce: a condition whose target ends up as unknown infers, and does not wait', <T>() => {
  same<ElementNow<T[], 'now'>, T>();
  same<ElementNow<T, 'now'>, unknown>();
});

type Question<T, Now> = IsOpen<T, Now>;
interface Asking<T, Now> {
  answer: Question<T, Now>;
}
type Tested<T, Now> = ElementNow<T, Now>;

test('Now: a question waits for it, and is then asked about the type that was given', <T>() => {
  same<Asking<Pet, 'now'>['answer'], false>();
  same<Asking<T, 'now'>['answer'], true>();
  same<Tested<Pet[], 'now'>, Pet>();
});

type FitsPet<T, Kind extends 'cat' | 'dog'> = Fits<T, Pet, AsNow<Kind>>;

test('AsNow: any type parameter can be waited for in the place of Now', <T extends Pet>() => {
  same<FitsPet<T, 'cat'>, true>();
  same<FitsPet<string, 'dog'>, false>();
});

test('IsOpen: nothing is inferred from a condition that waits', <T, K extends keyof T>() => {
  same<IsOpen<T, 'now'>, true>();
  same<IsOpen<T[K], 'now'>, true>();
  same<IsOpen<keyof T, 'now'>, true>();
  same<IsOpen<T | undefined, 'now'>, true>();
  same<IsOpen<T extends Pet ? 1 : 2, 'now'>, true>();
});

test('IsOpen: a condition does not wait for a type that only holds a type parameter', <T>() => {
  same<IsOpen<T[], 'now'>, false>();
  same<IsOpen<{ pet: T }, 'now'>, false>();
  same<IsOpen<Pet, 'now'>, false>();
  same<IsOpen<any, 'now'>, false>();
  same<IsOpen<never, 'now'>, false>();
  same<IsOpen<unknown, 'now'>, false>();
});

// @ts-expect-error: the module does not exist, which gives the compiler's own `any` for errors
type Unresolved = import('./no-such-module').Pet;

test('IsOpen: in a tuple, an import that cannot be resolved does not make a condition any', () => {
  same<IsOpen<Unresolved, 'now'>, false>();
});

test('Fits: an infer falls back on its constraint, and asks that as an assignment does', <
  T extends Pet,
  U,
>() => {
  same<Fits<T, Pet, 'now'>, true>();
  same<Fits<T, T, 'now'>, true>();
  same<Fits<Pet, T, 'now'>, false>();
  same<Fits<U, Pet, 'now'>, false>();
  same<Fits<'name', keyof T, 'now'>, true>();
  same<Fits<Pet | null, Pet, 'now'>, false>();
});

type Fitted<T, Limit, Now> = Within<T, Limit, Now>;

test('Within: an infer with a constraint can be assigned to that', <T extends Pet, U, Now>() => {
  same<Within<T, Pet, 'now'>, T>();
  same<Within<U, Pet, 'now'>, never>();
  some<Fitted<U, Pet, Now>>() satisfies Pet;
});

test('Surely: an answer that waits is open', <T>() => {
  same<Surely<Pet extends object ? true : false, 'now'>, true>();
  same<Surely<T extends object ? true : false, 'now'>, false>();
});

test('Index: an infer with the constraint keyof T can index T', <
  T extends Pet,
  K extends keyof T,
>() => {
  same<Index<T, 'name', 'now'>, T['name']>();
  same<Index<T, K, 'now'>, T[K]>();
});

test('Without: inference to a union first takes out the members that both sides have', <T>() => {
  same<Without<T | undefined, undefined, 'now'>, T>();
  same<Without<Pet | null | undefined, null | undefined, 'now'>, Pet>();
  same<Without<T, undefined, 'now'>, T>();
});

test('IsKeyof: the compiler infers T from keyof T, while T is a type parameter', <
  T,
  K extends string,
>() => {
  same<IsKeyof<keyof T, 'now'>, true>();
  same<IsKeyof<keyof Pet, 'now'>, false>();
  same<IsKeyof<K, 'now'>, false>();
});
