import * as f from 'keytrail/fp';
import { collectionUses } from './collection.uses';
import { each, isNumber, reads, type Uses } from './uses';

const wrap = (value) => [value];
const nine = () => 9;

/** The arguments before the data. */
const step = (name, ...args) => reads((s) => f[name](...args)(s));

export const uses: Uses = {
  ...collectionUses((name, data, ...rest) => f[name](...rest)(data)),
  ...each('get has unset omit pick', (name) => step(name, 'box.w')),
  ...each('set assoc', (name) => step(name, 'box.w', 9)),
  ...each('update propDo transformHas replaceField', (name) => step(name, 'box.w', wrap)),
  ...each('doProp updateTo', (name) => step(name, wrap, 'box.w')),
  ...each('setField setFieldHas', (name) => step(name, 'box.w', nine)),
  ...each('findAt findValueAt', (name) => step(name, ['box.none', 'box.w'])),
  ...each('copy move', (name) => step(name, 'box.w', 'rows[0].w')),
  pipe: reads((s) => f.pipe(s, f.get('rows'), f.map('id'))),
  flow: step('flow', f.get('rows'), f.map('id')),
  getOr: step('getOr', 0, 'box.w'),
  hasMethodAt: step('hasMethodAt', 'tags.join'),
  hasMethodOf: reads((s) => f.hasMethodOf(s, 'tags.join')),
  doPropOf: reads((s) => f.doPropOf(wrap, s, 'box.w')),
  getFields: step('getFields', { width: 'box.w' }),
  toObject: reads((s) => f.toObject('id', 'name', s.rows)),
  mergeWith: reads((s) => f.mergeWith(s.box, s)),
  mergeFields: step('mergeFields', (s) => s.box),
  mergeFieldsWith: step('mergeFieldsWith', 'box', (box) => box),
  moveAll: step('moveAll', (path) => `${path}2`, ['box.w', 'text']),
  renameFields: step('renameFields', { 'box.w': 'box.h', 'box.h': 'box.w' }),
  addField: step('addField', 'box.fresh', nine),
  setFieldWhen: step('setFieldWhen', 'box.w', nine, (s) => s.on),
  setFieldWith: step('setFieldWith', 'box.w', 'box.h', wrap),
  updateToWhen: step('updateToWhen', wrap, isNumber, 'box.w'),
  createObj: reads((s) => f.createObj('a.b', s.box)),
  setIn: reads((s) => f.setIn('box.w', s, 9)),
  setVal: reads((s) => f.setVal(9, s, 'box.w')),
  setState: reads((s) => f.setState(s, 'box.w', 9)),
};
