// A root that is `this` or a type parameter takes what `?.` takes.
import { expectTypeOf } from 'expect-type';
import { get, getOrSetDefault, has, invoke, omit, pick, set, unset, update } from 'keytrail';
import { filter, map, sortBy } from 'keytrail/collection';

type Pet = { kind?: string; age: number; bins: Record<string, { size: number }> };

export const dynamic = <T>(row: T, path: string) => get(row, path);
export const oneKey = <T>(row: T, key: string) => get(row, [key]);
export const optional = <S extends Pet>(pet?: S): string | undefined => get(pet, 'kind');
export const inList = <S extends Pet>(pets: S[]): string | undefined => get(pets, '[0].kind');
export const inBox = <S extends Pet>(box: { pet?: S }): string | undefined => get(box, 'pet.kind');
export const inRecord = <S extends Pet>(pets: Record<string, S>, id: string) =>
  get(pets, [id, 'age'])?.toFixed();
export const frozen = <S extends Pet>(pet: Readonly<S>) => get(pet, 'kind');
export const partial = <S extends Pet>(pet: Partial<S>) => get(pet, 'bins.top.size', 0) + 1;
export const lacking = <S extends Pet>(pet: Omit<S, 'kind'>) => get(pet, 'age').toFixed();
export const usable = <S extends Pet>(pet: S, id: string) => get(pet, ['bins', id])?.size;
export const narrowed = <S extends Pet>(pet: S) => has(pet, 'bins.top') && get(pet, 'kind');
export const present = <S extends Pet>(pet: S) => has(pet, 'bins.top') && pet.bins.top.size;
export const stripped = <S extends Pet>(pet: S) => omit(pet, 'kind').bins;
export const kept = <S extends Pet>(pet: S): Pick<S, 'age'> => pick(pet, 'age');
export const ages = <List extends Pet[]>(pets: List): number[] => map(sortBy(pets, 'kind'), 'age');
export const cats = <S extends Pet>(pets: S[]): S[] => filter(pets, { kind: 'cat' });
export const held = <S extends Pet, V>(box: { pet: S; value: V }): V[] =>
  map([box], (each) => each.value);

export function refused<S extends Pet, T>(pet: S, pets: S[], frozenPet: Readonly<S>, anything: T) {
  // @ts-expect-error
  get(pets, '[0].knid');
  // @ts-expect-error
  get(pet, ['bins', 'top', 'sise']);
  // @ts-expect-error
  get(frozenPet, 'knid');
  // @ts-expect-error
  get(anything, 'kind');
  // @ts-expect-error
  set(pets, [0, 'age'], 'old');
  // @ts-expect-error
  set(frozenPet, 'age', 1);
  // @ts-expect-error
  unset(pet, 'age');
  // @ts-expect-error
  omit(pet, 'kind').kind;
  // @ts-expect-error
  filter(pets, { knid: 'cat' });
}

// A result grows more exact when the root is known, and a key that it turns out to lack is no `never`.
export const binsOf = <S extends Pet>(pet: S) => get(pet, 'bins');
export const topOf = <S extends Pet>(pet: S) => get(pet, 'bins.top.size');
export const nameOf = <S extends { id: 1; owner?: { name: string } }>(pet: S) =>
  get(pet, 'owner.name');
declare const rex: { age: number; bins: { top: { size: 1 } } };
expectTypeOf(binsOf(rex)).toEqualTypeOf<{ top: { size: 1 } }>();
expectTypeOf(topOf(rex)).toEqualTypeOf<1>();
expectTypeOf(nameOf({ id: 1 })).toEqualTypeOf<string | undefined>();

export class Shelf {
  tags: { main?: string } = {};
  lock = { pin: 1, check: (pin: number) => pin > 0 };
  private secret = { pin: 1 };
  main() {
    let main = get(this, 'tags.main', 'none');
    if (main === '') main = 'empty';
    return main.length;
  }
  fill() {
    update(this, ['lock', 'pin'], (pin) => pin + 1);
    return getOrSetDefault(this, 'tags.main', 'x');
  }
  opens(): boolean {
    return invoke(this, 'lock.check', get(this.secret, 'pin'));
  }
  refused() {
    // @ts-expect-error A required key.
    unset(this, 'lock.pin');
    // @ts-expect-error A private member is not a key of `this`.
    get(this, 'secret.pin');
  }
}
expectTypeOf(new Shelf().fill()).toEqualTypeOf<string>();
