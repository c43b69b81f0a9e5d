import type { EveryValue } from '../../compiler/any';
import type { AsNow, IsOpen } from '../../compiler/now';
import type { IsUnion } from '../../compiler/union';
import type { DeepText, IsDynamicKey, KeysOf, KeyText } from '../path/keys';
import type { Dotted, WithBracket } from '../path/tokenize';
import type { AllKeys, DeclaredKeys, Holder } from '../value/keys-in';
import type { Called, Nullish } from '../value/kind';
import type { Access, Missing, OpenStep, QuickStep, StepInto } from './step';

/** How a walk goes on from a function: into it, or, for `result`, into what it returns. */
export type Mode = 'read' | 'call';

/** What a walk in the mode `How` goes on from when it has reached a `T`. */
export type Entered<T, How extends Mode> = How extends 'call' ? Called<T> : T;

export type Next<T, Key, How extends Mode> = Entered<StepInto<T, Key>, How>;

/** The type at `Keys`: `Walk<{ a?: number[] }, ['a', '0']>` is `number | undefined`. */
export type Walk<T, Keys, How extends Mode = 'read'> = Keys extends readonly [
  infer Key,
  ...infer Rest,
]
  ? Rest extends []
    ? StepInto<T, Key>
    : Walk<Next<T, Key, How>, Rest, How>
  : Keys extends readonly []
    ? T
    : T extends Nullish
      ? undefined
      : unknown;

/**
 * The type at `Keys` as the compiler writes it, such as `T['server']['port']`, or `false` where an
 * indexed access would not be exact.
 */
export type Indexed<T, Keys, Now, Absent = never> = Keys extends readonly [infer Key, ...infer Rest]
  ? IndexedAfter<OpenStep<T, Key, Now>, Rest, Now, Absent>
  : Keys extends readonly []
    ? Access<T, Absent>
    : false;

type IndexedAfter<Found, Rest, Now, Absent> =
  Found extends Access<unknown, unknown>
    ? Indexed<Found['value'], Rest, Now, Absent | Found['absent']>
    : false;

/** Whether each key exists on some member of what the keys before it lead to. */
export type Reaches<T, Keys, How extends Mode = 'read'> = Keys extends readonly [
  infer Key,
  ...infer Rest,
]
  ? Missing<T, Key> extends never
    ? Rest extends []
      ? true
      : Reaches<Next<T, Key, How>, Rest, How>
    : false
  : true;

/** The keys that `P` names in `T`. A whole string that is a key of the root stays one key. */
export type Route<T, P> = P extends unknown
  ? P & DeepKeys<T> extends never
    ? EveryValue extends P
      ? string[]
      : KeysOf<P>
    : RootRoute<T, P>
  : never;

export type DeepKeys<T> = AllKeys<T> & DeepText;

type RootRoute<T, P> = T extends unknown
  ? P extends keyof T
    ? IsDynamicKey<P> extends true
      ? KeysOf<P>
      : T extends Holder<P>
        ? [P]
        : P extends DeclaredKeys<T>
          ? [P] | (Reaches<T, KeysOf<P>> extends true ? KeysOf<P> : never)
          : FlatRoute<T, P>
    : KeysOf<P>
  : never;

/** In a dictionary of primitives, such as flat settings, `'db.host'` can only be meant as one key. */
type FlatRoute<T, P extends keyof T> =
  Reaches<T, KeysOf<P>> extends true
    ? KeysOf<P>
    : [Extract<T[P], object>] extends [never]
      ? [P]
      : KeysOf<P>;

/** Whether `P` is a path into `T`. Every path is one into `null` and `undefined`. */
export type IsPath<T, P, How extends Mode = 'read'> =
  NoInfer<T> extends Nullish ? true : true extends Reaches<T, Route<T, P>, How> ? true : false;

/**
 * The fast lane, for a right path that is a literal string of dots and plain indexes, or an array of
 * literal keys. It goes down once, and spares the compiler building a tuple from a text.
 * Every other path gives `false` here, as does one that meets a type parameter.
 */
export type Quick<T, P> = P extends string
  ? Ended<QuickText<T, P>, P>
  : P extends readonly unknown[]
    ? Ended<QuickArray<T, P, P[number]>, P>
    : false;

// The length waits for `P`, and is alike for most paths, so the answer is cached.
type Ended<Last, P extends ArrayLike<unknown>> =
  IsOpen<Last, AsNow<P['length']>> extends false ? Last : false;

type QuickText<T, P extends string> = {} extends { [Key in P]: 0 }
  ? false
  : P extends DeepKeys<T>
    ? false
    : P extends WithBracket
      ? QuickIndexed<T, Dotted<P>>
      : QuickWalk<T, P>;

type QuickIndexed<T, Text> = Text extends string ? QuickWalk<T, Text> : false;

type QuickWalk<T, Text extends string> = Text extends `${infer Head}.${infer Rest}`
  ? QuickWalk<QuickStep<T, Head>, Rest>
  : Text extends AllKeys<T>
    ? End<T, Text>
    : QuickEnd<T, Text>;

type QuickArray<T, Keys, Key> = string extends Key
  ? false
  : number extends Key
    ? false
    : QuickKeys<T, Keys>;

type QuickKeys<T, Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? LiteralText<Key> extends infer Text extends string
    ? Rest extends []
      ? QuickEnd<T, Text>
      : QuickKeys<QuickStep<T, Text>, Rest>
    : false
  : false;

type LiteralText<Key> = IsDynamicKey<Key> | IsUnion<Key> extends false ? KeyText<Key> : false;

type QuickEnd<T, Text extends string> = Missing<T, Text> extends never ? End<T, Text> : false;

/** Where a path ends. The members of an interface cost nothing until they are asked for. */
export interface End<in out Parent, in out Key extends string> {
  isEnd: true;
  parent: Parent;
  key: Key;
  /** Whether no other key starts with this one. */
  alone: AllKeys<Parent> & `${Key}${string}` extends Key ? true : false;
  value: QuickStep<Parent, Key>;
}

export interface Reached<out Value, out IsEnd> {
  isEnd: IsEnd;
  value: Value;
}
