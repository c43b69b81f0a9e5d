/** Turns any value into a key, once, so that a key cannot change between its check and its use. */
export function toKey(given: unknown): PropertyKey {
  // Nearly every key is text, which needs none of the tests below.
  if (typeof given === 'string') return given;
  const key = unboxed(given);
  if (Object.is(key, -0)) return '-0';
  // biome-ignore lint/style/useTemplate: `+` asks `valueOf` first, as lodash does
  return typeof key === 'symbol' || typeof key === 'number' ? key : key + '';
}

/** The number or the symbol in a box. As text, `-0` would lose its sign, and a symbol has none. */
export function unboxed(key: unknown): unknown {
  return typeof key === 'object' && /Number|Symbol/.test({}.toString.call(key))
    ? Object(key).valueOf()
    : key;
}

/** The text of the path `before` and one more key, which is quoted if it must be. */
export function appendName(before: string, key: string): string {
  if (key === '' || /[.[\]]/.test(key)) return `${before}["${key.replace(/["\\]/g, '\\$&')}"]`;
  return before === '' ? key : `${before}.${key}`;
}
