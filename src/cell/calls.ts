// Each function of a cell may be passed alone, and whoever calls it back may add arguments: Vue's
// `watch` adds the previous value and a function. These keep such a value from being taken for a path.

import type { CellListener } from '../../types/cell/create-cell';
import type { PathInput } from '../../types/core/path/keys';
import { describe } from '../core/path/format';
import { indexOf, keysOf } from '../core/path/keys';
import { PathError } from '../core/path/path-error';
import { hasOwn, isContainer } from '../core/value/container';

/** Names the mark on the `set` of a cell. The symbol is registered, so that the ESM and the CommonJS build agree on it. */
const SET = 'keytrail.cell.set';

export function markAsSet(set: object): object {
  return Object.defineProperty(set, Symbol.for(SET), { value: true });
}

/** The `set` of a cell is given the next value alone, since it would take two for a path and a value. */
export function fitted(listener: CellListener<unknown>): CellListener<unknown> {
  return Symbol.for(SET) in listener
    ? (next) => Reflect.apply(listener, undefined, [next])
    : listener;
}

/** Refuses what would else become a key such as `'undefined'` or `'[object Object]'`. */
export function checkPath(path: unknown, method: string): asserts path is PathInput {
  if (!isPath(path)) refuseCall(`Cannot use ${describePath(path)} as the path`, method);
}

/** Whether the arguments of `set` begin with the whole value, for a cell that holds `current`. */
export function setsWhole(args: unknown[], current: unknown): boolean {
  if (args.length === 1) return true;
  const [first, second] = args;
  const areLists = Array.isArray(first) && Array.isArray(current);
  if (args.length > 2) {
    if (!isPath(first) || !isContainer(current) || areLists) return true;
    if (!(keysOf(first, current)[0] in current)) refuseUnclear();
  } else if (areLists && Array.isArray(second)) {
    // The next and the previous value of a list of strings or numbers look like a path and a value.
    const areTexts = [first, second, current].flat().every((each) => typeof each === 'string');
    const isPrevious = second === current && !second.some(Array.isArray);
    if (isPrevious || (areTexts && indexOf(first[0]) < 0)) refuseUnclear();
  }
  return false;
}

function refuseUnclear(): never {
  refuseCall('Cannot tell whether the first argument is a path or the whole value', 'set');
}

function refuseCall(problem: string, method: string): never {
  throw new PathError(
    'INVALID_VALUE',
    [],
    `${problem}. If ${method} is a callback that is given extra arguments, wrap it in an arrow function`,
  );
}

function describePath(path: unknown): string {
  return Array.isArray(path)
    ? `an array that holds ${describe(path.find((key) => !isKey(key)))}`
    : describe(path);
}

function isPath(path: unknown): path is PathInput {
  if (Array.isArray(path)) return path.findIndex((key) => !isKey(key)) < 0;
  return isContainer(path)
    ? /String|Number|Symbol/.test({}.toString.call(path))
    : isKey(path) && typeof path !== 'boolean';
}

/** As in lodash, an object that has a text of its own, such as an id, may be a key in an array. */
function isKey(key: unknown): boolean {
  if (!isContainer(key)) return key != null;
  if (typeof key === 'function' || typeof key.toString !== 'function') return false;
  // The `toString` that gives `[object Object]` is that of `Object.prototype`, of whichever realm.
  let owner = key;
  while (!hasOwn(owner, 'toString') && Object.getPrototypeOf(owner))
    owner = Object.getPrototypeOf(owner);
  return !hasOwn(owner, 'isPrototypeOf') && (!Array.isArray(key) || key.every(isKey));
}
