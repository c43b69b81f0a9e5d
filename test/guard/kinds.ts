/** Runs one export against `data` at `path`, so as to store or delete there. */
export type Run = (data, path) => unknown;

export type Kind =
  /** Changes nothing, and builds nothing from keys. */
  | 'reads'
  /** Writes or deletes at a path, in place or on a copy, as `run` does. */
  | { does: 'write' | 'delete'; inPlace: boolean; run: Run }
  /** Builds new data at the paths that it is given. `run` gives it one path. */
  | { does: 'build'; run: Run }
  /** Makes keys of its result from data. `run` feeds it `key`, and returns what must own that key. */
  | { does: 'copy'; run: (key: string) => object };

/** What each export of an entry point does. One that does several things lists them. */
export type Kinds = Record<string, Kind | Kind[]>;

export const writes = (run: Run): Kind => ({ does: 'write', inPlace: true, run });
export const deletes = (run: Run): Kind => ({ does: 'delete', inPlace: true, run });
export const writesCopy = (run: Run): Kind => ({ does: 'write', inPlace: false, run });
export const deletesFromCopy = (run: Run): Kind => ({ does: 'delete', inPlace: false, run });
export const builds = (run: Run): Kind => ({ does: 'build', run });
export const copies = (run: (key: string) => object): Kind => ({ does: 'copy', run });
export const reading = (names: string): Kinds =>
  Object.fromEntries(
    names
      .trim()
      .split(/\s+/)
      .map((name) => [name, 'reads']),
  );

/** An object that owns `key`, even if that is `__proto__`, as parsed JSON does. */
export const owning = (key: string, value: unknown = { polluted: true }) => ({ [key]: value });
