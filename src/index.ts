export type { Exact } from '../types/compiler/inference';
export type * from '../types/core/inferred';
export type { PathInput } from '../types/core/path/keys';
export type {
  MethodCaller,
  ObjectReader,
  PathCaller,
  PathMatcher,
  PathReader,
} from '../types/core/read/bind-path';
export type { Issue } from '../types/core/read/check';
export type { CheckedPath } from '../types/core/read/checked-path';
export type { Get, LikeValueAt } from '../types/core/read/get';
export type { CopyValue, NewCopyValue, NewValue, SetValue } from '../types/core/write/new-value';
export type { Removable } from '../types/core/write/permitted';
export type { CopyUpdater } from '../types/core/write/update';
export type { Path, PathTo } from '../types/verbs/every-path';
export type { FieldPath } from '../types/verbs/field-path';
export type * from '../types/verbs/inferred';
export type { PointerKeys } from '../types/verbs/pointer';
export type { ParsePath } from '../types/verbs/to-path';
export type { TrySetOptions } from '../types/verbs/try-set';
export { PathError, type PathErrorCode } from './core/path/path-error';
export { at } from './verbs/at';
export { extract, tryExtract } from './verbs/extract';
export { flattenPaths } from './verbs/flatten-paths';
export { formatPath } from './verbs/format-path';
export { fromEnv } from './verbs/from-env';
export { get } from './verbs/get';
export { getAs, getAsAsync } from './verbs/get-as';
export { getOrSetDefault } from './verbs/get-or-set-default';
export { getOrThrow } from './verbs/get-or-throw';
export { has, hasIn, hasValue } from './verbs/has';
export { invoke, method, methodOf } from './verbs/invoke';
export { omit } from './verbs/omit';
export { overlay } from './verbs/overlay';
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
