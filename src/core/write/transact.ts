import type { PathInput } from '../../../types/core/path/keys';
import { PathError } from '../path/path-error';
import { type Container, ownProperty } from '../value/container';
import { hasSetter } from '../value/ownership';
import { refusesReflection } from '../value/stores';
import type { Tally } from './guard';
import { assign, type PutProperty, refuseFrozen } from './write';

export interface Transaction {
  /** Assigns one property through the guard. */
  put: PutProperty;
  /** Registers the way back from a change made by other means than `put`. */
  onUndo: (undo: () => void) => void;
}

/** A transaction, and the path that its errors name. */
export interface PathChange extends Transaction {
  path: PathInput;
}

/** Runs several changes as one: if `run` throws, those already made are undone, last first. */
export function transact<Result>(run: (transaction: Transaction) => Result): Result {
  const undos: (() => void)[] = [];
  const tally: Tally = {};
  const put: PutProperty = (parent, key, value, path) => {
    const undo = restorer(parent, key, value);
    // A path cannot hold this key, so it comes from data that is being copied, and stays data.
    if (key === '__proto__') defineProto(parent, value, path);
    else assign(parent, key, value, path, tally);
    undos.push(undo);
  };
  try {
    return run({ put, onUndo: (undo) => undos.push(undo) });
  } catch (error) {
    for (const undo of undos.reverse()) undo();
    throw error;
  }
}

/** Stores do not see a definition. The mark tells them of it, and shows a read-only view by not sticking. */
function defineProto(parent: Container, value: unknown, path: PathInput): void {
  if (refusesReflection(parent)) {
    throw new PathError(
      'INVALID_VALUE',
      path,
      'A draft cannot take a __proto__ key. Omit that key first',
    );
  }
  const mark = Symbol();
  if (Reflect.set(parent, mark, true) && !Object.hasOwn(parent, mark)) return;
  try {
    if (!Reflect.defineProperty(parent, '__proto__', ownProperty(value))) refuseFrozen(path);
  } finally {
    Reflect.deleteProperty(parent, mark);
  }
}

function restorer(parent: Container, key: PropertyKey, value: unknown): () => void {
  if (Array.isArray(parent) && key === 'length') {
    const { length } = parent;
    const start = typeof value === 'number' ? Math.max(value, 0) : 0;
    const cut = parent.slice(start);
    return () => {
      parent.length = length;
      cut.forEach((element, at) => {
        parent[start + at] = element;
      });
    };
  }
  const existed = Object.hasOwn(parent, key) || (key !== '__proto__' && hasSetter(parent, key));
  const previous = existed ? parent[key] : undefined;
  const length = Array.isArray(parent) ? parent.length : undefined;
  return () => {
    if (existed) Reflect.set(parent, key, previous);
    else Reflect.deleteProperty(parent, key);
    if (length !== undefined) Reflect.set(parent, 'length', length);
  };
}
