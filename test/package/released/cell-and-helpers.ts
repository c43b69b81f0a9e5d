import { type CheckedPath, type Get, get, type PathInput, type ValueAt } from 'keytrail';
import { type Cell, createCell } from 'keytrail/cell';
import { chunk, debounce, defaults, memoize } from 'keytrail/helpers';

export type State = { view: { zoom: number }; tags?: string[] };
export const cell: Cell<State> = createCell<State>({ view: { zoom: 1 } });
cell.set('view.zoom', 2);
cell.update((state) => ({ ...state, tags: [] }));
export const stop: () => void = cell.watch('view.zoom', (zoom) => zoom.toFixed());
export const tags: string[] = cell.get('tags', []);
export const read = <T, const P extends PathInput>(
  from: Cell<T>,
  path: CheckedPath<T, P>,
): Get<T, P> => from.get(path);
export const named = <T, const P extends string>(data: T, path: CheckedPath<T, P>): ValueAt<T, P> =>
  get(data, path);

declare const options: { port?: number };
export const filled: { port: number } = defaults(options, { port: 80 });
export const explicit = defaults<{ port?: number }, [{ port: number }]>(options, { port: 80 });
export const withPort = <T extends object>(given: T) => defaults(given, { port: 80 });
export const pairs: number[][] = chunk([1, 2, 3], 2);
export const zoomOf: (state: State) => number = memoize(
  (state: State) => state.view.zoom,
  'view.zoom',
);
export const { cancel } = debounce(() => {}, 1);
