import type { HasMembers } from '../compiler/union';
import type { StepInto } from '../core/read/step';
import type { AllKeys } from '../core/value/keys-in';
import type { Data, KeysToList } from './listing';

// A hub is a type that leads back to its like in so many ways that its paths are past counting.
// An `HTMLElement` has `parentElement`, `firstChild` and some twenty more such keys, and each of them
// has them all again, so five levels hold millions of paths. A list at the default depth stops early
// at a hub. The tests here go by keys, so that they need neither the DOM's types nor ESTree's.

/** Whether `T` is a DOM object, or has ten keys that can follow themselves, as in `left.left`. */
export type IsHub<T> =
  IsDomLike<AllKeys<T>> extends true
    ? HasMembers<Repeating<T, KeysToList<T>>, 1>
    : HasMembers<Repeating<T, KeysToList<T>>, 10>;

/** Whether `T` is a hub of the DOM or of ESTree, and not one that a user has declared. */
export type IsKnownHub<T> = true extends IsDomLike<AllKeys<T>> | IsSyntaxLike<AllKeys<T>>
  ? IsHub<T>
  : false;

/** A node or a window. Any class may have an `addEventListener`, so that alone tells nothing. */
type IsDomLike<Keys> = 'addEventListener' | 'nodeType' | 'ownerDocument' extends Keys
  ? true
  : 'addEventListener' | 'document' | 'frames' extends Keys
    ? true
    : false;

type IsSyntaxLike<Keys> = 'type' | 'loc' | 'range' extends Keys ? true : false;

/** The members of `Key` that the value at that key has again. */
type Repeating<T, Key> = Key extends string
  ? Key extends AllKeys<Data<StepInto<T, Key>>>
    ? Key
    : never
  : never;

/**
 * The levels at which a list looks for a hub. Further down, at most two of the five default levels
 * are left, which is as many as are listed below a hub.
 */
export type EarlyLevel = 0 | 1 | 2;

/** The level that a list jumps to at a hub, so that two of the five default levels are left. */
export type HubLevel = [0, 0, 0];
