import type { Limit } from './snippets';

/** Where a typo may compile. */
export const unchecked: Record<string, Limit> = {
  'A path of type `string`': {
    shown: `
      let path = 'nmae';
      get(user, path); // type: unknown
      set(user, path, 1);`,
    wayOut: `
      const path = 'nmae';
      get(user, path); // error: '"name"'
      const paths = ['nmae'] as const;
      get(user, paths[0]); // error: '"name"'
      const stored: Path<User> = 'nmae'; // error: '"nmae"' is not assignable`,
  },
  'A path that may be new': {
    shown: `
      immutable.assoc(user, 'nmae', 'Bo').nmae; // => 'Bo'
      fp.pipe(user, fp.setField('nmae', () => 'Bo')).nmae; // => 'Bo'`,
    wayOut: `
      immutable.set(user, 'nmae', 'Bo'); // error: '"name"'`,
  },
  'A function that is given no data': {
    shown: `
      toPath('nmae');
      toPointer('nmae');
      zipObjectDeep(['nmae'], [1]);
      fp.createObj('nmae');
      const read = <const P extends string>(path: CheckedPath<{ id: 1 }, P>) => compile(path).get(user);`,
    wayOut: `
      toPath('nmae' satisfies Path<User>); // error: does not satisfy
      function read<const P extends string>(path: CheckedPath<{ id: 1 }, P>) {
        get(user, path); // error: is not assignable
      }`,
  },
  'A path that is a bare type parameter': {
    shown: `
      const byText = <P extends string>(path: P) => get(user, path);
      byText('nmae'); // type: unknown
      const byInput = <P extends PathInput>(path: P) => get(user, path);
      byInput('nmae'); // => undefined, type: string
      byInput('nothing.like.it'); // type: any
      const byKey = <P extends string | number>(path: P) => get(user, path);
      byKey('nmae'); // => undefined, type: string`,
    wayOut: `
      const read = <const P extends PathInput>(path: CheckedPath<User, P>) => get(user, path);
      read('nmae'); // error: '"name"'`,
  },
  'A stored path through a dictionary': {
    shown: `
      type Config = { hosts: Record<string, { port: number }>; scores: number[] };
      const path: Path<Config> = 'hosts.db.prot';
      const field: FieldPath<Config, number> = 'scores.0.1';`,
    wayOut: `
      type Config = { hosts: Record<string, { port: number }> };
      const path: Path<{ hosts: { db: { port: number } } }> = 'hosts.db.prot'; // error: is not assignable
      const take = <const P extends PathInput>(path: CheckedPath<Config, P>) => path;
      take('hosts.db.prot'); // error: '"hosts.db.port"'`,
  },
  'A `Path` into a DOM object': {
    shown: `
      const path: Path<HTMLElement> = 'style.colr';
      const inTree: Path<import('estree').Node> = 'test.tpye';`,
    wayOut: `
      const right: Path<HTMLElement, 2> = 'style.color';
      const wrong: Path<HTMLElement, 2> = 'style.colr'; // error: is not assignable`,
  },
  'Steps that share a variable': {
    shown: `
      let step = fp.sortBy('name');
      step = fp.sortBy('aeg');
      step(users);
      let write = fp.set('age', 1);
      write = fp.set('name', 2);
      write(user).name; // => 2, type: string`,
    wayOut: `
      let step: (users: User[]) => User[] = fp.sortBy('name');
      step = fp.sortBy('age');
      step = fp.sortBy('aeg'); // error: "age"`,
  },
};
