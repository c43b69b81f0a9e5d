export type * from '../../types/core/inferred';
export type * from '../../types/ops/inferred';
export type { TypeName } from '../../types/ops/results';
export type * from '../../types/select/inferred';
export { cloneDeep } from './clone-deep';
export { toBoolean, toFloat, toInt } from './convert';
export { deepFreeze } from './deep-freeze';
export { hasValue, omit, pick } from './deprecated';
export { find, findIndex } from './find';
export { flatten, unflatten } from './flatten';
export { group } from './group';
export { insertAtIndex, push, unshift } from './insert';
export { isEqual } from './is-equal';
export { filterObject, mapObject } from './map-object';
export { defaultsDeep, merge } from './merge';
export { omitFrom, pickFrom } from './pick-from';
export { remove } from './remove';
export { renameKey } from './rename-key';
export { reverse, sortArray } from './reorder';
export { setDefault } from './set-default';
export { countProperties, getLength, isEmpty } from './sizes';
export { sortObjectKeys, sortObjectValues } from './sort-object';
export { swapValues } from './swap-values';
export { pop, removeAtIndex, shift } from './take';
export { toggleProperty } from './toggle-property';
export { max, min, sum } from './totals';
export {
  isArray,
  isDate,
  isFunction,
  isNil,
  isNumber,
  isObject,
  isPresent,
  isString,
  typeOf,
} from './type-checks';
export { unique } from './unique';
export {
  appendString,
  decrement,
  increment,
  toggleBoolean,
  toLowerCase,
  toUpperCase,
  trim,
} from './values';
export { zipObject } from './zip-object';
