import type { IsFixed, IsFixedKey, Modifiers } from '../../compiler/readonly';
import type { IsDynamicKey } from '../path/keys';
import type { DeclaredKeys } from './keys-in';

export type Takers<Parent, Key> = Parent extends unknown ? Taker<Declared<Parent, Key>> : never;

export type Taker<Value> = (value: Value) => void;

/** For a write, `constructor` in a dictionary is an entry and not the inherited method. */
export type OwnKey<Parent, Key> = Key extends keyof Object
  ? string extends keyof Parent
    ? string
    : Key
  : Key;

/** Whether the user's compiler has `exactOptionalPropertyTypes` on. */
type ExactOptional = { key: undefined } extends { key?: 0 } ? false : true;

/** What may be assigned to a property. */
export type Declared<Parent, Key> = ExactOptional extends true
  ? Key extends keyof Parent
    ? Required<Pick<Parent, Key>>[Key]
    : Parent[Key & keyof Parent]
  : Parent[Key & keyof Parent];

export type IsReadonly<Parent, Key> = Parent extends readonly unknown[]
  ? Parent extends unknown[]
    ? false
    : true
  : Parent extends object
    ? string extends keyof Parent
      ? IsFixed<Modifiers<Parent, (Key extends DeclaredKeys<Parent> ? Key : string) & keyof Parent>>
      : Key extends keyof Parent
        ? IsDynamicKey<Key> extends true
          ? IsFixed<Modifiers<Parent, Key>>
          : IsFixedKey<Parent, Key>
        : true
    : true;
