import { type Container, hasOwn, isContainer, ownKeys } from './container';
import { hasPrivateFields, isPlainObject, kindOf, type ValueKind } from './kind';

/** Deep equality, as lodash's `isEqual` has it. */
export function isEqual(left: unknown, right: unknown): boolean {
  return glance(left, right) ?? compareDeeply(left, right, false);
}

/**
 * Whether `value` holds all that `pattern` does, as lodash's `matches` compares: objects may have
 * more keys, and arrays, maps and sets more elements, in any order.
 */
export function isMatch(value: unknown, pattern: unknown): boolean {
  return glance(pattern, value) ?? skim(pattern, value) ?? compareDeeply(pattern, value, true);
}

/**
 * A comparison under way. It yields each pair that it depends on, and gets the answer back, so that
 * no depth needs recursion. A guess is a pair that may fail without failing the whole.
 */
type Comparison = Generator<[wanted: unknown, found: unknown, isGuess?: boolean], boolean, boolean>;

/** The comparison of one pair. It yields each that must end before it, and gets the answer back. */
type PairComparison = Generator<PairComparison, boolean, boolean>;

/** Comparing this much again costs less than remembering it. */
const WORTH_REMEMBERING = 64;

/** The work done by all comparisons. How far it rises during one is the size of that one. */
let steps = 0;

/** The answer, where that needs no look inside. */
function glance(wanted: unknown, found: unknown): boolean | undefined {
  if (wanted === found || Object.is(wanted, found)) return true;
  if (wanted == null || found == null || (typeof wanted !== 'object' && typeof found !== 'object'))
    return false;
  return undefined;
}

/**
 * The answer for a small pattern of plain objects. Most are such, and are matched against each element
 * of a list, where setting up `compareDeeply` would cost ten times the work.
 */
function skim(pattern: unknown, value: unknown): boolean | undefined {
  const pairs = [[pattern, value]];
  for (const [wanted, found] of pairs) {
    if (pairs.length > WORTH_REMEMBERING || !isPlainObject(wanted) || !isPlainObject(found))
      return undefined;
    for (const key of ownKeys(wanted)) {
      if (!(key in found)) return false;
      const left = wanted[key];
      const right = found[key];
      const answer = glance(left, right);
      if (answer === false) return false;
      if (!answer) pairs.push([left, right]);
    }
  }
  return true;
}

function compareDeeply(wanted: unknown, found: unknown, partial: boolean): boolean {
  /** A pair counts as equal from when it is met, so that cycles end and shared parts are compared once. */
  const answers = new Map<unknown, Map<unknown, boolean>>();
  const assumed: [Map<unknown, boolean>, unknown][] = [];
  const open = new Map<unknown, unknown>();

  function* comparePair(left: unknown, right: unknown, isGuess?: boolean): PairComparison {
    // As in lodash, two cycles must close at the same step.
    if (!isGuess && open.has(left)) return open.get(left) === right;
    const answer = answers.get(left)?.get(right);
    if (answer !== undefined) return answer;
    const start = steps;
    const contents = compareContents(Object(left), Object(right), partial);
    if (typeof contents === 'boolean') return contents;
    let next = contents.next();
    // A small object of primitives ends at once, and is faster with no record made and dropped.
    if (next.done && steps - start <= WORTH_REMEMBERING) return next.value;
    const known = answers.get(left) ?? new Map();
    answers.set(left, known.set(right, true));
    const mark = assumed.push([known, right]) - 1;
    open.set(left, right);
    for (; !next.done; steps++) {
      const [one, other, isInGuess = isGuess] = next.value;
      next = contents.next(glance(one, other) ?? (yield comparePair(one, other, isInGuess)));
    }
    const same = next.value;
    open.delete(left);
    const isLarge = steps - start > WORTH_REMEMBERING;
    // What was found equal since may have counted on this pair.
    if (!same || !isLarge) for (const [each, key] of assumed.splice(mark)) each.delete(key);
    if (isLarge) known.set(right, same);
    if (known.size === 0) answers.delete(left);
    return same;
  }

  const stack = [comparePair(wanted, found)];
  let same = true;
  while (stack.length > 0) {
    const { done, value } = stack[stack.length - 1].next(same);
    if (done) {
      stack.pop();
      same = value;
    } else stack.push(value);
  }
  return same;
}

function compareContents(
  wanted: Container,
  found: Container,
  partial: boolean,
): Comparison | boolean {
  const kind = shapeOf(wanted);
  if (kind !== shapeOf(found)) return false;
  if (kind === 'plain') return compareKeys(wanted, found, partial);
  // The casts are to what the kind has shown.
  if (/^(array|TypedArray|Map|Set)$/.test(kind))
    return compareElements(kind, wanted as Elements, found as Elements, partial);
  if (kind === 'Error') return wanted.name === found.name && wanted.message === found.message;
  if (/^(Boolean|Date|Number|String|Symbol)$/.test(kind))
    return !!glance(wanted.valueOf(), found.valueOf());
  if (/^(RegExp|URL|URLSearchParams)$/.test(kind)) return `${wanted}` === `${found}`;
  return /^(ArrayBuffer|DataView)$/.test(kind) && haveSameNumbers(bytesOf(wanted), bytesOf(found));
}

/** An instance is compared by its keys, as a plain object is. */
function shapeOf(value: Container): ValueKind {
  const kind = kindOf(value);
  return kind === 'instance' ? 'plain' : kind;
}

/** A map, a set or a list. Each is used only in the ways that its kind allows. */
type Elements = Container & ArrayLike<unknown> & Map<unknown, unknown>;

function compareElements(
  kind: ValueKind,
  wanted: Elements,
  found: Elements,
  partial: boolean,
): Comparison | boolean {
  const size = kind === 'Map' || kind === 'Set' ? 'size' : 'length';
  if (partial ? found[size] < wanted[size] : found[size] !== wanted[size]) return false;
  if (kind === 'Map') {
    // A key that is no object can be looked up, which spares the search.
    return [...wanted.keys(), ...found.keys()].some(isContainer)
      ? compareInAnyOrder(wanted, found)
      : compareEntries(wanted, found);
  }
  if (kind === 'TypedArray') {
    if (wanted[Symbol.toStringTag] !== found[Symbol.toStringTag]) return false;
    return haveSameNumbers(wanted, found) || (partial && compareInAnyOrder(wanted, found));
  }
  if (partial) return compareInAnyOrder(wanted, found);
  return kind === 'Set'
    ? compareInAnyOrder(onlyIn(wanted, found), onlyIn(found, wanted))
    : compareInOrder(wanted, found);
}

/** The members that two sets share need no search. */
function onlyIn(members: Elements, others: Elements): unknown[] {
  return [...members.keys()].filter((member) => !others.has(member));
}

function* compareInOrder(wanted: ArrayLike<unknown>, found: ArrayLike<unknown>): Comparison {
  for (let at = 0; at < wanted.length; at++) if (!(yield [wanted[at], found[at]])) return false;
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
  for (let at = 0; at < keys.length; at++, steps++) {
    const key = keys[at];
    if (!(partial ? key in found : hasOwn(found, key))) return false;
    const left = wanted[key];
    const right = found[key];
    // Most values are primitives, and a glance is many times faster than a `yield`.
    if (!(glance(left, right) ?? (yield [left, right]))) return false;
  }
  return true;
}

/** Plain objects of all realms are of one class. As in lodash, an object of no class fits any. */
function isSameClass(left: object, right: object): boolean {
  const one = Object.getPrototypeOf(left)?.constructor;
  const other = Object.getPrototypeOf(right)?.constructor;
  return (
    one === other ||
    !one ||
    !other ||
    // `process.env` is a plain object, though it has a constructor of its own.
    (isPlainObject(left) && isPlainObject(right)) ||
    [one, other].every((owner) => typeof owner !== 'function' || owner instanceof owner)
  );
}

function* compareEntries(wanted: Map<unknown, unknown>, found: Map<unknown, unknown>): Comparison {
  for (const [key, value] of wanted)
    if (!found.has(key) || !(yield [value, found.get(key)])) return false;
  return true;
}

/** Primitives are counted, and only objects are searched for. */
function* compareInAnyOrder(wanted: Iterable<unknown>, found: Iterable<unknown>): Comparison {
  const missing = new Map<unknown, number>();
  const count = (element: unknown, change: number) =>
    missing.set(element, (missing.get(element) ?? 0) + change);
  const sought: unknown[] = [];
  const candidates: unknown[] = [];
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
    // Most candidates differ at a glance, and what does not match is not equal either.
    while (
      at >= 0 &&
      (skim(element, candidates[at]) === false || !(yield [element, candidates[at], true]))
    )
      at--;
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
  if (left.length !== right.length) return false;
  for (let at = 0; at < left.length; at++) if (!glance(left[at], right[at])) return false;
  return true;
}

function bytesOf(source: object): Uint8Array {
  // Its kind has shown it to be a view or a buffer.
  return ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source as ArrayBuffer);
}
