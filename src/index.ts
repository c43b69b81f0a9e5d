export type { CheckedPath } from '../types/checked-path';
export type { Exact, Get, LikeFunctionAt } from '../types/get';
export type * from '../types/inferred';
export type { ParsePath, PathInput } from '../types/keys';
export type {
  MethodCaller,
  ObjectReader,
  PathCaller,
  PathMatcher,
  PathReader,
} from '../types/later';
export type { Path, PathTo } from '../types/path-list';
export type {
  CopyUpdater,
  CopyValue,
  NewCopyValue,
  NewValue,
  Removable,
  SetValue,
} from '../types/set-value';
export { PathError, type PathErrorCode } from './core/path/path-error';
export { at } from './verbs/at';
export { flattenPaths } from './verbs/flatten-paths';
export { formatPath } from './verbs/format-path';
export { get } from './verbs/get';
export { getAs, getAsAsync } from './verbs/get-as';
export { getOrSetDefault } from './verbs/get-or-set-default';
export { getOrThrow } from './verbs/get-or-throw';
export { has, hasIn, hasValue } from './verbs/has';
export { invoke, method, methodOf } from './verbs/invoke';
export { omit } from './verbs/omit';
export { pick } from './verbs/pick';
export { fromPointer, toPointer } from './verbs/pointer';
export { matchesProperty, property, propertyOf } from './verbs/property';
export { result } from './verbs/result';
export { set } from './verbs/set';
export { setWith, updateWith } from './verbs/set-with';
export { toPath } from './verbs/to-path';
export { trySet } from './verbs/try-set';
export { unflattenPaths } from './verbs/unflatten-paths';
export { unset } from './verbs/unset';
export { update } from './verbs/update';
export { zipObjectDeep } from './verbs/zip-object-deep';
