// How an export is entered in the suite of live objects. Each entry point has a `<name>.uses.ts`.

/** The data that each use gets, as each kind of object. */
export const sample = () => ({
  box: { w: 2, h: 1, inner: { n: 1 } },
  twin: { n: 1 },
  rows: [
    { id: 2, name: 'b' },
    { id: 1, name: 'a' },
    { id: 3, name: 'a' },
  ],
  tags: ['b', 'c', 'a', 'd'],
  nums: [3, 1, 3, 2],
  flat: { 'a.b': 1 },
  text: ' Ab ',
  count: 1.5,
  on: true,
});

type Run = (state) => unknown;

export interface Use {
  run: Run;
  /** For a change in place: a call that throws, at best when it is half done. */
  fail?: Run;
  /** By host, the line of docs/reference/stores.md that says why the result is not the plain object's. */
  except?: Record<string, string>;
}

/** The one exception after which the data has changed: it is right, in another order of keys. */
export const KEY_ORDER = 'A renamed key goes to the end';

/** One use or several, or `null` for an export that takes no data. */
export type Uses = Record<string, Use | Use[] | null>;

/** A use that leaves the data as it is. */
export const reads = (run: Run, except?: Use['except']): Use => ({ run, except });

/** A use that changes the data in place. */
export const changes = (run: Run, fail: Run, except?: Use['except']): Use => ({
  run,
  fail,
  except,
});

/** The same entry for each of several exports. */
export const each = (names: string, use: (name: string) => Uses[string]): Uses =>
  Object.fromEntries(
    names
      .trim()
      .split(/\s+/)
      .map((name) => [name, use(name)]),
  );

export const takingNoData = (names: string): Uses => each(names, () => null);

export function boom(): never {
  throw new Error('from the callback');
}

export const isNumber = (value) => typeof value === 'number';
