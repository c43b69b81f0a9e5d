import type { PathInput } from '../../../types/core/path/keys';
import type { Keys } from '../path/parse';
import { type Container, isContainer } from '../value/container';
import { Repeats } from '../value/repeats';
import { refuse } from '../write/guard';
import { keysToTry } from './children';
import { DeadEnds } from './dead-ends';
import { advanceHidden, hiddenKeys } from './hidden';
import { bottomUp, type DataPlace, placeBelow, rootPlace } from './place';
import { namesPrototype, type Plan } from './plan';
import { advance, type States, statesAt } from './states';

/** A container that the walk is inside. */
interface Level {
  place: DataPlace;
  node: Container;
  states: States;
  keys: Keys;
  /** How many of the keys are enumerable. The hidden ones come after them. */
  listed: number;
  next: number;
  /** The counts of matches, steps and doubts, and the mark of the dead ends, when it was entered. */
  matches: number;
  steps: number;
  doubts: number;
  mark: number;
  /** Whether a link back to it came with other states, with which it has not been searched. */
  isUnsearched: boolean;
}

/** Looking through this many ancestors is faster than keeping them in a map. */
const SHALLOW = 16;

/** The places that a plan matches, in document order. */
export function walk(root: unknown, plan: Plan, path: PathInput): DataPlace[] {
  return collect(root, plan, path, (place) => place);
}

/** The places that a selector is to delete. It may name `__proto__` where that is data. */
export function walkToDelete(root: unknown, plan: Plan, selector: PathInput): DataPlace[] {
  const places = walk(root, plan, selector);
  if (namesPrototype(plan) && !bottomUp(places).some(({ key }) => key === '__proto__'))
    refuse(selector);
  return places;
}

/** What `resultOf` makes of each match. It keeps its own stack, so any depth will do. */
export function collect<Result>(
  root: unknown,
  plan: Plan,
  path: PathInput,
  resultOf: (place: DataPlace) => Result,
): Result[] {
  const matches: Result[] = [];
  const levels: Level[] = [];
  const repeats = new Repeats('Name the levels in place of "**", or omit the links first');
  const deadEnds = new DeadEnds();
  let deepAncestors: Map<unknown, Level> | undefined;

  function ancestorAt(node: Container): Level | undefined {
    for (let depth = Math.min(levels.length, SHALLOW) - 1; depth >= 0; depth--)
      if (levels[depth].node === node) return levels[depth];
    return deepAncestors?.get(node);
  }

  function visit(place: DataPlace, states: States): void {
    const node = place.value;
    if (states[states.length - 1] === plan.length) matches.push(resultOf(place));
    if (states[0] === plan.length || !isContainer(node)) return;
    const ancestor = ancestorAt(node);
    if (ancestor) {
      deadEnds.doubts++;
      ancestor.isUnsearched ||=
        states !== ancestor.states && states.join() !== ancestor.states.join();
    } else if (!deadEnds.has(node, states)) enter(place, node, states);
  }

  function enter(place: DataPlace, node: Container, states: States): void {
    const keys = keysToTry(node, plan, states);
    // Most steps name no key, or only the one that was found, and are faster with no look at the class.
    const only = states.length === 1 ? plan[states[0]] : undefined;
    const isListed = only?.kind === 'key' ? keys.length > 0 : only?.named.length === 0;
    const hidden = isListed ? undefined : hiddenKeys(node, plan, states);
    const level: Level = {
      place,
      node,
      states,
      keys: hidden ? [...keys, ...hidden] : keys,
      listed: keys.length,
      next: 0,
      matches: matches.length,
      steps: repeats.steps,
      doubts: deadEnds.doubts,
      mark: deadEnds.mark,
      isUnsearched: false,
    };
    if (levels.length >= SHALLOW) deepAncestors = (deepAncestors ?? new Map()).set(node, level);
    levels.push(level);
    repeats.enter(node);
  }

  function leave(level: Level): void {
    deepAncestors?.delete(level.node);
    levels.pop();
    const isDead = matches.length === level.matches;
    if (!isDead || level.isUnsearched) deadEnds.forgetSince(level.mark);
    if (repeats.leave(level.node, level.steps) && isDead)
      deadEnds.add(level.node, level.states, deadEnds.doubts > level.doubts);
  }

  // As in `get`, an empty array of keys names nothing.
  if (plan.length > 0) visit(rootPlace(root), statesAt(plan, 0));
  while (levels.length > 0) {
    const level = levels[levels.length - 1];
    if (level.next === level.keys.length) {
      leave(level);
      continue;
    }
    const key = level.keys[level.next++];
    const states =
      level.next > level.listed
        ? advanceHidden(plan, level.states, key, level.node)
        : advance(plan, level.states, key, level.node);
    const before = matches.length;
    if (states) {
      const value = level.node[key];
      // Most of what a `**` passes is a primitive that does not match, and is faster with no place.
      if (isContainer(value) || states[states.length - 1] === plan.length)
        visit(placeBelow(level.place, key, value), states);
    }
    repeats.step(matches.length - before, path);
  }
  return matches;
}
