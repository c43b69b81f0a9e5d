import type { EveryValue } from '../../compiler/any';
import type { Constraint } from '../../compiler/constraint';
import type { Flat } from '../../compiler/flat';
import type { Unpaired } from '../../compiler/inference';
import type { Phase, Settled } from '../../compiler/phase';
import type { IsDynamicKey } from '../path/keys';

/**
 * An object with `Value` under the keys that values of the type `Key` turn into. The data need not
 * hold each literal, so those are optional: `'a' | null` gives `{ a?: Value; null?: Value }`.
 *
 * @remarks Exported only so that declaration files can name it.
 */
export type Keyed<Key, Value> = Unpaired<Key> & Keyed.Pending<Key, Value>;

export declare namespace Keyed {
  type Pending<Key, Value> =
    Phase<Key> extends infer When ? KeyedPhases<Key, Value, 'now'>[Settled<When>] : never;
}

interface KeyedPhases<in out Key, in out Value, in out Now> {
  known: KeyedBy<AsKey<Key>, Value>;
  open: KeyedBy<AsKey<Constraint<Key, Now>>, Value>;
}

/** The key that a value turns into. */
export type AsKey<Key> = EveryValue extends Key
  ? string
  : Key extends PropertyKey
    ? Key
    : Key extends boolean | bigint | null | undefined
      ? `${Key}`
      : string;

type KeyedBy<Key extends PropertyKey, Value> = [Literals<Key>] extends [never]
  ? Record<Key, Value>
  : Flat<Record<Exclude<Key, Literals<Key>>, Value> & { [Same in Literals<Key>]?: Value }>;

type Literals<Key extends PropertyKey> = Key extends unknown
  ? IsDynamicKey<Key> extends true
    ? never
    : Key
  : never;
