import type { Limit } from './snippets';

/** What is refused after a check, or in a wrapper over `CheckedPath`. */
export const refused: Record<string, Limit> = {
  'An assignment or `delete` after a check': {
    shown: `
      if (has(user, 'address.city')) {
        delete user.address; // error: must be optional
        user.address = undefined; // error: 'undefined' is not assignable
      }`,
    wayOut: `
      if (has(user, 'address.city')) {
        unset(user, 'address');
        set(user, 'address', undefined);
      }`,
  },
  'A spread copy of a checked `unknown`': {
    shown: `
      const json: unknown = { id: 1, name: 'Ada' };
      if (has(json, 'id')) {
        const copy = { ...json };
        get(copy, 'name'); // error: there is no key 'name'
        has(copy, 'name'); // error: there is no key 'name'
      }`,
    wayOut: `
      const json: unknown = { id: 1, name: 'Ada' };
      if (!has(json, 'id')) throw new Error();
      const copy: unknown = { ...json };
      get(copy, 'name'); // => 'Ada'`,
  },
  'A cast of a checked type parameter': {
    shown: `
      function entries<T extends User>(row: T) {
        if ('address' in row) row as Record<string, unknown>;
        if (has(row, 'address')) {
          row as Record<string, unknown>; // error: may be a mistake
        }
      }`,
    wayOut: `
      function entries<T extends User>(row: T) {
        if (has(row, 'address')) row as unknown as Record<string, unknown>;
      }`,
  },
  'The false branch, on a type parameter': {
    shown: `
      function sound<T extends { bark: 1 } | { purr: 2 }>(pet: T) {
        if (!has(pet, 'bark')) {
          pet.purr; // error: 'purr' does not exist
        }
      }`,
    wayOut: `
      function sound<T extends { bark: 1 } | { purr: 2 }>(pet: T) {
        if (!('bark' in pet)) pet.purr;
        if (has(pet, 'purr')) pet.purr;
      }`,
  },
  'A type parameter that plain code has narrowed': {
    shown: `
      function city<T extends User>(row: T) {
        if (row.address) {
          const found: string = get(row, 'address.city'); // error: not assignable to type 'string'
        }
      }`,
    wayOut: `
      function city<T extends User>(row: T): string | undefined {
        if (row.address) get(row.address, 'city') satisfies string;
        if (has(row, 'address.city')) return get(row, 'address.city') satisfies string;
      }`,
  },
  'A check by a generic key': {
    shown: `
      function fill<T, K extends keyof T>(row: T, key: K, value: T[K]) {
        if (hasValue(row, key)) {
          const found: {} = get(row, key); // error: not assignable to type '{}'
        }
        if (has(row, key)) {
          row[key] = value; // error: 'T[K]' is not assignable
        }
      }`,
    wayOut: `
      function fill<T, K extends keyof T>(row: T, key: K, value: T[K]) {
        const found = get(row, key);
        if (found === undefined || found === null) return;
        found satisfies {};
        row[key] = value;
      }`,
  },
  'A value that is read and written back': {
    shown: `
      function copy<T, const P extends PathInput>(from: T, to: T, path: CheckedPath<T, P>) {
        set(to, path, get(from, path)); // error: is not assignable
      }`,
    wayOut: `
      function put<T, const P extends PathInput>(to: T, path: CheckedPath<T, P>, value: SetValue<T, P>) {
        set(to, path, value);
      }
      put(user, 'age', get(user, 'age'));`,
  },
  'A `CheckedPath` as an iteratee': {
    shown: `
      function sorted<T, const P extends PathInput>(rows: T[], path: CheckedPath<T, P>) {
        sortBy(rows, path); // error: is not assignable
      }
      function either<T, const P extends string>(rows: T[], by: CheckedPath<T, P> | ((row: T) => number)) {
        sortBy(rows, by); // error: is not assignable
      }`,
    wayOut: `
      function either<T, const P extends string>(rows: T[], by: CheckedPath<T, P> | ((row: T) => number)) {
        return typeof by === 'function' ? sortBy(rows, by) : sortBy(rows, by);
      }
      either(users, 'age'); // => [user]`,
  },
  'A `CheckedPath` used on a `Partial<T>`': {
    shown: `
      function read<T, const P extends PathInput>(draft: Partial<T>, path: CheckedPath<T, P>) {
        const value: Get<T, P> | undefined = get(draft, path); // error: not assignable to type 'Get<T, P> | undefined'
      }`,
    wayOut: `
      function read<T, const P extends PathInput>(draft: Partial<T>, path: CheckedPath<T, P>) {
        const value: Get<Partial<T>, P> = get(draft, path);
      }`,
  },
  'A key or a `CheckedPath` given to `result`': {
    shown: `
      function read<T, K extends keyof T, const P extends PathInput>(row: T, key: K, path: CheckedPath<T, P>) {
        const byPath: Get<T, P> = result(row, path); // error: not assignable to type 'Get<T, P>'
        const byKey: T[K] = result(row, key); // error: not assignable to type 'T[K]'
      }`,
    wayOut: `
      const got = <T, const P extends PathInput>(row: T, path: CheckedPath<T, P>): Get<T, P> => get(row, path);
      const read = <T, const P extends PathInput>(row: T, path: CheckedPath<T, P>) => result(row, path);
      read(user, 'age'); // => 36, type: number`,
  },
  'A `CheckedPath` given to `keytrail/ops`': {
    shown: `
      function clone<T, const P extends string>(row: T, path: CheckedPath<T, P>) {
        const copy: Get<T, P> = ops.cloneDeep(row, path); // error: not assignable to type 'Get<T, P>'
      }`,
    wayOut: `
      const byKey = <T, K extends keyof T>(row: T, key: K): T[K] => ops.cloneDeep(row, key);
      const byStored = <T>(row: T, path: PathTo<T, string>): string => ops.cloneDeep(row, path);
      const clone = <T, const P extends string>(row: T, path: CheckedPath<T, P>) => ops.cloneDeep(row, path);
      clone(user, 'age'); // => 36, type: number`,
  },
  'A `CheckedPath` in a checked field of `extract`': {
    shown: `
      const isText = (value: unknown): value is string => typeof value === 'string';
      function read<T, const P extends string>(row: T, path: CheckedPath<T, P>) {
        const name: string = extract(row, { name: [path, isText] }).name; // error: 'string | string[]' is not assignable
      }`,
    wayOut: `
      const isText = (value: unknown): value is string => typeof value === 'string';
      function read<T, const P extends string>(row: T, path: CheckedPath<T, P>): string {
        return getAs(row, path, isText, '');
      }
      read(user, 'name'); // => 'Ada'`,
  },
  'The result after a typo, with `P extends string`': {
    shown: `
      const read = <const P extends string>(path: CheckedPath<User, P>) => get(user, path);
      const name = read('nmae'); // error: '"name"'
      name.trim(); // error: is of type 'unknown'`,
    wayOut: `
      const read = <const P extends PathInput>(path: CheckedPath<User, P>) => get(user, path);
      const name = read('nmae'); // error: '"name"'
      () => name.trim();`,
  },
};
