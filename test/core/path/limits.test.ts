import { get, has, hasIn, hasValue, result, set, toPath, unset, update } from 'keytrail';
import { expect, test } from 'vitest';
import { expectPathError } from '../../support/helpers';

const tooLong = ['x'.repeat(100_001), `${'a.'.repeat(10_000)}a`, Array(10_001).fill('a')];

test.each([get, has, hasIn, hasValue, result, (_data, path) => toPath(path)])(
  '%o refuses a path past the limits',
  (read) => {
    for (const path of tooLong) expectPathError(() => read({}, path), 'PATH_TOO_LONG');
  },
);

test('paths at the limits work', () => {
  for (const path of [
    'x'.repeat(100_000),
    `${'a.'.repeat(9999)}a`,
    `["${'\\"'.repeat(49_998)}"]`,
  ]) {
    const data = set({}, path, 1);
    update(data, path, (n) => n + 1);
    expect(get(data, path)).toBe(2);
    expect(get(set(Object.create(data), path, 3), path)).toBe(3);
    expect(unset(data, path)).toBe(true);
    expect(has(data, path)).toBe(false);
  }
});

test('an error carries the path, and its message shortens it', () => {
  const error = expectPathError(() => get({}, tooLong[0]), 'PATH_TOO_LONG');
  expect(error).toBeInstanceOf(Error);
  expect(error.name).toBe('PathError');
  expect(error.path).toBe(tooLong[0]);
  expect(error.message).toMatch(
    /^The path is too long\. Use at most 100,000 characters and 10,000 keys \(path: x{100}…\)$/,
  );
});

test('a message can show a symbol', () => {
  expect(() => set({}, [Symbol('tag'), '__proto__'], 1)).toThrow('Symbol(tag).__proto__');
});
