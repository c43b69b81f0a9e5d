import type { Phase } from '../compiler/phase';
import type { Unless } from '../compiler/refused';
import type { KeysOf } from '../core/path/keys';
import type { EachPath, KnownListRoot, KnownPaths } from '../core/read/checked-list';
import type { AsSlots, Slots } from '../core/write/slots';

/** Joined to the array of `pullAt`, refuses a path below an element to something that must be there. */
export type Pullable<Items, Paths> = PullablePhases<Items, Paths, 'now'>[Phase<Paths>];

interface PullablePhases<in out Items, in out Paths, in out Now> {
  known: Unless<Unremovable<KnownListRoot<Items, Paths, Now>, EachPath<KnownPaths<Paths, Now>>>>;
  open: unknown;
}

type Unremovable<Items, P> = P extends unknown
  ? KeysOf<P> extends readonly [number | `${number}`]
    ? Items extends { length: infer Length }
      ? number extends Length
        ? never
        : 'a tuple cannot lose an element'
      : never
    : false extends AsSlots<Slots<Items, P>>['optional']
      ? ['this property is required', P]
      : never
  : never;
