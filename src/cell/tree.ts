import { toPublicKey } from '../core/path/keys';
import type { Keys } from '../core/path/parse';

/** The items that are filed under one path, and the branches for the keys that follow it. */
export interface Branch<Item> {
  readonly items: Set<Item>;
  /** An index is always a string here, however the path spelled it. */
  readonly children: Map<PropertyKey, Branch<Item>>;
}

export function createBranch<Item>(): Branch<Item> {
  return { items: new Set(), children: new Map() };
}

/** Files `item` under `keys`. Returns a function, to be called once, that removes it and the branches that it leaves bare. */
export function plant<Item>(root: Branch<Item>, keys: Keys, item: Item): () => void {
  const names = keys.map(toPublicKey);
  const trail = [root];
  for (const [depth, name] of names.entries()) {
    const child = trail[depth].children.get(name) ?? createBranch();
    trail[depth].children.set(name, child);
    trail.push(child);
  }
  trail[names.length].items.add(item);

  return () => {
    trail[names.length].items.delete(item);
    for (let depth = names.length; depth > 0; depth--) {
      if (trail[depth].items.size > 0 || trail[depth].children.size > 0) break;
      trail[depth - 1].children.delete(names[depth - 1]);
    }
  };
}
