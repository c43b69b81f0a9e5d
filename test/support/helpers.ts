import { PathError } from 'keytrail';
import { expect } from 'vitest';

/** Asserts that `run` throws a `PathError` with this code, and returns the error. */
export function expectPathError(run, code) {
  let thrown: unknown;
  try {
    run();
  } catch (error) {
    thrown = error;
  }
  expect(thrown).toBeInstanceOf(PathError);
  expect(thrown).toHaveProperty('code', code);
  return thrown as PathError;
}

export function deepFreeze(value) {
  if (typeof value === 'object' && value !== null && !Object.isFrozen(value)) {
    for (const child of Object.values(Object.freeze(value))) deepFreeze(child);
  }
  return value;
}

/** A listed difference: lodash makes an array before -0, and then stores '-0' beside its elements. */
export const hasInnerNegativeZero = (path) =>
  Array.isArray(path) && path.slice(1).some((key) => Object.is(key, -0));
