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
