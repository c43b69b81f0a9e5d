import type { IsBare } from '../../compiler/bare';
import type { Unpaired } from '../../compiler/inference';
import type { IsOpen } from '../../compiler/now';
import type { Phase, Settled } from '../../compiler/phase';
import type { AfterError } from '../../compiler/refused';
import type { KnownPath, KnownRoot, Progress } from './stand-in';
import type { Mode } from './walk';

/**
 * `Result`, in a call whose paths `P` are right. A wrong one is an error already.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type IfPath<T, P, Result, How extends Mode = 'read', Bare = IsBare<keyof P, Unpaired<P>>> =
  Phase<P> extends infer When ? IfPathPhases<T, P, Result, How, Bare, 'now'>[Settled<When>] : never;

interface IfPathPhases<
  in out T,
  in out P,
  in out Result,
  in out How extends Mode,
  in out Bare,
  in out Now,
> {
  known: false extends AreRight<T, P, Now, How>
    ? Bare extends true
      ? unknown
      : AfterError
    : Result;
  open: Result;
}

/** `P`, or for a wrong path that no call has refused, one of which nothing is known. See `IsBare`. */
export type Vouched<T, P, Bare, Now> = Bare extends true
  ? false extends AreRight<T, P, Now>
    ? string
    : P
  : P;

/** Joined to a path parameter, `Demand`, unless the path is wrong and has an error of its own. */
export type UnlessWrong<T, P, Demand, Now> =
  IsOpen<P, Now> extends true
    ? Demand
    : false extends AreRight<T, Extract<P, string>, Now>
      ? unknown
      : Demand;

export type AreRight<T, P, Now, How extends Mode = 'read'> = P extends unknown
  ? string extends P
    ? true
    : Progress<KnownRoot<T, P, Now, How>, KnownPath<P, Now>, How>
  : never;
