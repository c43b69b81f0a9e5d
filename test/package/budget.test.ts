import { expect, test } from 'vitest';
import { judge } from '../../bench/budget.js';

test.each([
  [100, undefined, true, 'within its budget of 100'],
  [101, undefined, false, '1 B OVER its budget of 100'],
  [120, 120, true, '20 B OVER its budget of 100, a known miss'],
  [121, 120, false, '21 B OVER its budget of 100, and grown from 120'],
  [100, 120, false, 'within its budget of 100. Take it off the known misses'],
])('%i bytes, with a known miss of %s, pass: %s', (size, knownMiss, passes, verdict) => {
  expect(judge({ size, budget: 100, knownMiss })).toEqual({ passes, verdict });
});
