import * as ops from 'keytrail/ops';
import { builds, copies, deletes, type Kinds, owning, type Run, reading, writes } from './kinds';

/**
 * For an operation that stores no number, so that only the rules for paths fit it; the others are in
 * `test/ops/guard.test.ts`. The rules' data may be missing or of another kind, which is no fault here.
 */
const onAnyData = (run: Run) =>
  builds((data, path) => {
    try {
      run(data, path);
    } catch (error) {
      if (error.code !== 'MISSING' && !/^Expected .* but found/.test(error.message)) throw error;
    }
  });

const changes = (name: string, ...rest: unknown[]) =>
  onAnyData((data, path) => ops[name](data, path, ...rest));

const merging = (name: string) => [
  changes(name, { x: 1 }),
  copies((key) => ops[name]({ a: {} }, 'a', owning(key)).a),
  copies((key) => ops[name]({ a: { b: {} } }, '*', { b: owning(key, owning('prototype')) }).a.b),
];

const picking = (name: string) => [
  builds((data, path) => ops[name]([data], 0, [path])),
  copies((key) => ops[name]([{ a: owning(key) }], 0, 'a').a),
];

const omitting = (name: string) => [
  builds((data, path) => ops[name]([data], 0, [path])),
  copies((key) => ops[name]([owning(key)], 0, 'a')),
];

export const kinds: Kinds = {
  ...reading(`
    countProperties find findIndex getLength hasValue isArray isDate isEmpty isEqual isFunction isNil
    isNumber isObject isPresent isString max min sum toBoolean toFloat toInt typeOf unique
  `),
  increment: [writes(ops.increment), copies((key) => ops.increment(owning(key, 1), '*'))],
  decrement: writes((data, path) => ops.decrement(data, path, -1)),
  setDefault: [
    writes((data, path) => ops.setDefault(data, path, 1)),
    copies((key) => ops.setDefault(owning(key, null), '*', {})),
    copies((key) => ops.setDefault({ a: {} }, '*.b', owning(key)).a.b),
  ],
  remove: deletes(ops.remove),
  push: changes('push', 1),
  unshift: changes('unshift', 1),
  insertAtIndex: changes('insertAtIndex', 1, 0),
  pop: changes('pop'),
  shift: changes('shift'),
  removeAtIndex: changes('removeAtIndex', 0),
  sortArray: changes('sortArray'),
  reverse: changes('reverse'),
  appendString: changes('appendString', 'x'),
  toggleBoolean: changes('toggleBoolean'),
  trim: changes('trim'),
  toUpperCase: changes('toUpperCase'),
  toLowerCase: changes('toLowerCase'),
  deepFreeze: changes('deepFreeze'),
  toggleProperty: changes('toggleProperty', 'x', 'y'),
  merge: merging('merge'),
  defaultsDeep: merging('defaultsDeep'),
  renameKey: [
    changes('renameKey', 'x'),
    copies((key) => ops.renameKey({ a: 1, ...owning(key) }, 'a', 'b')),
  ],
  sortObjectKeys: [
    changes('sortObjectKeys'),
    copies((key) => ops.sortObjectKeys([owning(key)], 0)[0]),
  ],
  sortObjectValues: [
    changes('sortObjectValues'),
    copies((key) => ops.sortObjectValues([owning(key)], 0)[0]),
  ],
  swapValues: [
    onAnyData((data, path) => ops.swapValues(data, path, 'none*')),
    onAnyData((data, path) => ops.swapValues(data, 'none*', path)),
    copies((key) => ops.swapValues({ a: owning(key), b: {} }, 'a.*', 'b').a),
  ],
  pickFrom: picking('pickFrom'),
  pick: picking('pick'),
  omitFrom: omitting('omitFrom'),
  omit: omitting('omit'),
  cloneDeep: copies((key) => ops.cloneDeep([owning(key)], 0)),
  filterObject: copies((key) => ops.filterObject([owning(key)], 0, () => true)),
  mapObject: copies((key) => ops.mapObject([owning(key)], 0, (value) => value)),
  flatten: copies((key) => ops.flatten([owning(key, 1)], 0)),
  unflatten: copies((key) => ops.unflatten([{ [`${key}.prototype.polluted`]: true }], 0)),
  group: copies((key) => ops.group([[{ key }, { key }]], 0, 'key')),
  zipObject: copies((key) => ops.zipObject([[key], [{ polluted: true }]], 0, 1)),
};
