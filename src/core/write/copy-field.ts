import type { PathInput } from '../../../types/core/path/keys';
import type { Keys } from '../path/parse';
import { PathError } from '../path/path-error';
import { type Container, define, hasOwn, isContainer, ownProperty } from '../value/container';
import { copyParent } from '../value/copy';
import { backingOf, isClassField } from '../value/fields';
import { hasGetter, hasSetter } from '../value/ownership';
import { isManaged } from '../value/stores';

/** Stands for the value of a property that is to be deleted. */
export const ABSENT = Symbol();

/**
 * Changes one property of `copy`, which is a copy of `parent`. Where that is an accessor, the value
 * lies elsewhere in the object, and is changed there. No setter runs, since it could reach state that
 * the copy shares with the input.
 *
 * A getter with no setter is only covered by an own property, unless `isRemoval` says that the old
 * value must not stay behind.
 */
export function changeInCopy(
  copy: Container,
  parent: Container,
  key: PropertyKey,
  value: unknown,
  path: PathInput,
  isRemoval = false,
): void {
  // Looking for a getter is slow, and a literal's own getters have become values in its copy.
  if (isBare(parent) || !hasGetter(parent, key)) {
    if (isRemoval) checkOwnJson(copy, key, value, path);
    changeOwn(copy, key, value);
    // An own property may have covered a field.
    if (value !== ABSENT || !isClassField(copy, key)) return;
  }
  const old = readOrNothing(parent, key);
  const change = changeOfField(copy, parent, key, value, isRemoval) ?? refuseField(path);
  checkJson(copy, key, old, value, path, change);
  change(copy, path);
}

/** An own `toJSON` may be an arrow function or a bound one, which goes on showing the original. */
export function checkOwnJson(
  copy: Container,
  key: PropertyKey,
  value: unknown,
  path: PathInput,
): void {
  // One that gives the value with no object to read it from is tied to another.
  if (hasOwn(copy, 'toJSON') && Object.is(shownInJson({ toJSON: copy.toJSON }, key), copy[key]))
    checkJson(copy, key, copy[key], value, path, (trial) => changeOwn(trial, key, value));
}

/** Refuses a `change` of `key` from `old` to `value` after which the JSON would still show `old`. */
function checkJson(
  copy: Container,
  key: PropertyKey,
  old: unknown,
  value: unknown,
  path: PathInput,
  change: (target: Container, path: PathInput) => void,
): void {
  if (typeof copy.toJSON !== 'function' || old === undefined || Object.is(old, value)) return;
  // A trial, since a batch that holds `copy` must find it whole after a refusal.
  const trial = copyParent(copy, path);
  change(trial, path);
  if (Object.is(shownInJson(trial, key), old)) refuseField(path);
}

/** Whether an object is an array, or a literal whose JSON is made of its properties. */
export function isBare(object: Container): boolean {
  return (
    Array.isArray(object) || (Object.getPrototypeOf(object) === Object.prototype && !object.toJSON)
  );
}

/** The way to change an accessor in a copy, if there is one. */
function changeOfField(
  copy: Container,
  parent: Container,
  key: PropertyKey,
  value: unknown,
  isRemoval: boolean,
): ((target: Container, path: PathInput) => void) | undefined {
  const isOwn = hasOwn(copy, key);
  const holder = isOwn ? parent : copy;
  const isSettable = hasSetter(holder, key);
  const backing =
    (isSettable || isRemoval) && !isManaged(holder) ? backingOf(holder, key) : undefined;
  // A primitive that is computed and cannot be set is kept nowhere, so covering it is enough.
  const isKept = isSettable || (isRemoval && isContainer(readOrNothing(parent, key)));
  if (!backing && !isOwn && isKept) return undefined;
  return (target, path) => {
    if (backing) changeBelow(target, backing, value, path);
    if (isOwn || !backing) changeOwn(target, key, value);
    // The getter may compute a value anew, or fail without its own.
    if (value === ABSENT && isClassField(target, key) && !(backing && readsNothing(target, key)))
      Object.defineProperty(target, key, { ...ownProperty(undefined), enumerable: false });
  };
}

function changeOwn(copy: Container, key: PropertyKey, value: unknown): void {
  if (value === ABSENT) delete copy[key];
  else define(copy, key, value);
}

/** Changes the property at `keys` of `copy`, and copies what lies between. */
function changeBelow(copy: Container, [key, ...rest]: Keys, value: unknown, path: PathInput): void {
  if (rest.length === 0) {
    changeOwn(copy, key, value);
    return;
  }
  const child = copyParent(Object(copy[key]), path);
  changeBelow(child, rest, value, path);
  define(copy, key, child);
}

/** A getter may fail on a copy, which lacks the state that only the original can reach. */
function readOrNothing(object: Container, key: PropertyKey): unknown {
  try {
    return object[key];
  } catch {
    return undefined;
  }
}

/** The getter runs on an heir, which takes whatever the getter may store. */
function readsNothing(object: Container, key: PropertyKey): boolean {
  try {
    return Object.create(object)[key] === undefined;
  } catch {
    return false;
  }
}

function shownInJson(object: Container, key: PropertyKey): unknown {
  try {
    return Object(Reflect.apply(Object(object.toJSON), object, ['']))[key];
  } catch {
    return undefined;
  }
}

export function refuseField(path: PathInput): never {
  throw new PathError(
    'INVALID_VALUE',
    path,
    'Cannot change this field in a copy, which would still hold the old value. Replace its object with a plain one, as from toJSON()',
  );
}
