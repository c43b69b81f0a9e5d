import type { PathInput } from '../../../types/core/path/keys';
import type { Keys } from '../path/parse';
import type { Container } from '../value/container';
import { deepCopy } from '../value/copy';
import { isPlainData } from '../value/kind';
import { owns } from '../value/ownership';
import type { Confirmed } from './confirm';

/** The part of a transaction that a claim needs. Only a confirmed one asks for the steps. */
export type Claimer = Pick<Confirmed, 'put'> & Partial<Pick<Confirmed, 'enter'>>;

/**
 * The container that a guarded read has found at `keys`, ready to be changed in place. What is
 * inherited on the way is first replaced by a copy, as in a write.
 */
export function claimAt(root: unknown, keys: Keys, path: PathInput, claimer: Claimer): Container {
  let node: Container = Object(root);
  let isCopy = false;
  for (const key of keys) [node, isCopy] = claimChild(node, key, isCopy, path, claimer);
  return node;
}

/**
 * One step of `claimAt`: the container at `key`, and whether it is part of a copy of inherited data.
 * Such a copy shares the instances in it, so these are copied when they are entered.
 */
export function claimChild(
  parent: Container,
  key: PropertyKey,
  isInCopy: boolean,
  path: PathInput,
  { put, enter }: Claimer,
): [child: Container, isCopy: boolean] {
  const child: Container = Object(parent[key]);
  if (owns(parent, key) && (!isInCopy || isPlainData(child))) {
    enter?.(parent, key, child, path);
    return [child, isInCopy];
  }
  const copy = deepCopy(child, path);
  put(parent, key, copy, path);
  // A store hands out its own view of what it was given. One that ignored the write has no copy.
  return [owns(parent, key) ? Object(parent[key]) : copy, true];
}
