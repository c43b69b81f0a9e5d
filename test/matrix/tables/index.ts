import type { PathKind } from '../paths';
import { listed, type Table } from '../table';

/** A field that is a path alone must be a string. */
const TEXTS: PathKind[] = ['literal', 'template', 'Path', 'PathTo', 'FieldPath', 'dynamic'];

export const table: Table = {
  calls: {
    at: ['any', 'at($root, $path)', 'leaves', listed],
    extract: ['any', 'extract($root, { one: $path })', 'leafAtOne', { only: TEXTS }],
    'extract with a check': [
      'any',
      'extract($root, { one: [$path, isText] }).one',
      'checkedString',
    ],
    fromEnv: ['number', 'fromEnv($root!, {}, { names: { ONE: $path } })', 'opaque'],
    tryExtract: ['any', 'tryExtract($root, { one: [$path, isText, 0] }).issues?.length', 'number'],
    get: ['any', 'get($root, $path)', 'leaf'],
    'get with a default': ['any', 'get($root, $path, 0)', 'derived'],
    getAs: ['any', 'getAs($root, $path, isText)', 'string'],
    getAsAsync: ['any', 'getAsAsync($root, $path, isText)', 'promise'],
    getOrSetDefault: ['any', 'getOrSetDefault($root, $path, $value!)', 'leaf'],
    getOrThrow: ['any', 'getOrThrow($root, $path)', 'leaf'],
    has: ['any', 'has($root, $path)', 'boolean'],
    hasIn: ['any', 'hasIn($root, $path)', 'boolean'],
    hasValue: ['any', 'hasValue($root, $path)', 'boolean'],
    invoke: ['method', 'invoke($root, $path)', 'derived'],
    matchesProperty: ['number', '$rows.filter(matchesProperty($path, 1))', 'rows'],
    method: ['method', '$rows.map(method($path))', 'derivedList'],
    methodOf: ['method', 'methodOf($root)($path)', 'derived'],
    omit: ['any', 'omit($root, $path)', 'changed', listed],
    overlay: ['number', 'overlay($root!, fromEnv($root!, {}, { names: { ONE: $path } }))', 'root'],
    pick: ['any', 'pick($root, $path)', 'picked', listed],
    property: ['any', '$rows.map(property($path))', 'leaves'],
    propertyOf: ['any', 'propertyOf($root)($path)', 'leaf'],
    result: ['any', 'result($root, $path)', 'leaf'],
    set: ['any', 'set($root, $path, $value)', 'root'],
    setWith: ['any', 'setWith($root, $path, $value)', 'root'],
    toPath: ['any', 'toPath($path)', 'keys'],
    toPointer: ['any', 'toPointer($path)', 'string'],
    trySet: ['any', 'trySet($root, $path, $value)', 'boolean'],
    unset: ['optional', 'unset($root, $path)', 'boolean'],
    update: ['any', 'update($root, $path, () => $value)', 'root'],
    updateWith: ['any', 'updateWith($root, $path, () => $value)', 'root'],
    zipObjectDeep: ['any', 'zipObjectDeep([$path], [1])', 'picked'],
  },
  pathless: ['PathError', 'flattenPaths', 'formatPath', 'fromPointer', 'unflattenPaths'],
};
