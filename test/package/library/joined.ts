// A spread or a type guard joins a generic result to another type, which takes its own name away.
// This file is compiled with its declarations, and never run.
import {
  type CheckedPath,
  type CopyValue,
  type Get,
  get,
  getOrThrow,
  omit,
  type PathInput,
  pick,
  property,
  type SetValue,
} from 'keytrail';
import * as C from 'keytrail/collection';
import * as F from 'keytrail/fp';
import * as I from 'keytrail/immutable';
import * as O from 'keytrail/ops';

export interface Props {
  id: number;
  style?: { width: number };
}
declare function join<Value>(value: Value): Value & { extra: 1 };

export const rest = <T extends Props>(props: T) => ({ ...omit(props, 'id'), extra: 1 });
export const own = <T extends Props>(props: T) => ({ ...pick(props, 'id'), extra: 1 });
export const styled = <T extends Props>(props: T) => ({ ...getOrThrow(props, 'style'), extra: 1 });
export const sized = <T extends Props>(props: T) => ({
  ...get(props, 'style', { width: 1 }),
  extra: 1,
});
export const text = <T, const P extends PathInput>(object: T, path: CheckedPath<T, P>) => {
  const value = get(object, path);
  return typeof value === 'string' ? value : null;
};
export const declared = <T, P>(read: Get<T, P>, put: SetValue<T, P>, copied: CopyValue<T, P>) =>
  [join(read), join(put), join(copied)] as const;
export const reader = <P extends string>(path: P) => join(property(path));
export const added = <T extends Props>(props: T) => join(I.assoc(props, 'key', 1));
export const renamed = <T extends Props>(props: T) => join(O.renameKey(props, 'id', 'key'));
export const merged = <T extends Props, Source extends object>(props: T, source: Source) =>
  join(F.mergeWith(source, props));
export const keyed = <T, K extends keyof T>(rows: T[], key: K) => join(C.keyBy(rows, key));
export const sifted = <T extends Record<string, number>>(counts: T) =>
  [
    join(C.pickBy(counts, (count) => count > 0)),
    join(C.omitBy(counts, (count) => count > 0)),
    join(C.mapValues(counts, String)),
    join(C.findKey(counts, (count) => count > 0)),
  ] as const;
