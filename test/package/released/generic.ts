// In generic code, a result takes a value of its own type.
import {
  type CheckedPath,
  type Get,
  get,
  type PathInput,
  propertyOf,
  type SetValue,
  set,
} from 'keytrail';
import { filter, find, sortBy } from 'keytrail/collection';
import * as fp from 'keytrail/fp';
import * as copying from 'keytrail/immutable';
import {
  type CheckedSelector,
  type Removed,
  removeAll,
  type Selected,
  select,
  selectEntries,
} from 'keytrail/select';

export const holds = <T, const P extends string>(
  data: T,
  selector: CheckedSelector<T, P>,
  value: Selected<T, P>,
) => select(data, selector).includes(value);
export const added = <T, const P extends string>(
  data: T,
  selector: CheckedSelector<T, P>,
  value: Selected<T, P>,
): Selected<T, P>[] => select(data, selector).concat(value);
export const position = <T, const P extends string>(
  data: T,
  selector: CheckedSelector<T, P>,
  value: Selected<T, P>,
) =>
  selectEntries(data, selector)
    .map(([, found]) => found)
    .indexOf(value);
export function cleaned<T, const P extends string>(
  data: T,
  selector: CheckedSelector<T, P>,
  ready?: Removed<T, P>,
) {
  let result = removeAll(data, selector);
  if (ready) result = ready;
  return result;
}
export function read<T, const P extends PathInput>(
  data: T,
  path: CheckedPath<T, P>,
  given: Get<T, P>,
  isGiven: boolean,
) {
  let value = get(data, path);
  let again = propertyOf(data)(path);
  let piped = fp.pipe(data, fp.get(path));
  if (isGiven) {
    value = given;
    again = given;
    piped = given;
  }
  return new Set([value]).has(given) && again === piped;
}
export const write = <T, const P extends PathInput>(
  data: T,
  path: CheckedPath<T, P>,
  value: SetValue<T, P>,
) => void set(data, path, value);
export const unchecked = <T, P extends string>(data: T, path: P): Get<T, P> =>
  get(data, path as CheckedPath<T, P>);

export type Row = { age: number; on: boolean };
export const listed = <T extends Row>(rows: T[], row: T) =>
  filter(rows, 'on').includes(row) && sortBy(rows, 'age').includes(row);
export function either<T extends Row>(rows: T[], row: T) {
  let found = find(rows, 'on');
  found ??= row;
  let changed = copying.set(row, 'age', 1);
  if (row.on) changed = row;
  return [found, changed];
}
