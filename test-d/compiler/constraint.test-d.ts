import type { Bound, Constraint, Unconstrained } from '../../types/compiler/constraint';
import type { Phase, Settled } from '../../types/compiler/phase';
import { same, test } from './test';

type Pet = { name: string };
type Dog = { name: string; bark: true };

test('Constraint: inference through a mapped type reads the constraint', <T extends Pet>() => {
  same<Constraint<T, 'now'>, Pet>();
  same<Constraint<T['name'], 'now'>, string>();
  same<Constraint<T | undefined, 'now'>, Pet | undefined>();
});

test('Constraint: it follows a constraint that is a type parameter', <
  T extends Pet,
  U extends T,
>() => {
  same<Constraint<U, 'now'>, Pet>();
});

test('Constraint: an invariant box keeps each member of a union', <T extends Pet | Dog>() => {
  same<Constraint<T, 'now'>, Pet | Dog>();
});

interface PetPhases<in out T, in out Now> {
  known: T;
  open: Constraint<T, Now>;
}
type ByPhase<T> = Phase<T> extends infer When ? PetPhases<T, 'now'>[Settled<When>] : never;

test('Constraint: it works out a constraint that takes another Constraint', <T extends Pet>() => {
  same<Constraint<ByPhase<T>, 'now'>, Pet>();
});

test('Constraint: a mapped type over a type parameter has properties to copy', <
  T extends Pet,
>() => {
  same<keyof Constraint<Partial<T>, 'now'>, 'name'>();
  same<Constraint<Readonly<T>, 'now'>['name'], T['name']>();
});

test('Constraint: a known type stays as it is', <T>() => {
  same<Constraint<Pet | null, 'now'>, Pet | null>();
  same<Constraint<T[], 'now'>, T[]>();
});

test('Unconstrained: nothing is inferred for a type parameter without a constraint', <T>() => {
  same<Constraint<T, 'now'>, Unconstrained>();
  same<Constraint<Partial<T>, 'now'>, Unconstrained>();
  same<object extends Unconstrained ? true : false, false>();
});

test('Bound: it is Constraint, with unknown for a bare type parameter', <T extends Pet, U>() => {
  same<Bound<T, 'now'>, Pet>();
  same<Bound<U, 'now'>, unknown>();
  same<Bound<Pet, 'now'>, Pet>();
});
