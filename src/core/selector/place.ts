import type { Container } from '../value/container';

/** A location in the data. It links to the one above, so that making it costs the same at any depth. */
export interface DataPlace {
  /** The place of the parent. The root has none, and its key means nothing. */
  readonly above: DataPlace | undefined;
  readonly key: PropertyKey;
  readonly value: unknown;
  readonly depth: number;
}

export function rootPlace(value: unknown): DataPlace {
  return { above: undefined, key: '', value, depth: 0 };
}

export function placeBelow(above: DataPlace, key: PropertyKey, value: unknown): DataPlace {
  return { above, key, value, depth: above.depth + 1 };
}

/** The value of a place that a walk has found other places in. */
export function containerAt(place: DataPlace): Container {
  // A walk enters nothing else.
  return place.value as Container;
}

/** The keys from the root to a place. */
export function keysTo(place: DataPlace): PropertyKey[] {
  const keys: PropertyKey[] = [];
  for (let at = place; at.above; at = at.above) keys.push(at.key);
  return keys.reverse();
}

/** The places of one walk and all above them, each once: siblings in order, and then their parent. */
export function bottomUp(places: readonly DataPlace[]): DataPlace[] {
  const done: DataPlace[] = [];
  const open: DataPlace[] = [];
  for (const place of places) {
    const entered: DataPlace[] = [];
    for (let at: DataPlace | undefined = place; at && open[at.depth] !== at; at = at.above)
      entered.push(at);
    for (const left of open.splice(place.depth + 1 - entered.length).reverse()) done.push(left);
    for (const each of entered.reverse()) open.push(each);
  }
  return done.concat(open.reverse());
}

/** The keys of some places, in groups. */
export function keysBy<Group>(
  places: readonly DataPlace[],
  groupOf: (place: DataPlace) => Group,
): Map<Group, Set<PropertyKey>> {
  const groups = new Map<Group, Set<PropertyKey>>();
  for (const place of places) {
    const group = groupOf(place);
    groups.set(group, (groups.get(group) ?? new Set()).add(place.key));
  }
  return groups;
}
