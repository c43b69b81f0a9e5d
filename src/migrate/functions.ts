/**
 * What a function does with its arguments, as far as the command must know:
 *
 * - `path`: takes an object and one path.
 * - `paths`: takes an object and any number of paths.
 * - `elements`: walks a collection, with any iteratee second.
 * - `criteria`: walks a collection with a list of iteratees.
 * - `lists`: walks several lists, with any iteratee last.
 * - `values`: walks the values of an object with an iteratee.
 * - `other`: takes no path into its first argument.
 */
export type Shape = 'path' | 'paths' | 'elements' | 'criteria' | 'lists' | 'values' | 'other';

export interface Movable {
  name: string;
  entryPoint: string;
  shape: Shape;
}

/** The functions that have lodash's name and behaviour. Other entry points share only names with it. */
const TABLE: [entryPoint: string, shape: Shape, names: string][] = [
  ['keytrail', 'path', 'get has hasIn invoke result set setWith unset update updateWith'],
  ['keytrail', 'paths', 'at omit pick'],
  ['keytrail', 'other', 'matchesProperty method methodOf property propertyOf toPath zipObjectDeep'],
  ['keytrail/collection', 'elements', 'map flatMap invokeMap groupBy countBy keyBy shuffle'],
  ['keytrail/collection', 'elements', 'filter reject partition every some'],
  ['keytrail/collection', 'elements', 'find findLast findIndex findLastIndex'],
  ['keytrail/collection', 'elements', 'take takeWhile takeRightWhile dropWhile dropRightWhile'],
  ['keytrail/collection', 'elements', 'uniqBy uniqWith sumBy meanBy maxBy minBy'],
  ['keytrail/collection', 'criteria', 'sortBy orderBy'],
  ['keytrail/collection', 'lists', 'differenceBy intersectionBy unionBy xorBy'],
  ['keytrail/collection', 'lists', 'sortedIndexBy sortedLastIndexBy'],
  ['keytrail/collection', 'values', 'mapValues mapKeys pickBy omitBy findKey findLastKey'],
  ['keytrail/collection', 'paths', 'pullAt'],
  ['keytrail/collection', 'other', 'iteratee'],
  ['keytrail/helpers', 'elements', 'chunk'],
  ['keytrail/helpers', 'lists', 'zip'],
  ['keytrail/helpers', 'other', 'once memoize debounce throttle defer partial'],
  ['keytrail/helpers', 'other', 'defaults parseInt endsWith escape unescape'],
];

export const MOVABLE: ReadonlyMap<string, Movable> = new Map(
  TABLE.flatMap(([entryPoint, shape, names]) =>
    names.split(' ').map((name) => [name, { name, entryPoint, shape }] as const),
  ),
);

/** What lodash has and es-toolkit/compat lacks. */
export const BEYOND_ES_TOOLKIT =
  'chain mixin noConflict runInContext sortedUniq sortedUniqBy tap thru VERSION _'.split(' ');
