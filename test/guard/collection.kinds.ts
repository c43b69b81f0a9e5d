import * as k from 'keytrail/collection';
import { copies, deletes, type Kinds, owning, reading } from './kinds';

export const kinds: Kinds = {
  ...reading(`
    differenceBy dropRightWhile dropWhile every filter find findIndex findKey findLastIndex findLastKey
    intersectionBy invokeMap iteratee map maxBy meanBy minBy orderBy partition reject shuffle some sortBy
    sortedIndexBy sortedLastIndexBy sumBy take takeRightWhile takeWhile unionBy uniqBy uniqWith xorBy
  `),
  countBy: copies((key) => k.countBy([{ key }], 'key')),
  groupBy: copies((key) => k.groupBy([{ key }], 'key')),
  keyBy: copies((key) => k.keyBy([{ key }], 'key')),
  mapValues: copies((key) => k.mapValues(owning(key))),
  pullAt: deletes((data, path) => k.pullAt(data, [path])),
};
