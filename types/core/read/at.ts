import type { Fits, Index, IsOpen } from '../../compiler/now';
import type { Phase, Settled } from '../../compiler/phase';
import type { EachPathNow, EachUnchecked } from './checked-list';
import type { ValueAt } from './get';
import type { AsList } from './routes';

/**
 * What `at` returns.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type At<T, Paths> =
  Phase<Paths> extends infer When ? AtPhases<T, Paths, 'now'>[Settled<When>] : never;

interface AtPhases<in out T, in out Paths, in out Now> {
  known: ValuesAt<T, ListedNow<EachUnchecked<Paths, Now>, Now>>;
  open: unknown[];
}

/** `Listed` that does not wait for a path that is a type parameter. */
type ListedNow<Paths, Now, Done extends readonly unknown[] = []> = Paths extends readonly [
  infer First,
  ...infer Rest,
]
  ? ListedNow<Rest, Now, [...Done, ...AsListNow<First, Now>]>
  : Paths extends readonly []
    ? Done
    : [...Done, ...EachPathNow<Paths, Now>[]];

type AsListNow<Argument, Now> =
  IsOpen<Argument, Now> extends false
    ? AsList<Argument>
    : Fits<Argument, readonly unknown[], Now> extends true
      ? Index<Argument, number, Now>[]
      : [Argument];

type ValuesAt<T, List> = { [Position in keyof List]: ValueAt<T, List[Position]> };
