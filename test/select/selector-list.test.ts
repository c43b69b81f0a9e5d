import { removeAll, select, updateAll } from 'keytrail/select';
import { describe, expect, test } from 'vitest';

const log: unknown = { user: { name: 'Ada', password: 'p' }, calls: [{ token: 't' }] };

describe.each([
  ['removeAll', (data, path) => removeAll(data, path), {}],
  ['updateAll', (data, path) => updateAll(data, path, () => 0), { '**.b': 0 }],
])('%s with an array', (_, write, written) => {
  test.each([[['**.password', '**.token']], [['**.password']], [['user.name', '**[0]']]])(
    'refuses the list of selectors %j, and shows how to write one',
    (path) => {
      expect(() => write(log, path)).toThrow(
        expect.objectContaining({
          name: 'PathError',
          code: 'INVALID_SELECTOR',
          path,
          message: expect.stringContaining("'**.password|token'"),
        }),
      );
    },
  );

  test('takes such keys literally where the data has them', () => {
    expect(write({ '**.a': { '**.b': 1 } }, ['**.a', '**.b'])).toEqual({ '**.a': written });
  });

  test.each([[['*']], [['**']], [['**', 'password']], [['a**.b']], [[0, Symbol('**.a')]], [[]]])(
    'returns the data for the missing path %o',
    (path) => {
      expect(write(log, path)).toBe(log);
    },
  );

  test('is not confused with a string that matches nothing', () => {
    expect(write(log, '**.pin')).toBe(log);
  });
});

test('a read finds nothing at such a path, as at any missing one', () => {
  expect(select(log, ['**.password', '**.token'])).toEqual([]);
});
