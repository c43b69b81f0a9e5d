// What a write takes and gives where its key or its root is a type parameter.
import { expectTypeOf } from 'expect-type';
import {
  get,
  getOrSetDefault,
  getOrThrow,
  has,
  type NewValue,
  type PathInput,
  type PathTo,
  type SetValue,
  set,
  update,
} from 'keytrail';
import type { Cell } from 'keytrail/cell';
import * as step from 'keytrail/fp';
import * as copy from 'keytrail/immutable';

type Handlers = Record<'add' | 'sub', (count: number) => number>;
type Rules = Record<'a' | 'b', { mode: 'on' | 'off'; range: [0, 1] }>;

// A callback and a literal have the context that `object[key] = …` gives them.
export function callbacks<K extends keyof Handlers>(
  all: Handlers,
  some: Partial<Handlers>,
  cell: Cell<Handlers>,
  key: K,
) {
  set(all, key, (count) => count + 1);
  copy.set(all, key, (count) => count + 1);
  step.pipe(
    all,
    step.set(key, (count) => count + 1),
  );
  cell.set(key, (count) => count + 1);
  getOrSetDefault(some, key, (count) => count + 1);
  const handler: Handlers['add'] = get(some, key, (count) => count + 1);
  // @ts-expect-error
  set(all, key, (count) => `${count}`);
  return handler;
}

export function literals<K extends keyof Rules>(rules: Rules, key: K) {
  set(rules, key, { mode: 'on', range: [0, 1] });
  copy.set(rules, key, { mode: 'on', range: [0, 1] });
  copy.update(rules, key, () => ({ mode: 'on', range: [0, 1] }));
  // @ts-expect-error
  set(rules, key, { mode: 'of', range: [0, 1] });
}

export const listen = <T>(row: T, path: PathTo<T, (count: number) => void>) =>
  void set(row, path, (count) => count.toFixed());

// A check does not change what two generic keys take.
export function checked<T, K extends keyof T, J extends keyof T[K]>(
  row: T,
  keys: [K, J],
  value: T[K][J],
) {
  if (has(row, keys)) set(row, keys, value);
}

// The entries of a dictionary that a write finds can be written.
export class Tally<Totals extends Record<string, number>> {
  seen?: Record<string, number>;
  totals?: Totals;
  count(key: string, totals: Totals): Totals {
    getOrSetDefault(this, 'seen', {})[key] = 1;
    expectTypeOf(getOrSetDefault(this, 'seen', {})).toEqualTypeOf<Record<string, number>>();
    update(this, 'seen', (seen = {}) => {
      seen[key] = 2;
      return seen;
    });
    return getOrSetDefault(this, 'totals', totals);
  }
}

// A wrapper's own value can be passed on as a `SetValue`.
export const taken = <T, P extends PathInput>(value: NewValue<T, P>): SetValue<T, P> => value;

// A default replaces `undefined`, and leaves `null`.
export function keepsNull<T extends { note: string | null | undefined }, V>(
  row: T,
  box: { value: V },
) {
  const note: string | null = get(row, 'note', '');
  // @ts-expect-error
  get(row, 'note', '').trim();
  // @ts-expect-error
  getOrThrow(row, 'note').trim();
  // @ts-expect-error
  getOrThrow(box, 'value') satisfies {};
  return note;
}

// An entry of an array may be missing, as one of a dictionary may.
export function entries<T extends string[], K extends keyof T & number>(list: T, index: K) {
  const entry: T[K] | undefined = get(list, [index]);
  // @ts-expect-error
  get(list, [index]) satisfies T[K];
  return entry;
}
