import type { EveryValue } from '../../compiler/any';
import type { IsBare } from '../../compiler/bare';
import type { Unpaired } from '../../compiler/inference';
import type { AsNow, AtOnce, Fits } from '../../compiler/now';
import type { Phase, Settled } from '../../compiler/phase';
import type { TypeFunction } from '../../compiler/type-function';
import type { PathInput } from '../path/keys';
import type { AnyFunction } from '../value/kind';
import type { PathReader } from './bind-path';
import type { Get, ValueAt } from './get';
import type { Vouched } from './if-path';

/**
 * What the function or path `By` gives, or `T` if there is none.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type KeyResult<T, By, Bare = IsBare<keyof By, Unpaired<By>>> =
  Phase<By> extends infer When ? KeyResultPhases<T, By, Bare, 'now'>[Settled<When>] : never;

interface KeyResultPhases<in out T, in out By, in out Bare, in out Now> {
  known: [By] extends [never] ? T : ResultOfSource<T, Vouched<T, By, Bare, Now>>;
  open: Fits<By, PathInput, Now> extends true ? ValueAt<T, By> : ResultOfSource<T, By>;
}

type ResultOfSource<T, By> = By extends AnyFunction ? Returns<By, T> : ValueAt<T, By>;

/**
 * What a function returns for a `T`. The compiler cannot ask that of a generic function, so ours
 * carry the answer as a `TypeFunction`, under a key that exists only in the types.
 */
export type Returns<Callback, T> = Callback extends {
  readonly '~types': infer Types extends TypeFunction;
}
  ? (Types & { input: T })['result']
  : Callback extends AnyFunction
    ? // It asks at once, since the result may be a type parameter.
      [Callback] extends [(...args: never) => infer Result] | AtOnce<infer _, AsNow<Callback>>
      ? Fits<EveryValue, Result, AsNow<Callback>> extends true
        ? ReadBy<Callback, T, Result>
        : Result
      : never
    : never;

/** A stored `property(path)` shows its path. */
type ReadBy<Callback, T, Otherwise> =
  Callback extends PathReader<infer P>
    ? [P] extends [PathInput]
      ? Get<T, P>
      : Otherwise
    : Otherwise;
