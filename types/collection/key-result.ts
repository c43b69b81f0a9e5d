import type { Fits } from '../compiler/now';
import type { Phase, Settled } from '../compiler/phase';
import type { ValueAt } from '../get';
import type { PathInput } from '../keys';
import type { AnyFunction } from '../step';
import type { Returns } from './iteratee';

/** What the function or path `By` gives, or `T` if there is none. */
export type KeyResult<T, By> =
  Phase<By> extends infer When ? KeyResultPhases<T, By, 'now'>[Settled<When>] : never;

interface KeyResultPhases<in out T, in out By, in out Now> {
  known: [By] extends [never] ? T : ResultOfSource<T, By>;
  open: Fits<By, PathInput, Now> extends true ? ValueAt<T, By> : ResultOfSource<T, By>;
}

type ResultOfSource<T, By> = By extends AnyFunction ? Returns<By, T> : ValueAt<T, By>;
