import * as ops from 'keytrail/ops';
import { deepFreeze } from '../support/helpers';
import { changes, each, isNumber, KEY_ORDER, reads, sample, type Uses } from './uses';

const asks = (name, path, ...rest) => reads((s) => ops[name](s, path, ...rest));

/** It fails at a second, frozen match, when the first has been changed. */
const edits = (name, path, ...rest) =>
  changes(
    (s) => ops[name](s, path, ...rest),
    (s) => ops[name]([s, deepFreeze(sample())], `[*].${path}`, ...rest),
  );

const FREEZE = '`deepFreeze` refuses their state';
const SORT = '`sortObjectKeys` and `sortObjectValues` throw';
const onState = (use, line) => ({ ...use, except: { $state: line } });

export const uses: Uses = {
  ...each(
    `cloneDeep hasValue isArray isDate isEmpty isFunction isNil isNumber isObject isString toBoolean
    typeOf getLength isPresent`,
    (name) => [asks(name, 'box'), asks(name, 'rows'), asks(name, 'rows[*].name')],
  ),
  ...each('countProperties flatten unflatten', (name) => [asks(name, 'box'), asks(name, 'flat')]),
  ...each('filterObject mapObject', (name) => asks(name, 'box', isNumber)),
  ...each('pickFrom omitFrom pick omit', (name) => asks(name, 'box', ['w', 'inner.n'])),
  ...each('sum max min unique', (name) => asks(name, 'nums')),
  ...each('find findIndex', (name) => asks(name, 'rows', ({ id }) => id === 1)),
  ...each('toInt toFloat', (name) => asks(name, 'count')),
  group: asks('group', 'rows', 'name'),
  isEqual: [asks('isEqual', 'box.inner', 'twin'), asks('isEqual', 'rows[*]', 'rows[1]')],
  zipObject: asks('zipObject', 'tags', 'nums'),

  ...each('push unshift', (name) => edits(name, 'rows', { id: 8 }, { id: 9 })),
  ...each('pop shift reverse', (name) => edits(name, 'rows')),
  ...each('trim toUpperCase toLowerCase', (name) => edits(name, 'text')),
  ...each('increment decrement', (name) => [edits(name, 'box.w'), edits(name, 'rows[*].id')]),
  ...each('merge defaultsDeep', (name) => edits(name, 'box', { w: 5, inner: { m: 2 }, d: [1] })),
  insertAtIndex: edits('insertAtIndex', 'tags', 'x', 1),
  removeAtIndex: edits('removeAtIndex', 'rows', 1),
  sortArray: edits('sortArray', 'rows', (one, other) => one.id - other.id),
  appendString: edits('appendString', 'text', '!'),
  toggleBoolean: edits('toggleBoolean', 'on'),
  setDefault: [edits('setDefault', 'box.cart.items', []), edits('setDefault', 'rows[*].tags', [])],
  remove: ['box.w', 'tags[2]', 'rows[0|2]', 'rows[*].name'].map((path) => edits('remove', path)),
  renameKey: [
    onState(edits('renameKey', 'box.w', 'width'), KEY_ORDER),
    changes(
      (s) => ops.increment(ops.renameKey(s, 'box.inner', 'core'), 'box.core.n'),
      (s) => ops.renameKey(s, 'box.w|h', 'size'),
    ),
  ],
  toggleProperty: [
    edits('toggleProperty', 'box', 'w', 'h'),
    onState(edits('toggleProperty', 'box', 'x', 'w'), KEY_ORDER),
  ],
  ...each('sortObjectKeys sortObjectValues', (name) => onState(edits(name, 'box'), SORT)),
  swapValues: changes(
    (s) => ops.swapValues(s, 'box.inner', 'rows[0]'),
    (s) => ops.swapValues([s, deepFreeze(sample())], '[*].box.inner', '[*].rows[0]'),
  ),
  deepFreeze: changes(
    (s) => Object.isFrozen(ops.deepFreeze(s, 'box').box.inner),
    (s) => ops.deepFreeze(s, 'box|text'),
    { MobX: FREEZE, Immer: FREEZE, createMutable: FREEZE, $state: FREEZE },
  ),
};
