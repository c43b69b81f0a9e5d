import type { PathInput } from '../../../types/core/path/keys';
import { isContainer, isEnumerable } from '../value/container';
import { isHidden } from '../value/fields';
import { track } from '../value/track';
import { keyInList, keysToTry } from './children';
import { hiddenKeys } from './hidden';
import { type DataPlace, placeBelow, rootPlace } from './place';
import type { Plan } from './plan';
import { DEEP } from './steps';
import { collect } from './walk';

/** A place that lacks the rest of a plan, from the step `lacks` on. */
export interface Shortfall extends DataPlace {
  readonly lacks: number;
}

/** From this many places on, a wildcard could multiply them past the limits. */
const MANY = 1000;

/**
 * The matches of a plan in document order, and among them the places where it stops short, which the
 * usual walk passes over. From a `**` on the plan is a search, and nothing falls short.
 */
export function expectAll(root: unknown, plan: Plan, path: PathInput): (DataPlace | Shortfall)[] {
  let at = endOfKeys(plan, 0);
  let places = [followKeys(rootPlace(root), plan, 0, at)];
  while (at < plan.length) {
    const isSearch = plan[at] === DEEP;
    const end = isSearch ? plan.length : endOfKeys(plan, at + 1);
    // The usual walk throws where the data links to the same objects in too many ways.
    if (places.length > (isSearch ? 1 : MANY))
      collect(root, plan.slice(0, isSearch ? end : at + 1), path, () => 0);
    const next: DataPlace[] = [];
    for (const place of places) {
      if (isShortfall(place)) next.push(place);
      else if (
        !(isSearch ? search(place, plan, at, next, path) : fanOut(place, plan, at, end, next))
      )
        next.push(shortfall(place, at));
    }
    places = next;
    at = end;
  }
  return places;
}

export function isShortfall(place: DataPlace): place is Shortfall {
  return 'lacks' in place;
}

/** Whether the value of a place is also that of one above it. No selector enters such a link. */
export function linksBack({ above, value }: DataPlace): boolean {
  for (let at = above; at; at = at.above) if (at.value === value) return true;
  return false;
}

function shortfall({ above, key, value, depth }: DataPlace, lacks: number): Shortfall {
  return { above, key, value, depth, lacks };
}

/** The first step from `start` on that is no plain key. */
function endOfKeys(plan: Plan, start: number): number {
  let end = start;
  while (end < plan.length && plan[end].kind === 'key') end++;
  return end;
}

/** The place that the plain keys between two steps lead to, or the one that lacks the next of them. */
function followKeys(from: DataPlace, plan: Plan, start: number, end: number): DataPlace {
  let place = from;
  for (let at = start; at < end; at++) {
    const node = place.value;
    const key = plan[at].named[0];
    if (
      !isContainer(node) ||
      linksBack(place) ||
      !(isEnumerable(node, key) || isHidden(node, key))
    ) {
      track(node, key);
      return shortfall(place, at);
    }
    place = placeBelow(place, Array.isArray(node) ? keyInList(node, key) : key, node[key]);
  }
  return place;
}

/**
 * Adds to `found` where the wildcard at the step `at`, and the keys from there to `end`, lead from
 * `place`. Returns whether the place has what the wildcard needs.
 */
function fanOut(
  place: DataPlace,
  plan: Plan,
  at: number,
  end: number,
  found: DataPlace[],
): boolean {
  const node = place.value;
  const { kind, accepts } = plan[at];
  if (!isContainer(node) || linksBack(place)) return false;
  const before = found.length;
  const states = [at];
  const listed = keysToTry(node, plan, states);
  const hidden = hiddenKeys(node, plan, states);
  for (const key of hidden ? [...listed, ...hidden] : listed)
    if (accepts(key, node))
      found.push(followKeys(placeBelow(place, key, node[key]), plan, at + 1, end));
  // A list or a dictionary may be empty, but one of a choice of keys must be there.
  return kind === 'elements' ? Array.isArray(node) : kind !== 'choice' || found.length > before;
}

/** `fanOut` for all the steps from a `**` on. */
function search(
  place: DataPlace,
  plan: Plan,
  at: number,
  found: DataPlace[],
  path: PathInput,
): boolean {
  if (!isContainer(place.value) && at < plan.length - 1) return false;
  const moved = new Map<DataPlace, DataPlace>();
  for (const match of collect(place.value, plan.slice(at), path, (each) => each)) {
    // The walk took `place` for the root, so its places are put below the real one.
    const unmoved: DataPlace[] = [];
    let top = match;
    for (; top.above && !moved.has(top); top = top.above) unmoved.push(top);
    let below = moved.get(top) ?? place;
    for (const each of unmoved.reverse()) {
      below = placeBelow(below, each.key, each.value);
      moved.set(each, below);
    }
    found.push(below);
  }
  return true;
}
