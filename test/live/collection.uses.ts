import * as k from 'keytrail/collection';
import { changes, each, isNumber, reads, type Uses } from './uses';

/** The arguments after the data. `keytrail/fp` has the same functions, with the data last. */
export const collectionUses = (call: (name, data, ...rest) => unknown): Uses => ({
  ...each(
    `countBy every filter find findKey findLast findLastKey flatMap groupBy keyBy map mapKeys mapValues
    omitBy partition pickBy reject some`,
    (name) => [
      reads((s) => call(name, s.rows, { name: 'a' })),
      reads((s) => call(name, s.box, isNumber)),
    ],
  ),
  ...each('dropRightWhile dropWhile findIndex findLastIndex takeRightWhile takeWhile', (name) =>
    reads((s) => call(name, s.rows, ['name', 'a'])),
  ),
  ...each('maxBy meanBy minBy orderBy sortBy sumBy uniqBy', (name) =>
    reads((s) => call(name, s.rows, 'id')),
  ),
  ...each('differenceBy intersectionBy unionBy xorBy', (name) =>
    reads((s) => call(name, s.rows, [{ id: 1 }], 'id')),
  ),
  ...each('sortedIndexBy sortedLastIndexBy', (name) =>
    reads((s) => call(name, s.rows, { id: 3 }, 'id')),
  ),
  invokeMap: reads((s) => call('invokeMap', s.rows, 'name.toUpperCase')),
  iteratee: reads((s) => s.rows.map(k.iteratee(s.rows[1]))),
  shuffle: reads((s) => call('shuffle', s.tags).sort()),
  take: reads((s) => call('take', s.rows, 2)),
  uniqWith: reads((s) => call('uniqWith', s.rows, (one, other) => one.name === other.name)),
});

export const uses: Uses = {
  ...collectionUses((name, ...args) => k[name](...args)),
  pullAt: [[1], [0, 2], [0, '[1].name']].map((paths) =>
    changes(
      (s) => k.pullAt(s.rows, paths),
      (s) => k.pullAt(s.rows, paths, 'length'),
    ),
  ),
};
