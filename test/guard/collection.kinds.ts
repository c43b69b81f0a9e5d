import * as k from 'keytrail/collection';
import { copies, deletes, type Kinds, owning, reading } from './kinds';

export const kinds: Kinds = {
  ...reading(`
    differenceBy dropRightWhile dropWhile every filter find findIndex findKey findLast findLastIndex
    findLastKey flatMap intersectionBy invokeMap iteratee map maxBy meanBy minBy orderBy partition reject
    shuffle some sortBy sortedIndexBy sortedLastIndexBy sumBy take takeRightWhile takeWhile unionBy uniqBy
    uniqWith xorBy
  `),
  countBy: copies((key) => k.countBy([{ key }], 'key')),
  groupBy: copies((key) => k.groupBy([{ key }], 'key')),
  keyBy: copies((key) => k.keyBy([{ key }], 'key')),
  mapValues: copies((key) => k.mapValues(owning(key))),
  mapKeys: copies((key) => k.mapKeys({ a: { key } }, 'key')),
  pickBy: copies((key) => k.pickBy(owning(key), 'polluted')),
  omitBy: copies((key) => k.omitBy(owning(key), 'none')),
  pullAt: deletes((data, path) => k.pullAt(data, [path])),
};
