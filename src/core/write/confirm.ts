import type { PathInput } from '../../../types/core/path/keys';
import type { Keys } from '../path/parse';
import { PathError } from '../path/path-error';
import { isEqual, isMatch } from '../value/compare';
import { type Container, isContainer } from '../value/container';
import { isClassField } from '../value/fields';
import { isPlainObject, kindOf } from '../value/kind';
import { dataOf, hasGetter, hasSetter, owns } from '../value/ownership';
import { type Transaction, transact } from './transact';
import { type Choose, write } from './write';

/** A transaction that reads back what it writes. */
export interface Confirmed extends Transaction {
  /** Tells of a step to a container that is about to change, or that holds one. */
  enter: (parent: unknown, key: PropertyKey, child: unknown, path: PathInput) => void;
}

/** The refusal of a change that an object passed over in silence. */
export class NotStored extends PathError {}

export function refuseIgnored(path: PathInput): never {
  throw new NotStored(
    'INVALID_VALUE',
    path,
    "The object did not keep the change, as a read-only view does not. Use the store's own setter, or a copy",
  );
}

/** A step that gives a new object at each read: a copy, or a view that passes changes on. */
interface FreshStep {
  parent: Container;
  key: PropertyKey;
  child: Container;
  path: PathInput;
}

/** `transact`, which also throws, and undoes the rest, if a change did not reach the data. */
export function transactConfirmed<Result>(run: (transaction: Confirmed) => Result): Result {
  // By child. Most calls meet none.
  let fresh: Map<unknown, FreshStep> | undefined;
  return transact(({ put, onUndo }) => {
    const result = run({
      onUndo,
      put(parent, key, value, path) {
        const before = owns(parent, key) && key !== '__proto__' ? parent[key] : undefined;
        put(parent, key, value, path);
        if (!isStored(parent, key, value, before)) refuseIgnored(path);
        // What was read here earlier has been replaced, and need not be found again.
        for (const step of fresh?.size && isContainer(before) ? fresh.values() : [])
          if (step.parent === parent && step.key === key) fresh?.delete(step.child);
      },
      enter(parent, key, child, path) {
        if (!isContainer(parent) || !isContainer(child) || !owns(parent, key)) return;
        if (fresh?.has(parent) || parent[key] !== child)
          fresh = (fresh ?? new Map()).set(child, { parent, key, child, path });
      },
    });
    if (fresh) checkReached(fresh);
    return result;
  });
}

/** The guarded writer as a part of a confirmed transaction. */
export function writeConfirmed(
  root: unknown,
  keys: Keys,
  value: unknown,
  path: PathInput,
  { put, enter }: Confirmed,
  choose?: Choose,
): void {
  write(root, keys, value, path, put, (found, key, parent) => {
    enter(parent, key, found, path);
    return choose?.(found, key, parent);
  });
}

/** An object may wrap or convert what it is given, so any change counts, as does an equal value. */
function isStored(parent: Container, key: PropertyKey, value: unknown, before: unknown): boolean {
  const now = owns(parent, key) ? parent[key] : undefined;
  if (Object.is(now, value)) return true;
  // A setter with no getter cannot be asked.
  if (hasSetter(parent, key) && !hasGetter(parent, key)) return true;
  if (!owns(parent, key)) return false;
  if (!isContainer(now)) {
    if (!isContainer(value)) return !Object.is(now, before) || standsFor(now, value);
    // `process.env` and typed arrays keep nothing of an object. Vue holds a ref, and reads its value.
    return hasSetter(parent, key)
      ? !Object.is(now, before)
      : Object.getOwnPropertyDescriptor(parent, key)?.value === value;
  }
  const isSame = now === before || (now !== parent[key] && looksSame(now, before));
  return !isSame || isEqual(now, value) || (isClassField(parent, key) && wasFilled(now, value));
}

/** Whether `now` is `value`, or what a store, `process.env` or an array of floats makes of it. */
export function standsFor(now: unknown, value: unknown): boolean {
  if (isContainer(now) || isContainer(value)) return isEqual(now, value);
  return String(now) === String(value) || (typeof value === 'number' && now === Math.fround(value));
}

/** A setter may put the fields of a plain object into the object that it already has. */
function wasFilled(now: Container, value: unknown): boolean {
  return (
    isPlainObject(value) &&
    (kindOf(now) === 'instance' || (Object.keys(value).length > 0 && isMatch(now, value)))
  );
}

/** Reads each step again. A view shows the changes that were made through another, and a copy does not. */
function checkReached(steps: Map<unknown, FreshStep>): void {
  const again = new Map<unknown, unknown>();
  for (const { parent, key, child, path } of steps.values()) {
    const now = dataOf(again.has(parent) ? again.get(parent) : parent, key);
    again.set(child, now);
    // The call itself may have taken the key away.
    if (owns(parent, key) && !looksSame(now, child)) {
      throw new NotStored(
        'INVALID_VALUE',
        path,
        'A getter on the path gives a copy, so the change would be lost. Change that copy, and assign it',
      );
    }
  }
}

/** `isEqual` would never end on a cycle of views, which are new objects at each read. */
const LEVELS_COMPARED = 4;

function looksSame(one: unknown, other: unknown, levels = LEVELS_COMPARED): boolean {
  if (Object.is(one, other)) return true;
  if (!isContainer(one) || !isContainer(other)) return false;
  if (levels === 0) return true;
  if (kindOf(one) === 'Date') return isEqual(one, other);
  if (Array.isArray(one) && one.length !== other.length) return false;
  const [keys, otherKeys] = [Object.keys(one), Object.keys(other)];
  return (
    keys.length === otherKeys.length &&
    keys.every((key, at) => key === otherKeys[at] && looksSame(one[key], other[key], levels - 1))
  );
}
