import { type Container, ownKeys } from './container';

/** Deep equality, as lodash's `isEqual` has it. */
export function isEqual(left: unknown, right: unknown): boolean {
  return compare(left, right, false, new Map());
}

/**
 * Whether `value` holds all that `pattern` does, as lodash's `matches` compares: objects may have
 * more keys, and arrays, maps and sets more elements, in any order.
 */
export function isMatch(value: unknown, pattern: unknown): boolean {
  return compare(pattern, value, true, new Map());
}

/** The pairs whose comparison is under way. Meeting one again means a cycle on both sides. */
type Open = Map<object, object>;

function compare(wanted: unknown, found: unknown, partial: boolean, open: Open): boolean {
  if (wanted === found || Object.is(wanted, found)) return true;
  if (wanted == null || found == null || (typeof wanted !== 'object' && typeof found !== 'object'))
    return false;
  const kind = kindOf(wanted);
  if (kind !== kindOf(found)) return false;
  const [left, right]: Container[] = [Object(wanted), Object(found)];
  if (open.has(left)) return open.get(left) === right;
  open.set(left, right);
  const same = compareKind(kind, left, right, partial, open);
  open.delete(left);
  return same;
}

function kindOf(value: unknown): string {
  const tag = {}.toString.call(value).slice('[object '.length, -1);
  return tag === 'Arguments' ? 'Object' : tag;
}

function compareKind(
  kind: string,
  wanted: Container,
  found: Container,
  partial: boolean,
  open: Open,
): boolean {
  switch (kind) {
    case 'Object':
      return compareKeys(wanted, found, partial, open);
    case 'Boolean':
    case 'Date':
    case 'Number':
    case 'String':
    case 'Symbol':
      return compare(wanted.valueOf(), found.valueOf(), partial, open);
    case 'RegExp':
      return `${wanted}` === `${found}`;
    case 'Error':
      return wanted.name === found.name && wanted.message === found.message;
    case 'ArrayBuffer':
    case 'DataView':
      return compareInOrder(bytesOf(wanted), bytesOf(found), open);
    default: {
      if (!/^(Map|Set|\w*Array)$/.test(kind)) return false;
      const [left, right] = [elementsOf(wanted), elementsOf(found)];
      if (partial ? left.length > right.length : left.length !== right.length) return false;
      return partial || !kind.endsWith('Array')
        ? compareInAnyOrder(left, right, partial, open)
        : compareInOrder(left, right, open);
    }
  }
}

function compareKeys(wanted: Container, found: Container, partial: boolean, open: Open): boolean {
  const keys = ownKeys(wanted);
  if (!partial && (keys.length !== ownKeys(found).length || !isSameClass(wanted, found)))
    return false;
  return keys.every(
    (key) =>
      (partial ? key in found : Object.hasOwn(found, key)) &&
      compare(wanted[key], found[key], partial, open),
  );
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

function compareInOrder(wanted: unknown[], found: unknown[], open: Open): boolean {
  return (
    wanted.length === found.length &&
    wanted.every((element, at) => compare(element, found[at], false, open))
  );
}

function compareInAnyOrder(
  wanted: unknown[],
  found: unknown[],
  partial: boolean,
  open: Open,
): boolean {
  return wanted.every((element) => {
    const at = found.findIndex((candidate) => compare(element, candidate, partial, open));
    return at >= 0 && found.splice(at, 1);
  });
}

function elementsOf(collection: object): unknown[] {
  // Its tag has shown it to be an array, a map or a set.
  return [...(collection as Iterable<unknown>)];
}

function bytesOf(source: object): number[] {
  // Its tag has shown it to be a view or a buffer.
  return ArrayBuffer.isView(source)
    ? [...new Uint8Array(source.buffer, source.byteOffset, source.byteLength)]
    : [...new Uint8Array(source as ArrayBuffer)];
}
