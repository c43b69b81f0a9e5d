/** Anything that a key can be read from or written to. */
export type Container = Record<PropertyKey, unknown>;

/** Whether a value can hold properties: an object, an array or a function. */
export function isContainer(value: unknown): value is Container {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

/** `Object.hasOwn`, by the older method, which V8 runs a few nanoseconds faster. */
export function hasOwn(parent: object, key: PropertyKey): boolean {
  // biome-ignore lint/suspicious/noPrototypeBuiltins: see above
  return Object.prototype.hasOwnProperty.call(parent, key);
}

/** Stores an own property in an object of our own making. No setter runs, so `__proto__` stays data. */
export function define(target: Container, key: PropertyKey, value: unknown): void {
  // Assignment is far faster, and means the same unless the key is inherited.
  if (!hasOwn(target, key) && key in target) Object.defineProperty(target, key, ownProperty(value));
  else target[key] = value;
}

/** The descriptor of a property as an assignment makes it. */
export function ownProperty(value: unknown): PropertyDescriptor {
  return { value, writable: true, enumerable: true, configurable: true };
}

/** Whether `key` is an own enumerable key of `parent`. */
export function isEnumerable(parent: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(parent, key);
}

/** The own enumerable keys, symbols included. */
export function ownKeys(source: object): (string | symbol)[] {
  const keys: (string | symbol)[] = Object.keys(source);
  for (const symbol of Object.getOwnPropertySymbols(source))
    if (isEnumerable(source, symbol)) keys.push(symbol);
  return keys;
}

/** One property of a value that is neither `null` nor `undefined`. */
export function childOf(node: unknown, key: PropertyKey): unknown {
  // The cast only lets the compiler index it: primitives have properties too.
  return (node as Container)[key];
}
