import type { PathInput } from '../../../types/core/path/keys';
import { PathError } from '../../core/path/path-error';
import { bottomUp, containerAt, type DataPlace, keysTo } from '../../core/selector/place';
import { guardedPlan, type Plan, selectorPlan } from '../../core/selector/plan';
import { walk, walkToDelete } from '../../core/selector/walk';
import type { Container } from '../../core/value/container';
import { dataOf } from '../../core/value/ownership';
import { claimAt } from '../../core/write/claim';
import { type Confirmed, transactConfirmed, writeConfirmed } from '../../core/write/confirm';
import { checkStep, guardedKeys, keysToDelete } from '../../core/write/guard';
import { type MatchList, placeAt } from './matches';

/** The matches of an operation that changes data, and the transaction that it does so in. */
export interface Edit extends MatchList, Confirmed {}

/** Runs `change` on the matches of a path, as one transaction. */
export function edit<Result>(
  root: unknown,
  path: PathInput,
  change: (edit: Edit) => Result,
): Result {
  const matches = guardedMatches(root, path);
  return transactConfirmed((transaction) => change(editOf(matches, transaction)));
}

/** Joins matches to a transaction, before it has changed anything. */
export function editOf(matches: MatchList, transaction: Confirmed): Edit {
  // A plain path is read again for each change, and tells of its steps then.
  if (matches.isMany) {
    const parents = new Set<DataPlace | undefined>();
    const places = bottomUp(matches.places);
    for (const { above } of places) parents.add(above);
    for (const place of places.reverse())
      if (parents.has(place)) enterPlace(place, matches.path, transaction);
  }
  return { ...matches, ...transaction };
}

/** Tells the transaction that the container at a place is about to change. */
export function enterPlace(
  { above, key, value }: DataPlace,
  path: PathInput,
  { enter }: Confirmed,
): void {
  enter(above?.value, key, value, path);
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
export function store(place: DataPlace, value: unknown, current: Edit): void {
  const { path, isMany } = current;
  if (!isMany) writeConfirmed(rootOf(place), keysTo(place), value, path, current);
  // A selector has come here through no inherited data, so the write can start at the parent.
  else if (place.above) writeConfirmed(place.above.value, [place.key], value, path, current);
}

/** The container at a place, ready to be changed: one that is inherited is first replaced by a copy. */
export function claim(place: DataPlace, current: Edit): Container {
  const { path, isMany } = current;
  return isMany ? containerAt(place) : claimAt(rootOf(place), keysTo(place), path, current);
}

function rootOf(place: DataPlace): unknown {
  let top = place;
  while (top.above) top = top.above;
  return top.value;
}
