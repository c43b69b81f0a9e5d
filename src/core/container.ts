/** Anything that a key can be read from or written to. */
export type Container = Record<PropertyKey, unknown>;

/** Whether a value can hold properties: an object, an array or a function. */
export function isContainer(value: unknown): value is Container {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

/** Whether a container's state is all in its properties, unlike that of a `Map` or a function. */
export function isCopyable(value: unknown): value is Container {
  return Array.isArray(value) || {}.toString.call(value) === '[object Object]';
}
