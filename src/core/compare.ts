import { type Container, isContainer, ownKeys } from './container';
import { hasPrivateFields, kindOf } from './kind';

/** Deep equality, as lodash's `isEqual` has it. */
export function isEqual(left: unknown, right: unknown): boolean {
  return compare(left, right, false);
}

/**
 * Whether `value` holds all that `pattern` does, as lodash's `matches` compares: objects may have
 * more keys, and arrays, maps and sets more elements, in any order.
 */
export function isMatch(value: unknown, pattern: unknown): boolean {
  return compare(pattern, value, true);
}

/**
 * A comparison under way. It yields each pair that it depends on, and gets the answer back, so that
 * no depth needs recursion. A guess is a pair that may fail without failing the whole.
 */
type Comparison = Generator<[wanted: unknown, found: unknown, isGuess?: boolean], boolean, boolean>;

/** Remembering every guess that failed would take the square of the memory. */
const WORTH_REMEMBERING = 64;

function compare(wanted: unknown, found: unknown, partial: boolean): boolean {
  return glance(wanted, found) ?? compareDeeply(wanted, found, partial);
}

/** The answer, where that needs no look inside. */
function glance(wanted: unknown, found: unknown): boolean | undefined {
  if (wanted === found || Object.is(wanted, found)) return true;
  if (wanted == null || found == null || (typeof wanted !== 'object' && typeof found !== 'object'))
    return false;
  return undefined;
}

function compareDeeply(wanted: unknown, found: unknown, partial: boolean): boolean {
  /** A pair counts as equal from when it is met, so that cycles end and shared parts are compared once. */
  const answers = new Map<unknown, Map<unknown, boolean>>();
  const assumed: [Map<unknown, boolean>, unknown][] = [];
  const open = new Map<unknown, unknown>();
  let steps = 0;

  function* comparePair(left: unknown, right: unknown, isGuess?: boolean): Comparison {
    // As in lodash, two cycles must close at the same step.
    if (!isGuess && open.has(left)) return open.get(left) === right;
    const known = answers.get(left) ?? new Map();
    if (known.has(right)) return known.get(right);
    answers.set(left, known.set(right, true));
    const mark = assumed.push([known, right]) - 1;
    const start = steps;
    open.set(left, right);
    const same = yield* compareContents(Object(left), Object(right), partial);
    open.delete(left);
    if (!same) {
      // What was found equal since may have counted on this pair.
      for (const [each, key] of assumed.splice(mark)) each.delete(key);
      if (steps - start > WORTH_REMEMBERING) known.set(right, false);
    }
    return same;
  }

  const stack: [Comparison, isGuess?: boolean][] = [[comparePair(wanted, found)]];
  let same = true;
  for (; stack.length > 0; steps++) {
    const [comparison, isInGuess] = stack[stack.length - 1];
    const { done, value } = comparison.next(same);
    if (done) {
      stack.pop();
      same = value;
    } else {
      const [left, right, isGuess = isInGuess] = value;
      const answer = glance(left, right);
      if (answer === undefined) stack.push([comparePair(left, right, isGuess), isGuess]);
      else same = answer;
    }
  }
  return same;
}

/** Each cast is to what the kind has shown the value to be. */
function* compareContents(wanted: Container, found: Container, partial: boolean): Comparison {
  const [kind, otherKind] = [wanted, found].map((each) =>
    kindOf(each).replace('instance', 'plain'),
  );
  if (kind !== otherKind) return false;
  if (kind === 'plain') return yield* compareKeys(wanted, found, partial);
  if (kind === 'Error') return wanted.name === found.name && wanted.message === found.message;
  if (/^(Boolean|Date|Number|String|Symbol)$/.test(kind))
    return !!glance(wanted.valueOf(), found.valueOf());
  if (/^(RegExp|URL|URLSearchParams)$/.test(kind)) return `${wanted}` === `${found}`;
  if (/^(ArrayBuffer|DataView)$/.test(kind))
    return haveSameNumbers(bytesOf(wanted), bytesOf(found));
  if (!/^(array|TypedArray|Map|Set)$/.test(kind)) return false;

  const [left, right] = [wanted, found] as unknown as [unknown[], unknown[]];
  const size = kind === 'Map' || kind === 'Set' ? 'size' : 'length';
  const spare = Number(found[size]) - Number(wanted[size]);
  if (partial ? spare < 0 : spare !== 0) return false;
  if (kind === 'TypedArray') {
    if (wanted[Symbol.toStringTag] !== found[Symbol.toStringTag]) return false;
    if (haveSameNumbers(left, right)) return true;
    if (!partial) return false;
  }
  if (kind === 'Map') return yield* compareEntries(left as never, right as never);
  if (partial || kind === 'Set') return yield* compareInAnyOrder(left, right);
  for (let at = 0; at < left.length; at++) if (!(yield [left[at], right[at]])) return false;
  return true;
}

function* compareKeys(wanted: Container, found: Container, partial: boolean): Comparison {
  // A class that names itself, as a decimal does, is a value: a part of its digits is another number.
  if (wanted[Symbol.toStringTag] && kindOf(wanted) === 'instance') {
    if (hasPrivateFields(wanted)) return false;
    if (partial) return isEqual(wanted, found);
  }
  const keys = ownKeys(wanted);
  if (!partial && (keys.length !== ownKeys(found).length || !isSameClass(wanted, found)))
    return false;
  for (const key of keys)
    if (!(partial ? key in found : Object.hasOwn(found, key)) || !(yield [wanted[key], found[key]]))
      return false;
  return true;
}

/** Plain objects of all realms are of one class. As in lodash, an object of no class fits any. */
function isSameClass(left: object, right: object): boolean {
  const [one, other] = [left, right].map((value) => Object.getPrototypeOf(value)?.constructor);
  return (
    one === other ||
    !one ||
    !other ||
    [one, other].every((owner) => typeof owner !== 'function' || owner instanceof owner)
  );
}

/** A key that is no object can be looked up, which spares the search. */
function* compareEntries(wanted: Map<unknown, unknown>, found: Map<unknown, unknown>): Comparison {
  if ([...wanted.keys(), ...found.keys()].some(isContainer))
    return yield* compareInAnyOrder(wanted, found);
  for (const [key, value] of wanted)
    if (!found.has(key) || !(yield [value, found.get(key)])) return false;
  return true;
}

/** Primitives are counted, and only objects are searched for. */
function* compareInAnyOrder(wanted: Iterable<unknown>, found: Iterable<unknown>): Comparison {
  const missing = new Map<unknown, number>();
  const count = (element: unknown, change: number) =>
    missing.set(element, (missing.get(element) ?? 0) + change);
  const [sought, candidates]: unknown[][] = [[], []];
  for (const element of wanted) {
    const value = primitiveOf(element);
    if (isContainer(value)) sought.push(value);
    else count(value, 1);
  }
  for (const element of found) {
    const value = primitiveOf(element);
    if (isContainer(value)) candidates.push(value);
    else if (missing.get(value)) count(value, -1);
  }
  if ([...missing.values()].some(Boolean)) return false;
  // From the end, so that taking out a match in the same order moves nothing.
  candidates.reverse();
  for (const element of sought) {
    let at = candidates.length - 1;
    while (at >= 0 && !(yield [element, candidates[at], true])) at--;
    if (at < 0) return false;
    candidates.splice(at, 1);
  }
  return true;
}

function primitiveOf(value: unknown): unknown {
  return typeof value === 'object' && /^(Boolean|Number|String|Symbol)$/.test(kindOf(value))
    ? value?.valueOf()
    : value;
}

function haveSameNumbers(left: ArrayLike<unknown>, right: ArrayLike<unknown>): boolean {
  let at = 0;
  while (at < left.length && glance(left[at], right[at])) at++;
  return at === left.length && at === right.length;
}

function bytesOf(source: object): Uint8Array {
  // Its kind has shown it to be a view or a buffer.
  return ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source as ArrayBuffer);
}
