import type { IsAny } from '../compiler/any';
import type { Phase, Settled } from '../compiler/phase';
import type { DeepText, KeysOfText, NumberText } from '../core/path/keys';
import type { Tokenize } from '../core/path/tokenize';
import type { KnownPath } from '../core/read/stand-in';

/**
 * The keys that `toPath` gives for a path.
 *
 * @example
 * type Keys = ParsePath<'a[0]["b.c"]'>; // ['a', '0', 'b.c']
 */
export type ParsePath<P> =
  Phase<P> extends infer When ? ParsePhases<P, 'now'>[Settled<When>] : never;

interface ParsePhases<in out P, in out Now> {
  known: IsAny<P> extends true ? string[] : ParseEach<P>;
  open: ParseEach<KnownPath<P, Now>>;
}

type ParseEach<P> = P extends string
  ? string extends P
    ? string[]
    : P extends DeepText
      ? KeysOfText<P>
      : Tokenize<P>
  : P extends readonly unknown[]
    ? { -readonly [Index in keyof P]: NumberText<P[Index]> }
    : P extends number
      ? ParseEach<number extends P ? string : `${P}`>
      : P extends null | undefined
        ? string[]
        : [P];
