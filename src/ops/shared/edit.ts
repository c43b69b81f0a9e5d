import type { PathInput } from '../../../types/core/path/keys';
import { PathError } from '../../core/path/path-error';
import { bottomUp, containerAt, type DataPlace, keysTo } from '../../core/selector/place';
import { guardedPlan, type Plan, selectorPlan } from '../../core/selector/plan';
import { walk, walkToDelete } from '../../core/selector/walk';
import type { Container } from '../../core/value/container';
import { dataOf } from '../../core/value/ownership';
import { claimAt } from '../../core/write/claim';
import { checkStep, guardedKeys, keysToDelete } from '../../core/write/guard';
import { type Transaction, transact } from '../../core/write/transact';
import { write } from '../../core/write/write';
import { type MatchList, placeAt } from './matches';

/** The matches of an operation that changes data, and the transaction that it does so in. */
export interface Edit extends MatchList, Transaction {}

/** Runs `change` on the matches of a path, as one transaction. */
export function edit<Result>(
  root: unknown,
  path: PathInput,
  change: (edit: Edit) => Result,
): Result {
  const matches = guardedMatches(root, path);
  return transact((transaction) => change({ ...matches, ...transaction }));
}

/** The matches for an operation that changes data. A plain path reads as in `update`. */
export function guardedMatches(root: unknown, path: PathInput, toDelete = false): MatchList {
  const plan = selectorPlan(path);
  if (plan) {
    const places = toDelete
      ? walkToDelete(root, plan, path)
      : walk(root, guardedPlan(plan, path), path);
    return { path, isMany: true, places: checkSteps(places, path) };
  }
  const keys = toDelete ? keysToDelete(path, root) : guardedKeys(path, root);
  if (keys.length === 0) {
    throw new PathError(
      'INVALID_VALUE',
      path,
      'The path is empty. To change the root, pass an object that holds it',
    );
  }
  const place = placeAt(root, keys, path, (node, key) => {
    checkStep(node, key, path);
    return dataOf(node, key);
  });
  return { path, isMany: false, places: [place] };
}

/** `walk`, with the guard's check of each step on the way to a match. */
export function guardedWalk(root: unknown, plan: Plan, path: PathInput): DataPlace[] {
  return checkSteps(walk(root, plan, path), path);
}

function checkSteps(places: DataPlace[], path: PathInput): DataPlace[] {
  for (const { above, key } of bottomUp(places)) checkStep(above?.value, key, path);
  return places;
}

/** Stores a value at a place. A plain path gets its missing parents. */
export function store(place: DataPlace, value: unknown, { path, isMany, put }: Edit): void {
  if (!isMany) write(rootOf(place), keysTo(place), value, path, put);
  // A selector has come here through own keys only, so the write can start at the parent.
  else if (place.above) write(place.above.value, [place.key], value, path, put);
}

/** The container at a place, ready to be changed: one that is inherited is first replaced by a copy. */
export function claim(place: DataPlace, { path, isMany, put }: Edit): Container {
  return isMany ? containerAt(place) : claimAt(rootOf(place), keysTo(place), path, put);
}

function rootOf(place: DataPlace): unknown {
  let top = place;
  while (top.above) top = top.above;
  return top.value;
}
