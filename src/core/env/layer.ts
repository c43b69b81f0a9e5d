import type { FieldIssue } from '../../../types/core/read/check';
import { describe, pathText } from '../path/format';
import { nearest } from '../path/nearest';
import { type DataPlace, keysTo } from '../selector/place';
import { type Container, define, hasOwn, isContainer } from '../value/container';
import { isPlainObject } from '../value/kind';
import { dataOf } from '../value/ownership';
import { type Conversion, convert } from './convert';
import type { Settings } from './settings';

/** Comparing two names takes the product of their lengths, so only this much of a stray one counts. */
const LONGEST_COMPARED = 200;

/** The layer that the variables of `env` make. Those that are of no use go into `issues`. */
export function layerOf(settings: Settings, env: Container, issues: FieldIssue[]): Container {
  const layer: Container = {};
  for (const [field, leaves] of settings) {
    const given = dataOf(env, field);
    if (given == null) continue;
    const conversions = leaves.map((leaf) => convertGiven(given, leaf.value));
    if (conversions.every(({ value, wanted }) => value === undefined && !wanted)) continue;
    const [{ value, wanted }] = conversions;
    const path = keysTo(leaves[0]);
    if (leaves.length > 1) issues.push({ field, path, message: ambiguity(leaves) });
    else if (wanted) issues.push({ field, path, message: `Expected ${wanted}` });
    else if (!store(layer, path, value)) issues.push({ field, path, message: overlap(path) });
  }
  return layer;
}

/** An issue for each variable that has the prefix, is not empty and fits no leaf. */
export function straysOf(settings: Settings, env: Container, prefix: string): FieldIssue[] {
  const known = [...settings.keys()];
  return Object.keys(env)
    .filter((name) => name.startsWith(prefix) && !settings.has(name) && (env[name] ?? '') !== '')
    .map((field) => {
      const meant = nearest(field.slice(0, LONGEST_COMPARED), known, Number.POSITIVE_INFINITY);
      const advice = meant === undefined ? '' : `. The nearest name is ${meant}`;
      return { field, path: [], message: `Fits no setting${advice}` };
    });
}

/** Bundlers and edge runtimes also put numbers, booleans and objects among their variables. */
function convertGiven(given: unknown, model: unknown): Conversion {
  return isContainer(given)
    ? { wanted: `text, but it holds ${describe(given)}` }
    : convert(String(given), model);
}

function ambiguity(leaves: DataPlace[]): string {
  const paths = leaves.map((leaf) => pathText(keysTo(leaf))).join(' and ');
  return `Fits ${paths}. Put __ between the keys, or give its path in names`;
}

function overlap(keys: PropertyKey[]): string {
  return `Sets ${pathText(keys)}, and another variable sets a part of that or what holds it. Unset one`;
}

/**
 * Returns false if it would replace an object by a leaf, or a leaf by an object. It is not the usual
 * writer, which refuses a `__proto__` that the base owns, and makes arrays for numeric keys.
 */
function store(layer: Container, keys: PropertyKey[], value: unknown): boolean {
  let parent = layer;
  for (const key of keys.slice(0, -1)) {
    const child = hasOwn(parent, key) ? parent[key] : {};
    if (!isPlainObject(child)) return false;
    define(parent, key, child);
    parent = child;
  }
  const last = keys[keys.length - 1];
  if (hasOwn(parent, last) && isPlainObject(parent[last])) return false;
  define(parent, last, value);
  return true;
}
