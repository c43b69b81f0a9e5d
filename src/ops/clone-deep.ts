import type { PathInput } from '../../types/keys';
import type { PathOf } from '../../types/ops/paths';
import type { PerMatch } from '../../types/ops/results';
import type { Found } from '../../types/ops/target';
import { type Container, isContainer, isCopyable } from '../core/container';
import { copyParent } from '../core/copy-parent';
import { isDateValue } from './shared/kinds';
import { askEach } from './shared/read-each';

/**
 * Returns a deep copy of a value. Cycles and classes are kept, and functions are shared.
 *
 * @example
 * const draft = cloneDeep(app, 'settings');
 */
export function cloneDeep<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P>,
): PerMatch<P, Found<T, P>>;
export function cloneDeep(object: unknown, path: PathInput): unknown {
  return askEach(object, path, (value) => clone(value, path));
}

/** Each copy starts with the children of its original, and has them replaced when its turn comes. */
function clone(root: unknown, path: PathInput): unknown {
  const copies = new Map<unknown, unknown>();
  function copyOf(value: unknown): unknown {
    if (!isContainer(value)) return value;
    if (!copies.has(value)) copies.set(value, copyOne(value, path));
    return copies.get(value);
  }
  const top = copyOf(root);
  for (const [original, copy] of copies) {
    if (original instanceof Map && copy instanceof Map) {
      for (const [key, value] of original) copy.set(key, copyOf(value));
    } else if (original instanceof Set && copy instanceof Set) {
      for (const value of original) copy.add(copyOf(value));
    } else if (isCopyable(copy)) {
      for (const key of Reflect.ownKeys(copy)) copy[key] = copyOf(copy[key]);
    }
  }
  return top;
}

function copyOne(value: Container, path: PathInput): unknown {
  if (isCopyable(value)) return copyParent(value, path);
  const copy = copyBuiltin(value);
  if (!copy) return value;
  // An instance of a subclass keeps its class and its fields.
  return Object.setPrototypeOf(
    ArrayBuffer.isView(copy) ? copy : Object.assign(copy, value),
    Object.getPrototypeOf(value),
  );
}

/** A map or a set comes out empty. What has no case here cannot be copied, and is shared. */
function copyBuiltin(value: unknown): object | undefined {
  if (value instanceof Map) return new Map();
  if (value instanceof Set) return new Set();
  if (isDateValue(value)) return new Date(+value);
  if (value instanceof RegExp)
    return Object.assign(new RegExp(value), { lastIndex: value.lastIndex });
  if (value instanceof ArrayBuffer) return value.slice(0);
  if (value instanceof DataView)
    return new DataView(value.buffer.slice(0), value.byteOffset, value.byteLength);
  // All typed arrays share this method. `Buffer` has its own, which does not copy.
  return ArrayBuffer.isView(value) ? Uint8Array.prototype.slice.call(value) : undefined;
}
