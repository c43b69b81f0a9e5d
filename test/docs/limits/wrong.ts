import type { Limit } from './snippets';

/** Where the value may not fit its type. */
export const wrong: Record<string, Limit> = {
  'A parent that a write creates': {
    shown: `
      set(user, 'address.city', 'Oslo');
      if (user.address) user.address.zip; // => undefined, type: string
      user.address; // => { city: 'Oslo' }`,
    wayOut: `
      set(user, 'address', { city: 'Oslo', zip: '0150' });
      user.address?.zip; // => '0150'`,
  },
  'A parent that only a layer has': {
    shown: `
      const { address } = overlay(user, { address: { city: 'Oslo' } });
      if (address) address.zip; // => undefined, type: string
      address; // => { city: 'Oslo' }`,
    wayOut: `
      const base = { ...user, address: { city: '', zip: '0150' } };
      overlay(base, { address: { city: 'Oslo' } }).address.zip; // => '0150'`,
  },
  'A missing dictionary before a numeric key': {
    shown: `
      const sales: { byYear?: Record<string, number> } = {};
      set(sales, ['byYear', '2024'], 5);
      Array.isArray(sales.byYear); // => true`,
    wayOut: `
      const sales: { byYear?: Record<string, number> } = {};
      setWith(sales, ['byYear', '2024'], 5, Object);
      sales.byYear; // => { 2024: 5 }`,
  },
  'A dot in a dynamic key': {
    shown: `
      const hosts: Record<string, { port: number }> = { db: { port: 1 } };
      const config = { hosts };
      const name: string = 'db.port';
      get(config, \`hosts.\${name}\`); // => 1, type: { port: number } | undefined
      omit(hosts, name).db.port; // => undefined, type: number
      const deeper: string = 'db.other';
      const wide: typeof hosts = { db: Object.assign({ other: 2 }, hosts.db) };
      pick(wide, deeper).db.port; // => undefined, type: number`,
    wayOut: `
      const hosts: Record<string, { port: number }> = { db: { port: 1 } };
      const name: string = 'db.port';
      get({ hosts }, ['hosts', name]); // => undefined
      omit(hosts, [[name]]); // => { db: { port: 1 } }`,
  },
  'A dot in a key of the root': {
    shown: `
      const hosts: Record<string, { port: number }> = { db: { port: 1 }, 'db.port': { port: 2 } };
      get(hosts, 'db.port'); // => { port: 2 }, type: number | undefined`,
    wayOut: `
      const hosts: Record<string, { port: number }> = { db: { port: 1 }, 'db.port': { port: 2 } };
      get(hosts, ['db.port']); // => { port: 2 }, type: { port: number } | undefined
      get(hosts, ['db', 'port']); // => 1, type: number | undefined`,
  },
  'A dynamic key that names an inherited method': {
    shown: `
      const counts: Record<string, number> = {};
      const word: string = 'toString';
      get(counts, [word]); // => Object.prototype.toString, type: number | undefined`,
    wayOut: `
      const counts: Record<string, number> = {};
      const word: string = 'toString';
      has(counts, [word]); // => false`,
  },
  'A hole in an array': {
    shown: `
      const scores = [1, 2];
      pick({ scores }, 'scores[1]').scores; // => [, 2], type: number[] | undefined
      unset(scores, '[0]');
      scores; // => [, 2], type: number[]
      has(scores, '[0]'); // => true
      if (has(scores, '[0]')) get(scores, '[0]'); // => undefined, type: number`,
    wayOut: `
      const scores = [1, 2];
      pullAt(scores, 0);
      scores; // => [2]
      hasValue([, 2], '[0]'); // => false`,
  },
  'An updater after `**`': {
    shown: `
      const account = { card: { pin: 1 } };
      updateAll(account, '**.pin', () => '[redacted]').card.pin; // => '[redacted]', type: number`,
    wayOut: `
      const account = { card: { pin: 1 } };
      updateAll(account, 'card.pin', () => '[redacted]'); // error: 'string' is not assignable
      const masked: unknown = updateAll(account, '**.pin', () => '[redacted]');
      get(masked, 'card.pin'); // => '[redacted]', type: unknown`,
  },
  'An empty array as a default': {
    shown: `
      const defaults: { ports: number[] } = { ports: [] };
      overlay(defaults, fromEnv(defaults, { PORTS: '1,2' })).ports; // => ['1', '2'], type: number[]`,
    wayOut: `
      const defaults: { ports: number[] } = { ports: [] };
      fromEnv({ ports: [80] }, { PORTS: '1,2' }); // => { ports: [1, 2] }
      fromEnv(defaults, { PORTS: '[1,2]' }); // => { ports: [1, 2] }`,
  },
  'An optional object whose default is `undefined`': {
    shown: `
      const defaults: { tls?: { port: number } } = { tls: undefined };
      const { tls } = overlay(defaults, fromEnv(defaults, { TLS: 'on' }));
      tls; // => 'on'
      if (tls) tls.port; // => undefined, type: number`,
    wayOut: `
      const defaults: { tls?: { port: number } } = {};
      overlay(defaults, fromEnv(defaults, { TLS: 'on' })).tls; // => undefined`,
  },
  'A plain copy of a class instance': {
    shown: `
      class Account {
        pin = 1;
        get owner() { return 'Ada'; }
        close() {}
      }
      const account = new Account();
      omit(account, 'pin').close; // => undefined, type: () => void
      omit(account, 'pin').owner; // => undefined, type: string
      mapValues(account, String).owner; // => undefined, type: string
      ops.mapObject({ account }, 'account', String).owner; // => undefined, type: string`,
    wayOut: `
      class Account {
        pin = 1;
        id = 2;
        close() {}
      }
      omit({ ...new Account() }, 'pin'); // => { id: 2 }, type: { id: number }`,
  },
  'A class with a getter and a setter': {
    shown: `
      class Box {
        get size() { return 1; }
        set size(_: number) {}
      }
      const shape = new Box() as Box | { radius: number };
      has(shape, 'size'); // => false
      if (!has(shape, 'size')) shape.radius; // => undefined, type: number`,
    wayOut: `
      class Box {
        get size() { return 1; }
        set size(_: number) {}
      }
      hasIn(new Box(), 'size'); // => true`,
  },
  'A write that undoes a check': {
    shown: `
      user.address = { city: 'Oslo', zip: '0150' };
      if (!has(user, 'address.city')) throw new Error();
      const cell = createCell({ user });
      cell.unset('user.address');
      cell.get('user.address.city'); // => undefined, type: string
      unset(user, 'address');
      get(user, 'address.city'); // => undefined, type: string`,
    wayOut: `
      user.address = { city: 'Oslo', zip: '0150' };
      if (!has(user, 'address.city')) throw new Error();
      immutable.unset(user, 'address').address?.city; // => undefined, type: string | undefined
      const cell = createCell<{ user: User }>({ user });
      cell.get('user.address.city'); // type: string | undefined`,
  },
  'A write through a `PathTo` or a constraint': {
    shown: `
      const byPath = <T>(row: T, path: PathTo<T, string>) => set(row, path, 'x');
      const byConstraint = <T extends { status: string }>(row: T) => set(row, 'status', 'y');
      const order: { status: 'draft' | 'sent'; readonly id: string } = { status: 'draft', id: 'a' };
      byPath(order, 'status').status; // => 'x', type: 'draft' | 'sent'
      byPath(order, 'id').id; // => 'x'
      byConstraint(order).status; // => 'y', type: 'draft' | 'sent'`,
    wayOut: `
      const byPath = <T>(row: T, path: FieldPath<T, string>) => set(row, path, 'x');
      const order: { status: 'draft' | 'sent'; note: string } = { status: 'draft', note: '' };
      byPath(order, 'note');
      byPath(order, 'status'); // error: '"status"' is not assignable`,
  },
  '`pick` with `K extends keyof T`': {
    shown: `
      const one = <T, K extends keyof T>(row: T, key: K): Pick<T, K> => pick(row, key);
      one(user, 'name' as 'name' | 'age').age; // => undefined, type: number`,
    wayOut: `
      const one = <T, K extends keyof T>(row: T, key: K) => pick(row, key);
      one(user, 'name' as 'name' | 'age').age; // => undefined, type: number | undefined`,
  },
  'A group by a generic key': {
    shown: `
      function inState<K extends string>(rows: { state: K }[], state: K): object[] {
        return groupBy(rows, 'state')[state];
      }
      inState([], 'open'); // => undefined`,
    wayOut: `
      function count<K extends string>(rows: { state: K }[], state: K): number[] {
        const groups = groupBy(rows, 'state');
        return [groups[state]?.length ?? 0, get(groups, [state], []).length];
      }
      count([], 'open'); // => [0, 0]`,
  },
  'A choice between two readers': {
    shown: `
      const read = (byName: boolean) => (byName ? property('name') : property('age'))(user);
      // Which of the two it is depends on what the compiler has seen before.
      type Claimed = ReturnType<typeof read>;
      const isOne: [Claimed] extends [string] | [number] ? true : false = true;
      [read(true), read(false)]; // => ['Ada', 36]
      let reader = property('name');
      reader = property('age');
      reader(user); // => 36, type: string`,
    wayOut: `
      const reader = (byName: boolean) => property(byName ? 'name' : 'age');
      reader(false)(user); // => 36, type: string | number`,
  },
};
