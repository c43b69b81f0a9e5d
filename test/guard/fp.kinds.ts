import * as f from 'keytrail/fp';
import { builds, copies, deletesFromCopy, type Kinds, owning, reading, writesCopy } from './kinds';

const one = () => 1;
const always = () => true;

/** Runs a helper that takes the value 1 from the key `from`, and leaves that key out of the result. */
const fromSource = (step) =>
  writesCopy((data, path) => {
    const item = Object.assign(Object.create(Object.getPrototypeOf(data)), data, { from: 1 });
    return f.unset('from')(step(path)(item));
  });

export const kinds: Kinds = {
  ...reading(`
    differenceBy doProp doPropOf dropRightWhile dropWhile every filter find findAt findIndex findKey
    findLast findLastIndex findLastKey findValueAt flatMap flow get getOr has hasMethodAt hasMethodOf
    intersectionBy invokeMap iteratee map maxBy meanBy minBy orderBy partition pipe propDo reject shuffle
    some sortBy sortedIndexBy sortedLastIndexBy sumBy take takeRightWhile takeWhile transformHas unionBy
    uniqBy uniqWith xorBy
  `),
  set: writesCopy((data, path) => f.set(path, 1)(data)),
  assoc: writesCopy((data, path) => f.assoc(path, 1)(data)),
  update: writesCopy((data, path) => f.update(path, one)(data)),
  unset: deletesFromCopy((data, path) => f.unset(path)(data)),
  omit: deletesFromCopy((data, path) => f.omit([path])(data)),
  pick: builds((data, path) => f.pick([path])(data)),

  countBy: copies((key) => f.countBy('key')([{ key }])),
  groupBy: copies((key) => f.groupBy('key')([{ key }])),
  keyBy: copies((key) => f.keyBy('key')([{ key }])),
  mapValues: copies((key) => f.mapValues()(owning(key))),
  mapKeys: copies((key) => f.mapKeys('key')({ a: { key } })),
  pickBy: copies((key) => f.pickBy('polluted')(owning(key))),
  omitBy: copies((key) => f.omitBy('none')(owning(key))),
  toObject: copies((key) => f.toObject('key', owning, [{ key }])),
  getFields: copies((key) => f.getFields(owning(key, 'a'), { a: { polluted: true } })),
  mergeWith: [
    copies((key) => f.mergeWith(owning(key), {})),
    copies((key) => f.mergeWith({}, owning(key))),
  ],
  mergeFields: copies((key) => f.mergeFields(() => owning(key), {})),
  mergeFieldsWith: copies((key) => f.mergeFieldsWith('key', owning, { key })),

  createObj: builds((_data, path) => f.createObj(path, 1)),
  setIn: writesCopy((data, path) => f.setIn(path, data, 1)),
  setVal: writesCopy((data, path) => f.setVal(1, data, path)),
  setState: writesCopy((data, path) => f.setState(data, path, 1)),
  setField: writesCopy((data, path) => f.setField(path, one, data)),
  addField: writesCopy((data, path) => f.addField(path, one, data)),
  setFieldWhen: writesCopy((data, path) => f.setFieldWhen(path, one, always, data)),
  setFieldWith: writesCopy((data, path) => f.setFieldWith(path, 'a', one, data)),
  updateTo: writesCopy((data, path) => f.updateTo(one, path, data)),
  updateToWhen: writesCopy((data, path) => f.updateToWhen(one, always, path, data)),
  // These two write only where there is a value, so the rules for missing parents cannot apply.
  setFieldHas: builds((data, path) => f.setFieldHas(path, one, data)),
  replaceField: builds((data, path) => f.replaceField(path, one, data)),

  copy: [
    fromSource((path) => f.copy('from', path)),
    builds((data, path) => f.copy(path, 'to', data)),
  ],
  move: [
    fromSource((path) => f.move('from', path)),
    deletesFromCopy((data, path) => f.move(path, 'to', data)),
  ],
  moveAll: [
    fromSource((path) => f.moveAll(() => path, ['from'])),
    deletesFromCopy((data, path) => f.moveAll(() => 'to', [path], data)),
  ],
  renameFields: fromSource((path) => f.renameFields({ from: path })),
};
