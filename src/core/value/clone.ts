import type { PathInput } from '../../../types/core/path/keys';
import { type Container, define, isContainer, ownKeys } from './container';
import { checkPublic, copyGraph, copyParent, type Replace, replaceProperties } from './copy';
import { isNativePrototype, kindOf } from './kind';

/** The copier on all that is below a value, instances and built-ins too. */
export function clone(value: unknown, path: PathInput): unknown {
  return isContainer(value)
    ? copyGraph(value, (each) => copyOne(each, path), replaceChildren)
    : value;
}

/** What has no case here is shared: a function, an error, a promise and the like. */
function copyOne(source: Container, path: PathInput): Container | undefined {
  const kind = kindOf(source);
  if (kind === 'plain' || kind === 'array' || kind === 'instance') return copyParent(source, path);
  const copy = copyState(kind, source);
  if (!copy) return undefined;
  // A store's own class of map would tie the copy to the store.
  if ((kind === 'Map' || kind === 'Set') && !hasNativeSize(source)) return copy;
  // An instance of a subclass keeps its class and its fields.
  if (kind === 'URL' || kind === 'URLSearchParams') {
    // Node keeps a URL's state under symbols or in `#private` fields, and the copy has its own.
    for (const [key, field] of Object.entries(source)) define(copy, key, field);
  } else {
    checkPublic(source, path);
    if (!ArrayBuffer.isView(copy))
      for (const key of ownKeys(source)) define(copy, key, source[key]);
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(source));
}

/** A new built-in with the hidden state of `source`. Each cast is to what `kind` has shown it to be. */
function copyState(kind: string, source: object): Container | undefined;
function copyState(kind: string, source: object): object | undefined {
  switch (kind) {
    case 'Map':
      return new Map(source as Map<unknown, unknown>);
    case 'Set':
      return new Set(source as Set<unknown>);
    case 'Date':
      return new Date(+source);
    case 'RegExp': {
      const { lastIndex } = source as RegExp;
      return Object.assign(new RegExp(source as RegExp), { lastIndex });
    }
    case 'URL':
    case 'URLSearchParams':
      return Reflect.construct(Reflect.get(globalThis, kind), [`${source}`]);
    case 'ArrayBuffer':
      return (source as ArrayBuffer).slice(0);
    case 'DataView': {
      const { buffer, byteOffset, byteLength } = source as DataView;
      return new DataView(buffer.slice(0), byteOffset, byteLength);
    }
    case 'TypedArray':
      // All typed arrays share this method. `Buffer` has its own, which does not copy.
      return Uint8Array.prototype.slice.call(source);
    default:
      return undefined;
  }
}

/** Whether the entries of a map or a set are where the built-in class keeps them. */
function hasNativeSize(collection: object): boolean {
  let owner: object | null = collection;
  while (owner && !Object.hasOwn(owner, 'size')) owner = Object.getPrototypeOf(owner);
  return !!owner && isNativePrototype(owner);
}

const replaceChildren: Replace = (copy, copyOf) => {
  if (ArrayBuffer.isView(copy)) return;
  const kind = kindOf(copy);
  if (kind === 'URL' || kind === 'URLSearchParams')
    for (const key of Object.keys(copy)) copy[key] = copyOf(copy[key]);
  else replaceProperties(copy, copyOf);
  // The casts are to what the kind has shown. A subclass's own methods could have side effects.
  if (kind === 'Map') {
    const map = copy as unknown as Map<unknown, unknown>;
    for (const [key, value] of map) Map.prototype.set.call(map, key, copyOf(value));
  } else if (kind === 'Set') {
    const members = [...(copy as unknown as Set<unknown>)];
    Set.prototype.clear.call(copy);
    for (const member of members) Set.prototype.add.call(copy, copyOf(member));
  }
};
