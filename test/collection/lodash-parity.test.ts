import assert from 'node:assert';
import fc from 'fast-check';
import * as k from 'keytrail/collection';
import _ from 'lodash';
import { describe, expect, test } from 'vitest';
import { deepFreeze } from '../support/helpers';
import { byName, criterion, forms, numbers, row, rows } from '../support/rows';

const words = (text) => text.trim().split(/\s+/);
const index = fc.constantFrom(undefined, 0, 1, 2.5, -1, -3, 99, -99, Number.NaN, Infinity);

/** Inputs are frozen, so a function that changed one would throw. */
function agrees(name, ...parameters) {
  fc.assert(
    fc.property(...parameters, (...args) => {
      // `toStrictEqual` would take a `constructor` key for the class.
      assert.deepStrictEqual(k[name](...deepFreeze(args)), _[name](...args));
    }),
    { numRuns: fc.readConfigureGlobal().numRuns / 4 },
  );
}

describe.each(Object.entries(forms))('with %s as iteratee', (form, by) => {
  const list = form === 'nothing' ? fc.oneof(numbers, rows) : rows;
  const collection = fc.oneof(list, byName);

  test.each(
    words(
      'map filter reject partition every some groupBy countBy keyBy mapValues findKey findLastKey',
    ),
  )('%s agrees with lodash on arrays and objects', (name) => agrees(name, collection, by));

  test.each(
    words('takeWhile takeRightWhile dropWhile dropRightWhile uniqBy maxBy minBy sumBy meanBy'),
  )('%s agrees with lodash', (name) => agrees(name, list, by));

  test.each(words('find findIndex findLastIndex'))('%s agrees with lodash from any index', (name) =>
    agrees(name, name === 'find' ? collection : list, by, index),
  );

  test.each(words('differenceBy intersectionBy unionBy xorBy'))(
    '%s agrees with lodash on one, two and three lists',
    (name) => {
      for (const lists of [[list], [list, list], [list, list, list]]) agrees(name, ...lists, by);
    },
  );

  test.each(words('sortedIndexBy sortedLastIndexBy'))('%s agrees with lodash', (name) => {
    const element =
      form === 'nothing' ? fc.constantFrom(0, 1, 3, Number.NaN, null, undefined) : row;
    fc.assert(
      fc.property(fc.array(element), element, by, (elements, value, iteratee) => {
        const sorted = _.sortBy(elements, _.iteratee(iteratee));
        expect(k[name](sorted, value, iteratee)).toBe(_[name](sorted, value, iteratee));
      }),
    );
  });

  test('iteratee agrees with lodash', () => {
    fc.assert(
      fc.property(by, row, (iteratee, value) => {
        expect(k.iteratee(iteratee)(value, 3)).toBe(_.iteratee(iteratee)(value, 3));
      }),
    );
  });
});

describe('sorting', () => {
  const order = fc.constantFrom('asc', 'desc', undefined);
  const collection = fc.oneof(rows, byName);

  /**
   * lodash takes each NaN to be greater than any other, so it neither keeps their order nor asks the
   * next criterion. The same order with ties is: whether the value is NaN, then the value if it is not.
   */
  function lodashWithTies(data, criteria, orders) {
    const split = criteria.flatMap((by) => {
      const read = Array.isArray(by) ? _.property(by.length === 1 ? by[0] : by) : _.iteratee(by);
      return [
        (each) => Number.isNaN(read(each)),
        (each) => (Number.isNaN(read(each)) ? 0 : read(each)),
      ];
    });
    return _.orderBy(
      data,
      split,
      orders.flatMap((each) => [each, each]),
    );
  }

  const withoutNaN = (data) =>
    _.cloneDeepWith(data, (value) => (Number.isNaN(value) ? 7 : undefined));

  test('orderBy and sortBy agree with lodash for each form of criteria', () => {
    const criteria = fc.oneof(criterion, fc.array(criterion, { maxLength: 3 }), forms.nothing);
    const orders = fc.oneof(order, fc.array(order, { maxLength: 3 }));
    const data = fc.oneof(collection, numbers).map(withoutNaN);
    agrees('orderBy', data, criteria, orders);
    agrees('sortBy', data, criteria);
    agrees('sortBy', data, criterion, fc.array(criterion, { maxLength: 2 }));
  });

  test('NaN sorts last as in lodash, and is a tie like any other', () => {
    const criteria = fc.array(criterion, { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(collection, criteria, fc.array(order, { maxLength: 3 }), (data, by, orders) => {
        expect(k.orderBy(data, by, orders)).toStrictEqual(lodashWithTies(data, by, orders));
        expect(k.sortBy(data, by)).toStrictEqual(lodashWithTies(data, by, []));
      }),
    );
  });

  test('values that have no order come last, as in lodash', () => {
    const symbol = Symbol('s');
    const values = [Number.NaN, undefined, null, symbol, 2, 1];
    expect(k.sortBy(values)).toEqual([1, 2, symbol, null, undefined, Number.NaN]);
    expect(k.orderBy(values, null, 'desc')).toEqual(_.orderBy(values, null, 'desc'));
    expect(k.maxBy(values)).toBe(_.maxBy(values));
  });
});

test.each(words('differenceBy intersectionBy unionBy xorBy'))(
  '%s agrees with lodash where the last argument is a list',
  (name) => agrees(name, numbers, numbers, numbers),
);

test('take agrees with lodash', () => agrees('take', rows, index));

test('uniqWith agrees with lodash', () => {
  agrees(
    'uniqWith',
    rows,
    fc.constantFrom(undefined, _.isEqual, (one, other) => one?.n > other?.n),
  );
  agrees('uniqWith', numbers, fc.constantFrom(undefined, Object.is));
});

test('invokeMap agrees with lodash', () => {
  const method = fc.constantFrom(
    'list.join',
    ['list', 'concat'],
    'o.n.toFixed',
    'none',
    function (more) {
      return [this, more];
    },
  );
  agrees('invokeMap', fc.oneof(rows, byName), method, fc.constantFrom(1, '2'));
});

test('pullAt agrees with lodash in what it returns and what it leaves', () => {
  const at = fc.constantFrom(0, 1, 2, 3, 7, 50, -1, '1', 1.5);
  const indexes = fc.array(fc.oneof(at, fc.array(at, { maxLength: 3 })), { maxLength: 3 });
  const paths = fc.array(fc.constantFrom('[0].n', '1.o.s', '[2].none.x'), { maxLength: 3 });
  fc.assert(
    fc.property(rows, fc.oneof(indexes, paths), (data, args) => {
      const [ours, theirs] = [structuredClone(data), structuredClone(data)];
      expect(k.pullAt(ours, ...args)).toStrictEqual(_.pullAt(theirs, ...args));
      expect(ours).toStrictEqual(theirs);
    }),
  );
});

test('shuffle gives the elements that lodash does', () => {
  fc.assert(
    fc.property(fc.oneof(rows, byName), (data) => {
      const count = (list) => _.countBy(list, (each) => JSON.stringify(each));
      expect(count(k.shuffle(deepFreeze(data)))).toEqual(count(_.shuffle(data)));
    }),
  );
});

test.each(
  words(`map filter reject partition every some find findIndex findLastIndex findKey findLastKey mapValues
  groupBy countBy keyBy takeWhile takeRightWhile dropWhile dropRightWhile uniqBy maxBy minBy sumBy meanBy sortBy orderBy`),
)('%s calls back with the arguments that lodash does, as often and in the same order', (name) => {
  for (const data of [[3, 0, 2], [0, 1, 0], { a: 1, b: 0, c: 2 }]) {
    const calls = (library) => {
      const seen = [];
      library[name](data, (...args) => seen.push(args) && args[0]);
      return seen;
    };
    expect(calls(k)).toEqual(calls(_));
  }
});
