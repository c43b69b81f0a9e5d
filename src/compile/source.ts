import type { PathInput } from '../../types/core/path/keys';
import { indexOf } from '../core/path/keys';
import type { Keys } from '../core/path/parse';

/**
 * The body of a function that returns the accessors for a path. They cover the common case, in which
 * the path runs through objects, and hand every other to the `plain` ones.
 */
export function sourceFor(path: PathInput, keys: Keys): string {
  const names = keys.map(literal);
  const parents = names.slice(0, -1);
  const last = names[names.length - 1];
  // Stores watch `in` and the length of an array, but not `hasOwn`.
  const isIndex = indexOf(keys[keys.length - 1]) >= 0;
  const isParsed = typeof path === 'string' && String(keys[0]) !== path;
  const isUnusual = `typeof root !== "object" || root === null${isParsed ? ` || ${JSON.stringify(path)} in root` : ''}`;
  const enter = (otherwise: string): string =>
    parents
      .map(
        (name) =>
          `if (!hasOwn(node, ${name}) || typeof (node = node[${name}]) !== "object" || node === null) return ${otherwise};`,
      )
      .join('\n');

  return `"use strict";
    return {
      get(root, fallback) {
        if (${isUnusual}) return plain.get(root, fallback);
        const value = root${names.map((name) => `?.[${name}]`).join('')};
        return value === undefined ? fallback : value;
      },
      has(root) {
        if (${isUnusual}) return plain.has(root);
        let node = root;
        ${enter('plain.has(root)')}
        return (${last} in node && hasOwn(node, ${last}) && ${isIndex ? '(!Array.isArray(node) || node.length > 0)' : 'true'}) || plain.has(root);
      },
      set(root, value) {
        if (${keys.includes('__proto__') || isUnusual}) return plain.set(root, value);
        let node = root;
        ${enter('plain.set(root, value)')}
        assign(node, ${last}, value, path);
        return root;
      },
    };`;
}

/** A key as source text: an escaped string literal, or for a symbol its place in `keys`. */
function literal(key: PropertyKey, depth: number): string {
  return typeof key === 'symbol' ? `keys[${depth}]` : JSON.stringify(`${key}`);
}
