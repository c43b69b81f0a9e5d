import { type Container, hasOwn, isContainer, isEnumerable } from './container';
import { hasBuiltinTag, hasProperties, isError } from './kind';
import { hasGetter } from './ownership';

/**
 * Whether `key` is a getter of the class, as a model's fields are. Of a built-in's getters only the
 * web's count, such as a request's `headers`, and not a map's `size`. An error's all count.
 */
export function isClassField(node: Container, key: PropertyKey): boolean {
  return (
    key in node &&
    !hasOwn(node, key) &&
    key !== '__proto__' &&
    typeof node === 'object' &&
    hasGetter(node, key) &&
    (!hasBuiltinTag(node) || isError(node) || isWebGetter(node, key))
  );
}

/** The web's getters are enumerable, and the language's are not. Nor do those of Node's `Buffer` count. */
function isWebGetter(node: Container, key: PropertyKey): boolean {
  if (!ArrayBuffer.isView(node)) for (const name in node) if (name === key) return true;
  return false;
}

/** Whether a getter of the class gives a value at `key`. A built-in gives `''` for none. */
export function hasClassField(node: unknown, key: PropertyKey): boolean {
  if (!isContainer(node) || !isClassField(node, key)) return false;
  const value = node[key];
  return value !== undefined && (value !== '' || !hasBuiltinTag(node));
}

/** Whether a key that is not enumerable can be named: an error's own, or a getter of an instance. */
export function isHidden(node: Container, key: PropertyKey): boolean {
  if (!hasOwn(node, key)) return hasClassField(node, key);
  // A model may define its fields in its constructor, and not on its prototype.
  return !isEnumerable(node, key) && (isError(node) || (hasGetter(node, key) && hasClass(node)));
}

/** A literal of any realm has at most one prototype. */
function hasClass(node: Container): boolean {
  const prototype = Object.getPrototypeOf(node);
  return !Array.isArray(node) && !!prototype && !!Object.getPrototypeOf(prototype);
}

/** A getter may read a whole list, and each read that is tried runs the getter again. */
const MOST_TRIED = 100;

/**
 * The keys from `object` to the property whose value the getter of `key` hands on, such as
 * `['dataValues', 'name']`. There are none if it computes its value, or keeps it where no property
 * leads. The getter runs on a stand-in that takes no change.
 */
export function backingOf(object: Container, key: PropertyKey): PropertyKey[] | undefined {
  const reads: [keys: PropertyKey[], value: unknown][] = [];
  const value = readWith(object, key, (keys, found) => {
    reads.push([keys, found]);
    return found;
  });
  const given = isContainer(value) && originals.has(value) ? originals.get(value) : value;
  // A getter may put a default in the place of a missing value.
  const likely = reads.filter(([, found]) => found === undefined || Object.is(found, given));
  // The right property is the one whose replacement comes out of the getter.
  const mark = Symbol();
  const isHandedOn = (tried: PropertyKey[]) =>
    readWith(object, key, (keys, found) =>
      keys.length === tried.length && keys.every((each, at) => each === tried[at]) ? mark : found,
    ) === mark;
  return likely
    .slice(-MOST_TRIED)
    .reverse()
    .map(([keys]) => keys)
    .find(isHandedOn);
}

/** Hears of each property that a getter reads, and gives the value that the getter is to see. */
type OnRead = (keys: PropertyKey[], found: unknown) => unknown;

function readWith(object: Container, key: PropertyKey, onRead: OnRead): unknown {
  try {
    return Reflect.get(object, key, standIn(object, [], onRead));
  } catch {
    // The getter needs the object itself, as one of a `#private` field does.
    return undefined;
  }
}

const originals = new WeakMap<object, object>();

function standIn(node: Container, keys: PropertyKey[], onRead: OnRead): Container {
  // A proxy of the object itself would have to give a frozen one's children as they are.
  const proxy: Container = new Proxy(Object.create(node), {
    get(_target, key) {
      if (isClassField(node, key)) return Reflect.get(node, key, proxy);
      const child = onRead([...keys, key], node[key]);
      return hasProperties(child) ? standIn(child, [...keys, key], onRead) : child;
    },
    set: () => true,
    ownKeys: () => Reflect.ownKeys(node),
    getOwnPropertyDescriptor(_target, key) {
      const found = Object.getOwnPropertyDescriptor(node, key);
      return found && { ...found, configurable: true };
    },
  });
  originals.set(proxy, node);
  return proxy;
}
