import { type Container, isContainer } from '../core/container';
import type { Keys } from '../core/parse';
import { keysToTry } from './children';
import { type Place, placeBelow, rootPlace } from './place';
import type { Plan } from './plan';
import { advance, type States, statesAt } from './states';

/** A container that the walk is inside. */
interface Level {
  place: Place;
  node: Container;
  states: States;
  keys: Keys;
  next: number;
}

/** Looking through this many ancestors is faster than keeping them in a set. */
const SHALLOW = 16;

/** The places that a plan matches, in document order. */
export function walk(root: unknown, plan: Plan): Place[] {
  return collect(root, plan, (place) => place);
}

/** What `resultOf` makes of each match. It keeps its own stack, so any depth will do. */
export function collect<Result>(
  root: unknown,
  plan: Plan,
  resultOf: (place: Place) => Result,
): Result[] {
  const matches: Result[] = [];
  const levels: Level[] = [];
  let deepAncestors: Set<unknown> | undefined;

  function isAncestor(node: Container): boolean {
    for (let depth = Math.min(levels.length, SHALLOW) - 1; depth >= 0; depth--)
      if (levels[depth].node === node) return true;
    return deepAncestors?.has(node) ?? false;
  }

  function visit(place: Place, states: States): void {
    const node = place.value;
    if (states[states.length - 1] === plan.length) matches.push(resultOf(place));
    if (states[0] === plan.length || !isContainer(node) || isAncestor(node)) return;
    if (levels.length >= SHALLOW) deepAncestors = (deepAncestors ?? new Set()).add(node);
    const keys = keysToTry(node, states.length === 1 ? plan[states[0]] : undefined);
    levels.push({ place, node, states, keys, next: 0 });
  }

  // As in `get`, an empty array of keys names nothing.
  if (plan.length > 0) visit(rootPlace(root), statesAt(plan, 0));
  while (levels.length > 0) {
    const level = levels[levels.length - 1];
    if (level.next === level.keys.length) {
      deepAncestors?.delete(level.node);
      levels.pop();
      continue;
    }
    const key = level.keys[level.next++];
    const states = advance(plan, level.states, key, level.node);
    if (states) visit(placeBelow(level.place, key, level.node[key]), states);
  }
  return matches;
}
