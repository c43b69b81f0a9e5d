import { toPublicKey } from '../core/path/keys';
import type { Keys } from '../core/path/parse';
import { childOf } from '../core/value/container';
import { isPlainObject } from '../core/value/kind';
import type { Branch } from './tree';

/** A branch, with the value at its path before and after the change. */
type BranchValues<Item> = [branch: Branch<Item>, before: unknown, after: unknown];

/**
 * The items whose value differs between two roots. It follows each written path down, and looks to
 * the side only where the write can have changed more than its own key.
 */
export function collectChanged<Item>(
  tree: Branch<Item>,
  before: unknown,
  after: unknown,
  written: Keys[],
): Set<Item> {
  const found = new Set<Item>();
  // Many writes of a batch may pass one branch. Each branch is taken, and searched, only once.
  const taken = new Set<Branch<Item>>();
  const searched = new Set<Branch<Item>>();

  function take(branch: Branch<Item>): void {
    if (branch.items.size === 0 || taken.has(branch)) return;
    taken.add(branch);
    for (const item of branch.items) found.add(item);
  }

  /** Compares all below a branch, as far down as the values differ. */
  function search(top: BranchValues<Item> | undefined): void {
    const waiting = top ? [top] : [];
    for (const place of waiting) {
      const [branch] = place;
      take(branch);
      if (branch.children.size === 0 || searched.has(branch)) continue;
      searched.add(branch);
      for (const key of branch.children.keys()) {
        const child = changedChild(place, key);
        if (child) waiting.push(child);
      }
    }
  }

  for (const keys of written) {
    let place: BranchValues<Item> | undefined = [tree, before, after];
    for (let depth = 0; place && depth < keys.length; depth++) {
      const [branch, old, fresh] = place;
      if (branch.children.size === 0 || !hasOnlyData(old, fresh)) break;
      if (Array.isArray(fresh)) {
        // The length follows the elements, and a shorter one cuts them off.
        if (keys[depth] === 'length') break;
        search(changedChild(place, 'length'));
      }
      take(branch);
      place = changedChild(place, toPublicKey(keys[depth]));
    }
    search(place);
  }
  return found;
}

/**
 * Whether a parent stayed a plain object or a plain array. Any other may have a getter that depends
 * on the written key, and a parent that the write made brings inherited members with it.
 */
export function hasOnlyData(before: unknown, after: unknown): boolean {
  return Array.isArray(after)
    ? // Unlike the prototype of a subclass, `Array.prototype` is an array, in every realm.
      Array.isArray(before) && Array.isArray(Object.getPrototypeOf(after))
    : isLiteral(before) && isLiteral(after);
}

// Most parents are literals of this realm, which spares them the walk of the prototype chain.
function isLiteral(value: unknown): boolean {
  return (
    (value != null && Object.getPrototypeOf(value) === Object.prototype) || isPlainObject(value)
  );
}

/** The comparison one key down, if something is filed there and the values differ. */
function changedChild<Item>(
  [branch, before, after]: BranchValues<Item>,
  key: PropertyKey,
): BranchValues<Item> | undefined {
  const child = branch.children.get(key);
  if (!child) return undefined;
  const old = before == null ? undefined : childOf(before, key);
  const fresh = after == null ? undefined : childOf(after, key);
  return Object.is(old, fresh) ? undefined : [child, old, fresh];
}
