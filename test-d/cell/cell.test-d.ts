import { expectTypeOf } from 'expect-type';
import type { CheckedPath, Get, PathInput } from 'keytrail';
import { type Cell, createCell } from 'keytrail/cell';

interface Config {
  readonly db: { readonly host: string; port?: number };
  level: 'debug' | 'info';
  tags: readonly string[];
  via: { by: 'air' } | { by: 'sea' };
  format?: (line: string) => string;
}
declare const config: Config;
declare const path: string;
const cell = createCell(config);

expectTypeOf(cell).toEqualTypeOf<Cell<Config>>();
expectTypeOf(createCell(0)).toEqualTypeOf<Cell<number>>();
expectTypeOf(createCell({ on: false }).get()).toEqualTypeOf<{ on: boolean }>();
expectTypeOf(createCell<Config | null>(null).get('db.host')).toEqualTypeOf<string | undefined>();
// @ts-expect-error
export const wider: Cell<object> = cell;

expectTypeOf(cell.get()).toEqualTypeOf<Config>();
expectTypeOf(cell.get('db.port')).toEqualTypeOf<number | undefined>();
expectTypeOf(cell.get(['tags', 0], '')).toEqualTypeOf<string>();
expectTypeOf(cell.get('format', (line) => line.trim())).toEqualTypeOf<(line: string) => string>();
expectTypeOf(cell.get(path)).toBeUnknown();
// @ts-expect-error
cell.get('db.prot');
// @ts-expect-error
cell.get('db.prot', 1);

cell.set('db.host', 'a');
cell.set('level', 'info');
cell.set(path, 1);
cell.set(config);
// @ts-expect-error
cell.set('db.hots', 'a');
// @ts-expect-error
cell.set('level', 'loud');
// @ts-expect-error
cell.set('via.by', 'sea');
// @ts-expect-error
cell.set('db.host');

cell.update('db.port', (port) => (port ?? 0) + 1);
cell.update('level', () => 'debug');
cell.update((all) => ({ ...all, level: 'debug' }));
// @ts-expect-error
cell.update('db.port', (port) => port + 1);
// @ts-expect-error
cell.update('level', () => 'loud');

cell.unset('db.port');
// @ts-expect-error
cell.unset('db.host');
// @ts-expect-error
cell.unset('db.prot');

expectTypeOf(cell.compareAndSet('db.port', undefined, 1)).toEqualTypeOf<boolean>();
cell.compareAndSet(config, config);
// @ts-expect-error
cell.compareAndSet('level', 'loud', 'info');
// @ts-expect-error
cell.compareAndSet('level', 'info', 'loud');
// @ts-expect-error
cell.compareAndSet('level', 'info');

const stop = cell.watch('db.port', (...change) => {
  expectTypeOf(change).toEqualTypeOf<[next: number | undefined, previous: number | undefined]>();
});
expectTypeOf(stop).toEqualTypeOf<() => void>();
cell.subscribe((next) => expectTypeOf(next).toEqualTypeOf<Config>());
// @ts-expect-error
cell.watch('db.prot', () => {});
// @ts-expect-error
cell.watch('db.port', (port: number) => port);

expectTypeOf(cell.batch(() => cell.get('level'))).toEqualTypeOf<'debug' | 'info'>();

declare function useSyncExternalStore<Snapshot>(
  subscribe: (notify: () => void) => () => void,
  getSnapshot: () => Snapshot,
): Snapshot;
export const useConfig = () => useSyncExternalStore(cell.subscribe, cell.get);
expectTypeOf(useConfig).returns.toEqualTypeOf<Config>();

interface SchemaOf<Input, Output> {
  '~standard': {
    validate: (value: unknown) => { value: Output };
    types?: { input: Input; output: Output } | undefined;
  };
}
type Log = { level: 'debug' | 'info'; file?: string };
declare const schema: SchemaOf<Log, Required<Log>>;
declare const json: unknown;

expectTypeOf(createCell({ level: 'info' }, { validate: schema })).toEqualTypeOf<Cell<Log>>();
expectTypeOf(createCell(json, { validate: schema })).toEqualTypeOf<Cell<Log>>();
expectTypeOf(createCell(JSON.parse(''), { validate: schema })).toEqualTypeOf<Cell<Log>>();
expectTypeOf(createCell<Config>(config, { validate: schema })).toEqualTypeOf<Cell<Config>>();
expectTypeOf(createCell({ n: 1 }, { validate: ({ n }) => n > 0 })).toEqualTypeOf<
  Cell<{ n: number }>
>();
expectTypeOf(createCell(1, { validate: Number.isInteger })).toEqualTypeOf<Cell<number>>();
// @ts-expect-error
createCell({ level: 'loud' }, { validate: schema });
// @ts-expect-error
createCell(1, { validate: (text: string) => text !== '' });
// @ts-expect-error
createCell(1, { validate: async () => true });

export function hold<T>(value: T): T {
  const held: Cell<T> = createCell(value);
  held.set(value);
  return held.get();
}

export function revise<T extends { meta: { rev: number; tag?: string } }>(doc: Cell<T>): number {
  doc.set('meta.rev', 1);
  doc.update('meta.rev', (rev) => rev + 1);
  doc.unset('meta.tag');
  doc.compareAndSet('meta.rev', doc.get('meta.rev'), 2);
  doc.watch('meta.rev', (rev) => rev.toFixed());
  // @ts-expect-error
  doc.get('meta.ref');
  // @ts-expect-error
  doc.set('meta.rev', 'one');
  // @ts-expect-error
  doc.watch('meta.ref', () => {});
  return doc.get('meta.rev');
}

function usePath<T, const P extends PathInput>(from: Cell<T>, at: CheckedPath<T, P>): Get<T, P> {
  return useSyncExternalStore(
    (notify) => from.watch(at, notify),
    () => from.get(at),
  );
}
export const usePort = () => usePath(cell, 'db.port');
expectTypeOf(usePort).returns.toEqualTypeOf<number | undefined>();
// @ts-expect-error
export const useTypo = () => usePath(cell, 'db.prot');
