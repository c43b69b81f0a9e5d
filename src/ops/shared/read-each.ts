import type { PathInput } from '../../../types/core/path/keys';
import { keysToRead } from '../../core/path/keys';
import { read } from '../../core/read/read';
import type { DataPlace } from '../../core/selector/place';
import { selectorPlan } from '../../core/selector/plan';
import { collect } from '../../core/selector/walk';
import type { Kind } from './kinds';
import { matchesOf, valuesOf } from './matches';

/** What `answer` gives for each match: one result for a plain path, and an array for a selector. */
export function askEach(
  root: unknown,
  path: PathInput,
  answer: (value: unknown) => unknown,
): unknown {
  const plan = selectorPlan(path);
  return plan
    ? collect(root, plan, path, ({ value }) => value).map((value) => answer(value))
    : answer(read(root, keysToRead(path, root)));
}

/**
 * Like `askEach`, for values of one kind. All are checked first, and a missing one gives
 * `undefined`.
 */
export function readEach<Value>(
  root: unknown,
  path: PathInput,
  kind: Kind<Value>,
  answer: (value: Value, place: DataPlace) => unknown,
): unknown {
  const matches = matchesOf(root, path);
  const results = valuesOf(matches, kind).map((value, at) =>
    value === undefined ? undefined : answer(value, matches.places[at]),
  );
  return matches.isMany ? results : results[0];
}
