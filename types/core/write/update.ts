import type { IsBare } from '../../compiler/bare';
import type { Once, Unpaired } from '../../compiler/inference';
import type { IsOpen } from '../../compiler/now';
import type { Phase, Settled } from '../../compiler/phase';
import type { KeysOf } from '../path/keys';
import type { KnownGet, ValueAt } from '../read/get';
import type { Vouched } from '../read/if-path';
import type { FastLane } from '../read/many';
import type { KnownPath, KnownRoot, Waits } from '../read/stand-in';
import type { StepInto } from '../read/step';
import type { Quick, Route, Walk } from '../read/walk';
import type { Primitive } from '../value/kind';
import type { CopyValue, Explained, NewCopyValue, NewValue } from './new-value';
import type { Containers, SlotsNow } from './slots';

/**
 * The callback of `update`. It waits for `P`, so that the compiler fills that in before it reads the
 * callback, and the literals and tuples that it returns keep their types.
 */
export type Updater<T, P> = UpdaterPhases<T, P, 'now'>[Phase<P>];

interface UpdaterPhases<in out T, in out P, in out Now> {
  known: (current: CurrentNow<T, P, Now>) => Explained<SlotsNow<T, P, Now>, Now>;
  open: (current: ValueAt<T, P>) => NewValue<T, P>;
}

/** `Updater` for a copying write. */
export type CopyUpdater<T, P> = Once<P, (current: CurrentValue<T, P>) => NewCopyValue<T, P>>;

/** The value that a write finds at a path. Unlike `get`, it sees no methods of `Object` or a primitive. */
export type CurrentValue<T, P, Bare = IsBare<keyof P, Unpaired<P>>> =
  Phase<P> extends infer When ? CurrentPhases<T, P, Bare, 'now'>[Settled<When>] : never;

interface CurrentPhases<in out T, in out P, in out Bare, in out Now> {
  known: CurrentNow<T, Vouched<T, P, Bare, Now>, Now>;
  open: ValueAt<T, P>;
}

type CurrentNow<T, P, Now> = CurrentAtEnd<T, P, FastLane<T, P>, Now>;

type CurrentAtEnd<T, P, Last, Now> = Last extends { key: unknown; value: unknown }
  ? Extract<Last['key'], MethodName> extends never
    ? Last['value']
    : CurrentOfEach<T, P, Now>
  : CurrentOfEach<T, P, Now>;

type CurrentOfEach<T, P, Now> = P extends unknown
  ? Quick<T, P> extends { key: MethodName } | false
    ? CurrentAt<T, P, KeysOf<KnownPath<P, Now>>, Now>
    : ValueAt<T, P>
  : never;

type MethodName = keyof Object | keyof string | keyof number;

type CurrentAt<T, P, Keys, Now> = Keys extends readonly [...unknown[], keyof Object]
  ? CopyValue<T, P> | undefined
  : Keys extends readonly [...unknown[], MethodName & string]
    ? Walked<KnownRoot<T, P, Now>, P, ValueAt<T, P>>
    : Waits<T, P, Now> extends true
      ? OrDictionary<KnownGet<KnownRoot<T, P, Now>, P>, ValueAt<T, P>, Now>
      : ValueAt<T, P>;

/** The compiler refuses a write to an entry of `this['seen']`, so a dictionary is given as declared. */
type OrDictionary<Declared, Otherwise, Now> = Now extends unknown
  ? IsOpen<Declared, Now> extends true
    ? Otherwise
    : [Declared] extends [never]
      ? Otherwise
      : string extends keyof (Declared & {})
        ? Declared
        : Otherwise
  : never;

type Walked<T, P, Otherwise> =
  Route<T, P> extends readonly [...infer Above, infer Key]
    ? [Extract<Walk<T, Above>, Primitive>] extends [never]
      ? Otherwise
      : StepInto<Containers<T, Above>, Key> | undefined
    : Otherwise;
