import type { Limit } from './snippets';

/** What is refused in other generic code. */
export const generic: Record<string, Limit> = {
  'A template that holds a type parameter': {
    shown: `
      function read<K extends 'name' | 'age'>(state: { user: User }, key: K) {
        const value: User[K] = get(state, \`user.\${key}\`); // error: not assignable to type 'User[K]'
      }
      type State = { flags: { a?: 1; b?: 1 } };
      function clear<K extends 'a' | 'b'>(state: State, cell: Cell<State>, key: K) {
        cell.unset(\`flags.\${key}\`); // error: is not assignable
        fp.pipe(state, fp.unset(\`flags.\${key}\`)); // error: is not assignable
      }`,
    wayOut: `
      function read<K extends 'name' | 'age'>(state: { user: User }, key: K): User[K] {
        return get(state, ['user', key]);
      }
      type State = { flags: { a?: 1; b?: 1 } };
      function clear<K extends 'a' | 'b'>(state: State, cell: Cell<State>, key: K) {
        cell.unset(['flags', key]);
        immutable.unset(state, ['flags', key]);
      }`,
  },
  'A result as the root, with a generic key': {
    shown: `
      function put<T, K extends keyof T, J extends keyof T[K]>(row: T, outer: K, inner: J, value: T[K][J]) {
        set(get(row, outer), inner, value); // error: 'T[K][J]' is not assignable
      }`,
    wayOut: `
      function put<T, K extends keyof T, J extends keyof T[K]>(row: T, outer: K, inner: J, value: T[K][J]) {
        set(row, [outer, inner], value);
        const parent: T[K] = get(row, outer);
        set(parent, inner, value);
      }`,
  },
  'A variable that starts as a result': {
    shown: `
      function next<T>(row: T, path: PathTo<T, number>) {
        let sum = get(row, path);
        sum += 1; // error: 'number' is not assignable
      }`,
    wayOut: `
      function next<T>(row: T, path: PathTo<T, number>) {
        let sum: number = get(row, path);
        sum += 1;
      }`,
  },
  'An entry of a dictionary that `get` returned': {
    shown: `
      class Visits {
        seen: Record<string, boolean> = {};
        add(key: string) {
          get(this, 'seen')[key] = true; // error: can only be indexed for reading
        }
      }`,
    wayOut: `
      class Visits {
        seen: Record<string, boolean> = {};
        add(key: string) {
          return set(this, ['seen', key], true);
        }
      }
      new Visits().add('home').seen; // => { home: true }`,
  },
  'An optional property of the type `this`': {
    shown: `
      class Link {
        next?: this;
        follow() {
          const link: Link | undefined = get(this, 'next');
          const same: this | undefined = get(this, 'next'); // error: not assignable to type 'this | undefined'
        }
      }`,
    wayOut: `
      class Link {
        next?: this;
        follow = (): this | undefined => this.next;
      }`,
  },
  '`pick` and `omit` with `string` paths': {
    shown: `
      function trim<T extends object>(row: T, paths: string[]) {
        const without: Partial<T> = omit(row, paths); // error: not assignable to type 'Partial<T>'
        const only: Partial<T> = pick(row, paths); // error: not assignable to type 'Partial<T>'
      }`,
    wayOut: `
      function trim<T extends object>(row: T, keys: (keyof T)[]): Partial<T>[] {
        return [omit(row, keys), pick(row, keys)];
      }`,
  },
  '`fp.move` and `fp.copy` of a generic value': {
    shown: `
      function shift<T>(box: { from: T }) {
        fp.pipe(box, fp.move('from', 'to')).to; // error: 'to' does not exist
        fp.pipe(box, fp.copy('from', 'to')).to; // error: 'to' does not exist
      }`,
    wayOut: `
      const shift = <T>(box: { from: T }) => fp.pipe(box, fp.move('from', 'to'));
      shift({ from: 1 }).to; // => 1, type: number
      const copied = <T>(box: { from: T }): T => immutable.assoc(box, 'to', box.from).to;`,
  },
  'A pattern with a computed key': {
    shown: `
      function where<T, K extends keyof T>(rows: T[], key: K, value: T[K]) {
        filter(rows, { [key]: value }); // error: is not assignable
      }`,
    wayOut: `
      const where = <T, K extends keyof T>(rows: T[], key: K, value: T[K]) => filter(rows, [key, value]);
      where(users, 'age', 36); // => [user]`,
  },
  'A `FieldPath` given to `keytrail/ops`, in generic code': {
    shown: `
      function change<T>(form: T, path: FieldPath<T, number>, list: FieldPath<T, number[]>) {
        ops.increment(form, path); // error: is not assignable
        ops.pop(form, list); // error: is not assignable
      }`,
    wayOut: `
      const raise = <T>(form: T, path: FieldPath<T, number>) => update(form, path, (count) => (count ?? 0) + 1);
      raise(user, 'age').age; // => 37`,
  },
  'A stored path into a list whose elements may be missing': {
    shown: `
      function read<T>(rows: (T | undefined)[], path: Path<T[]>) {
        get(rows, path); // error: 'Path<T[]>' is not assignable
      }`,
    wayOut: `
      const read = <T>(rows: (T | undefined)[], path: Path<(T | undefined)[]>) => get(rows, path);`,
  },
};
