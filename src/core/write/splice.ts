import type { PathInput } from '../../../types/core/path/keys';
import { copyElement } from '../value/close-gaps';
import { kindOf } from '../value/kind';
import { refuseIgnored, standsFor } from './confirm';
import type { PathChange } from './transact';
import { refuseFrozen } from './write';

/**
 * Removes `count` elements at `start` by the array's own methods, which stores watch for. Only these
 * elements are kept for the undo, so a shift costs what the engine's does.
 */
export function removeRun(
  list: unknown[],
  start: number,
  count: number,
  change: PathChange,
): unknown[] {
  checkShrinkable(list, start, count, change.path);
  const { length } = list;
  const removed = list.slice(start, start + count);
  try {
    // The engine moves nothing for `shift` on most arrays.
    if (start === 0 && count === 1) list.shift();
    else list.splice(start, count);
  } catch (error) {
    moveBackUp(list, start, removed, length, isRefusal(error));
    rethrow(error, change.path);
  }
  if (list.length === length) refuseIgnored(change.path);
  change.onUndo(() => insertAll(list, start, removed));
  return removed;
}

/** Adds elements before `start`, as `removeRun` removes them. */
export function insertRun(
  list: unknown[],
  start: number,
  added: unknown[],
  change: PathChange,
): void {
  checkResizable(list, change.path);
  for (let done = 0; done < added.length; done += MOST_SPREAD) {
    const [at, { length }] = [start + done, list];
    const some = added.slice(done, done + MOST_SPREAD);
    const movesFirst = at < length && !(length - 1 in list);
    try {
      list.splice(at, 0, ...some);
    } catch (error) {
      if (list.length > length || (movesFirst && isRefusal(error)))
        moveBackDown(list, at, some.length, length);
      rethrow(error, change.path);
    }
    if (list.length === length) refuseIgnored(change.path);
    change.onUndo(() => list.splice(at, list.length - length));
    // An array that grew may still have passed over an element, and left what was there.
    for (const [offset, value] of some.entries()) {
      const [now, displaced] = [list[at + offset], list[at + offset + some.length]];
      if (Object.is(now, displaced) && !standsFor(now, value)) refuseIgnored(change.path);
    }
  }
}

/** Gives each index of an array the element, or the hole, that `elements` has there. */
export function replaceElements(list: unknown[], elements: unknown[], change: PathChange): void {
  rewriteFrom(list, 0, change, (target) => {
    for (const index of target.keys()) copyElement(target, index, elements, index);
  });
}

/**
 * Runs `rewrite`, which may assign to every element from `start` on and calls no code of the user's,
 * so that it can be undone.
 */
export function rewriteFrom(
  list: unknown[],
  start: number,
  change: PathChange,
  rewrite: (list: unknown[]) => void,
): void {
  const { length } = list;
  const before = list.slice(start);
  change.onUndo(() => {
    Reflect.set(list, 'length', length);
    for (let at = start; at < length; at++) restore(list, at, before, at - start);
  });
  try {
    rewrite(list);
  } catch (error) {
    rethrow(error, change.path);
  }
  const isAsBefore = (other: unknown[]) =>
    other.length === length && before.every((each, at) => Object.is(each, other[start + at]));
  if (!isAsBefore(list)) return;
  // Either there was nothing to change, or the array ignored it. A plain one tells which.
  const plain = Array.from(list);
  rewrite(plain);
  if (!isAsBefore(plain)) refuseIgnored(change.path);
}

/** An object that takes no new keys can lose some, but could not get them back in an undo. */
export function checkResizable(container: object, path: PathInput): void {
  if (!Object.isExtensible(container)) refuseFrozen(path);
}

/** Refuses what could not be taken back: the loss of the last `count` places, or a move of a hole. */
export function checkShrinkable(
  list: unknown[],
  start: number,
  count: number,
  path: PathInput,
): void {
  if (!Object.getOwnPropertyDescriptor(list, 'length')?.writable) refuseFrozen(path);
  for (let at = list.length - count; at < list.length; at++)
    if (isPinned(list, at)) refuseFrozen(path);
  if (Object.isExtensible(list)) return;
  for (let at = start; at < list.length; at++) if (!(at in list)) refuseFrozen(path);
}

/** The caller's arguments are still on the stack, and spreading them all again could overflow it. */
const MOST_SPREAD = 1000;

function insertAll(list: unknown[], start: number, elements: unknown[]): void {
  for (let at = 0; at < elements.length; at += MOST_SPREAD)
    list.splice(start + at, 0, ...elements.slice(at, at + MOST_SPREAD));
  for (const at of elements.keys()) if (!(at in elements)) delete list[start + at];
}

/** Elements move down from `start` on, so those before the one that refused must move back up. */
function moveBackUp(
  list: unknown[],
  start: number,
  removed: unknown[],
  length: number,
  isRefused: boolean,
): void {
  const count = removed.length;
  const end = length - count;
  let stop = start;
  while (stop < end && takes(list, stop, stop + count in list)) stop++;
  if (stop === end) {
    // No index refused. Either a store threw before it began, or a proxy would not let the end go.
    const hasBegun = isRefused || removed.some((each, at) => !Object.is(each, list[start + at]));
    const hasMovedAll =
      end === start || !(length - 1 in list) || Object.is(list[end - 1], list[length - 1]);
    stop = hasBegun && hasMovedAll ? length : start;
  }
  for (let at = stop - 1; at >= start + count; at--) restore(list, at, list, at - count);
  for (let at = start; at < Math.min(start + count, stop); at++)
    restore(list, at, removed, at - start);
}

/** Elements move up from the end on, so those after the one that refused must move back down. */
function moveBackDown(list: unknown[], start: number, count: number, length: number): void {
  let stop = length - 1;
  while (stop >= start + count && takes(list, stop, stop - count in list)) stop--;
  for (let at = stop < start + count ? start : stop + 1; at < length; at++)
    restore(list, at, list, at + count);
  Reflect.set(list, 'length', length);
}

/** Whether an index takes a value, or else a hole. Assigning what is there finds out, and changes nothing. */
function takes(list: unknown[], index: number, isValue: boolean): boolean {
  if (!(index in list)) return true;
  try {
    return isValue ? Reflect.set(list, index, list[index]) : !isPinned(list, index);
  } catch {
    return false;
  }
}

function isPinned(list: unknown[], index: number): boolean {
  return Object.getOwnPropertyDescriptor(list, index)?.configurable === false;
}

function restore(list: unknown[], index: number, source: unknown[], from: number): void {
  if (!(from in source)) Reflect.deleteProperty(list, index);
  // An index that refused the change would refuse this too.
  else if (!(index in list && Object.is(list[index], source[from])))
    Reflect.set(list, index, source[from]);
}

/** The methods of an array from another realm throw that realm's `TypeError`. */
function isRefusal(error: unknown): boolean {
  return kindOf(error) === 'Error' && Object(error).name === 'TypeError';
}

function rethrow(error: unknown, path: PathInput): never {
  if (isRefusal(error)) refuseFrozen(path);
  throw error;
}
