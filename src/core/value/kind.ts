import { type Container, hasOwn } from './container';

/**
 * What kind of thing a value is. A built-in object has the name of its base class, such as `'Error'`,
 * `'Map'` or `'TypedArray'`, and what is no object has its `typeof`.
 */
export type ValueKind = 'plain' | 'array' | 'instance' | (string & {});

/**
 * The one place that decides what a value is. It goes by the classes on the prototype chain, which
 * show through a proxy and look alike in every realm. Any class may have a `Symbol.toStringTag`.
 */
export function kindOf(value: unknown): ValueKind {
  if (typeof value !== 'object' || !value) return typeof value;
  if (Array.isArray(value)) return 'array';
  // The cast only lets the compiler index it.
  const tag = (value as Container)[Symbol.toStringTag];
  // The maps and sets of stores are classes of their own, and `Math` and its like have none.
  if (
    typeof tag === 'string' &&
    (tag === 'Map' || tag === 'Set'
      ? 'has' in value && Symbol.iterator in value
      : globalOf(tag) === value)
  )
    return tag;
  // Most objects are literals of this realm, and need no list of prototypes.
  if (Object.getPrototypeOf(value) === Object.prototype) return 'plain';
  let kind = 'plain';
  for (const prototype of prototypesOf(value)) {
    const name = prototype.constructor?.name;
    const fixed = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
    // Node writes `URL` and its like in JavaScript. They have the standard's form of tag, and are
    // globals or show no state.
    if (
      isNativePrototype(prototype) ||
      (fixed?.writable === false &&
        fixed.configurable &&
        (globalOf(name)?.prototype === prototype || Object.keys(value).length === 0))
    )
      // The class of `process.env` has no name, and adds nothing to an object.
      kind = fixed?.value ?? (name || kind);
    else if (kind === 'plain') kind = 'instance';
  }
  return kind;
}

/** Whether a value is an object literal or has no prototype, in this realm or another. */
export function isPlainObject(value: unknown): value is Container {
  return kindOf(value) === 'plain';
}

/** Whether a value is an array or a plain object: what JSON nests. */
export function isPlainData(value: unknown): value is Container {
  return Array.isArray(value) || kindOf(value) === 'plain';
}

/** Whether a value is made of properties: plain data, an instance or an error, but no `Map` or function. */
export function hasProperties(value: unknown): value is Container {
  return /^(plain|array|instance|Error)$/.test(kindOf(value));
}

/** Whether a value is an array or an `arguments` object. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || {}.toString.call(value) === '[object Arguments]';
}

/**
 * Whether an object is an error, and whether it says that it is another built-in. Every selector asks
 * both, and these spare its bundle the search of prototypes in `kindOf`.
 */
export function isError(value: object): boolean {
  return value instanceof Error || tagOf(value) === 'Error';
}

export function hasBuiltinTag(value: object): boolean {
  const tag = tagOf(value);
  return !/^(Object|Array|Error)$/.test(tag) && tag in globalThis;
}

function tagOf(value: object): string {
  return {}.toString.call(value).slice('[object '.length, -1);
}

/** No reflection shows `#private` fields, so this looks for their use in the source of the classes. */
export function hasPrivateFields(value: object): boolean {
  return prototypesOf(value).some((prototype) => markOf(prototype) === 'this.#');
}

/** Whether a prototype is that of a class of the engine. */
export function isNativePrototype(prototype: object): boolean {
  return markOf(prototype) === 'native code';
}

function globalOf(name: string): Container | undefined {
  return Reflect.get(globalThis, name);
}

/** The prototypes of a value, nearest first, without the `Object.prototype` of any realm. */
function prototypesOf(value: object): object[] {
  const prototypes = [];
  for (let level = Object.getPrototypeOf(value); level; level = Object.getPrototypeOf(level))
    if (Object.getPrototypeOf(level) || !hasOwn(level, 'isPrototypeOf')) prototypes.push(level);
  return prototypes;
}

/** The source of a class can be long, so it is searched once. */
const marks = new WeakMap<object, string | undefined>();

/** What the source of a prototype's own class shows: `'native code'`, `'this.#'` or nothing. */
function markOf(prototype: object): string | undefined {
  if (!marks.has(prototype)) {
    const owner = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
    const source =
      typeof owner === 'function' && owner.prototype === prototype
        ? Function.prototype.toString.call(owner)
        : '';
    marks.set(prototype, /this\.#|native code(?=]\s*}$)/.exec(source)?.[0]);
  }
  return marks.get(prototype);
}
