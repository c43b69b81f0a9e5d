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

/** Whether a value is an object literal or has no prototype, in this realm or another. */
export function isPlainObject(value: unknown): value is Container {
  if (!isCopyable(value) || Array.isArray(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return (
    prototype === null ||
    (Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf'))
  );
}

/** Whether a value is an array or a plain object: what JSON nests. */
export function isPlainData(value: unknown): value is Container {
  return Array.isArray(value) || isPlainObject(value);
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
  const symbols = Object.getOwnPropertySymbols(source).filter((symbol) =>
    isEnumerable(source, symbol),
  );
  return [...Object.keys(source), ...symbols];
}

/** Whether a container's state is all in its properties, unlike that of a `Map` or a function. */
export function isCopyable(value: unknown): value is Container {
  return Array.isArray(value) || {}.toString.call(value) === '[object Object]';
}
