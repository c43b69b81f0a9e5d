import { type Cell, createCell } from 'keytrail/cell';

interface Options {
  port?: number;
}
declare const next: Options;
type Loose = Record<string, any>;

// @ts-expect-error
createCell<Options>({}).update(async () => next);
// @ts-expect-error
createCell<Options | null>({}).update(() => Promise.resolve(next));
// @ts-expect-error
createCell({}).update(async () => next);
// @ts-expect-error
createCell<object>({}).update(async (all) => all);
// @ts-expect-error
createCell<Loose>({}).update(async () => next);
// @ts-expect-error
createCell<Partial<Loose> | undefined>({}).update(async () => next);

createCell({}).update((all) => all);
createCell({}).update(() => ({ port: 1 }));
createCell({}).update(() => 1);
createCell<object>({}).update((all) => all);
createCell<object>({}).update(() => new Map());
createCell<Loose>({}).update((all) => ({ ...all, port: 1 }));
createCell<Loose>({}).update((all) => all);
createCell<Loose>({}).update(() => next);
// biome-ignore lint/suspicious/noThenProperty: JSON Schema has this key
createCell<Loose>({}).update(() => ({ then: { type: 'string' } }));
createCell<Loose | null>({}).update(() => null);
createCell<unknown>(1).update(async () => next);
createCell(Promise.resolve(1)).update(async (last) => (await last) + 1);
createCell<Promise<number> | null>(null).update(async () => 1);

export function apply<T>(cell: Cell<T>, change: (current: T) => T, value: T) {
  cell.update(change);
  cell.update(() => value);
  const { update }: { update: (updater: (current: T) => T) => void } = cell;
  return update;
}

export function patch<T extends object>(cell: Cell<T>, list: Cell<T[]>, part: Partial<T>) {
  cell.update((all) => ({ ...all, ...part }));
  list.update((all) => [...all, cell.get()]);
}

export function applyLoose(cell: Cell<Loose>, empty: Cell<object>, change: <T>(current: T) => T) {
  cell.update(change);
  empty.update(change);
}
