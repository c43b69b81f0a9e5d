import type { KeysOf } from '../keys';
import type { Listed } from '../paths';
import type { Unless } from '../refused';
import type { Slots } from '../set-value';

/** Joined to the array of `pullAt`, refuses a path below an element to something that must be there. */
export type Pullable<Items, Paths> = Unless<
  Unremovable<Items, Listed<Paths>[keyof Listed<Paths> & number]>
>;

type Unremovable<Items, P> = P extends unknown
  ? KeysOf<P> extends readonly [number | `${number}`]
    ? Items extends { length: infer Length }
      ? number extends Length
        ? never
        : 'a tuple cannot lose an element'
      : never
    : false extends Slots<Items, P>['optional']
      ? ['this property is required', P]
      : never
  : never;
