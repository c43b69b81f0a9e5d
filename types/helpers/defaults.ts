import type { Flat } from '../compiler/flat';
import type { Nullish } from '../core/value/kind';

/** Any source of `defaults`. The `''` keeps a string such as `'GET'` from widening, so that it can fit a union. */
export type DefaultsSource = object | { [key: string]: '' | {} | Nullish } | null | undefined;

/**
 * What `defaults` returns: `T`, filled in from each source in turn. The condition stays open while
 * either has a type parameter, so that a declaration file shows this name and not what is behind it.
 */
export type Defaulted<T, Sources extends unknown[]> = [T, Sources[number], 0] extends [
  never,
  never,
  1,
]
  ? never
  : FilledInTurn<T extends Nullish ? {} : T, Sources>;

type FilledInTurn<T, Sources> = Sources extends [infer Source, ...infer Rest]
  ? FilledInTurn<FilledFrom<T, [Source] extends [object] ? Source : PerhapsGiven<Source>>, Rest>
  : Sources extends []
    ? T
    : Sources extends (infer Source)[]
      ? FilledFrom<T, PerhapsGiven<Source>>
      : never;

/** A source that may not be there. */
type PerhapsGiven<Source> = [Source] extends [Nullish] ? Source : Partial<NonNullable<Source>>;

/** A key that the source is sure to have becomes required. The others keep their modifiers. */
type FilledFrom<T, Source> = T extends unknown
  ? Source extends Nullish
    ? T
    : Flat<
        {
          [Key in keyof T as Key extends SureKeys<Source> ? never : Key]: FilledAt<T, Source, Key>;
        } & {
          -readonly [Key in keyof Source as Key extends SureKeys<Source>
            ? Key
            : Exclude<Key, keyof T | symbol>]: FilledAt<T, Source, Key>;
        }
      >
  : never;

type FilledAt<T, Source, Key> = Key extends keyof T
  ? Key extends Exclude<keyof Source, symbol>
    ? undefined extends T[Key] | (Key extends SureKeys<T> ? never : undefined)
      ? Exclude<T[Key], undefined> | Source[Key] | (Key extends SureKeys<Source> ? never : T[Key])
      : T[Key]
    : T[Key]
  : Source[Key & keyof Source];

/** The keys that are always there: not the optional ones, nor those of an index signature. */
type SureKeys<T> = keyof {
  [Key in keyof T as Key extends symbol ? never : {} extends Pick<T, Key> ? never : Key]: 0;
};
