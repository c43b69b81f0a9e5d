// What was removed or masked is nowhere in the result.
import { once } from 'node:events';
import { createServer } from 'node:http';
import axios from 'axios';
import fc from 'fast-check';
import { omit, unset } from 'keytrail';
import * as ops from 'keytrail/ops';
import { removeAll, select, selectEntries, updateAll } from 'keytrail/select';
import pino from 'pino';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { expectPathError } from '../support/helpers';
import { chain } from '../support/naive-select';

const SECRET = 'hunter2';
const mask = (data, selector) => updateAll(data, selector, () => '***');
const redactors = [
  ['removeAll', removeAll],
  ['updateAll', mask],
];

/** Every value that own properties lead to, hidden ones and symbols too. */
function reachable(root) {
  const found = new Set([root]);
  for (const node of found)
    if (typeof node === 'object' && node !== null)
      for (const key of Reflect.ownKeys(node)) found.add(node[key]);
  return found;
}

describe.each(redactors)('%s', (_name, redact) => {
  class Account {}
  const makers = {
    object: () => ({}),
    bare: () => Object.create(null),
    array: () => [],
    instance: () => new Account(),
    error: () => new RangeError('failed'),
    aggregate: () => new AggregateError([], 'all failed'),
  };
  const graphs = fc.record({
    nodes: fc.array(fc.tuple(fc.constantFrom(...Object.keys(makers)), fc.boolean()), {
      minLength: 1,
      maxLength: 7,
    }),
    parents: fc.array(fc.nat(), { minLength: 7, maxLength: 7 }),
    links: fc.array(
      fc.tuple(fc.nat(), fc.nat(), fc.constantFrom('open', 'open', 'hidden', 'symbol')),
      {
        maxLength: 5,
      },
    ),
  });

  function link(from, to, key, how) {
    if (how === 'symbol') from[Symbol(key)] = to;
    else if (Array.isArray(from)) from.push(to);
    else if (how === 'hidden') Object.defineProperty(from, key, { value: to });
    else if (from instanceof AggregateError) from.errors.push(to);
    else if (from instanceof Error && !('cause' in from))
      Object.defineProperty(from, 'cause', { value: to });
    else from[key] = to;
  }

  /** A tree of all the nodes, with more links that make cycles and shared parts. */
  function build({ nodes, parents, links }) {
    const all = nodes.map(([kind, hasSecret]) =>
      Object.assign(makers[kind](), hasSecret && { password: SECRET }),
    );
    for (let at = 1; at < all.length; at++)
      link(all[parents[at] % at], all[at], `child${at}`, 'open');
    for (const [at, [from, to, how]] of links.entries())
      link(all[from % all.length], all[to % all.length], `link${at}`, how);
    return all[0];
  }

  test('leaves the old value nowhere in a graph, and the graph as it was', () => {
    const seen = { secrets: 0, cycles: 0 };
    fc.assert(
      fc.property(graphs, (graph) => {
        const root = build(graph);
        const objects = [...reachable(root)].filter((node) => typeof node === 'object');
        const contents = () =>
          objects.flatMap((node) => Reflect.ownKeys(node).flatMap((key) => [key, node[key]]));
        const before = contents();
        const result = redact(root, '**.password');

        const left = reachable(result);
        expect(left.has(SECRET)).toBe(false);
        const after = contents();
        expect(
          after.length === before.length && after.every((each, at) => each === before[at]),
        ).toBe(true);
        // All else is still there, and what leads to no secret is not even copied.
        const others = (data) =>
          selectEntries(data, '**').flatMap(([keys, value]) =>
            keys.at(-1) === 'password' ? [] : [[keys.join(), value.constructor]],
          );
        expect(others(result)).toEqual(others(root));
        for (const node of objects) expect(left.has(node)).toBe(!reachable(node).has(SECRET));

        if (result === root) return;
        seen.secrets++;
        if ([...left].some((node) => Object.values(node).includes(result))) seen.cycles++;
      }),
    );
    expect(seen.secrets).toBeGreaterThan(500);
    expect(seen.cycles).toBeGreaterThan(100);
  });

  test.each(['**.password', 'user.password', '*.password'])(
    'of %s has the links of the copy lead to the copies',
    (selector) => {
      const user = { password: SECRET, tags: ['a'] };
      user.session = { user };
      const result = redact({ user }, selector);
      expect(result.user.session.user).toBe(result.user);
      expect(result.user.tags).toBe(user.tags);
      expect([reachable(result).has(SECRET), user.password]).toEqual([false, SECRET]);
    },
  );

  test('makes one copy of an object that many routes lead to', () => {
    const [ada, bob] = [{ password: SECRET }, { password: SECRET }];
    [ada.friend, bob.friend] = [bob, ada];
    const [one, other] = redact([ada, bob], '[*].password');
    expect([one.friend === other, other.friend === one, one === ada]).toEqual([true, true, false]);
  });

  test('finds a link to the root far from the match, and at any depth', () => {
    const root = { user: { password: SECRET } };
    root.far = chain(20_000, root);
    expect(reachable(redact(root, 'user.password')).has(SECRET)).toBe(false);
  });

  test.each([false, true])(
    'refuses a toJSON above the match that shows the original, linked: %s',
    (isLinked) => {
      const user = { password: SECRET };
      if (isLinked) user.self = user;
      expectPathError(
        () => redact({ user, toJSON: () => ({ user }) }, '**.password'),
        'INVALID_VALUE',
      );
    },
  );

  test('changes a shared object only where it is matched, if no cycle leads to it', () => {
    const shared = { password: SECRET };
    const loop = {};
    loop.self = loop;
    const result = redact({ a: shared, b: shared, loop }, 'a.password');
    expect([result.a.password === SECRET, result.b === shared, result.loop === loop]).toEqual([
      false,
      true,
      true,
    ]);
  });

  test('passes over getters off the way that fail or never end, and sharing that multiplies', () => {
    const endless = () => ({
      get next() {
        return endless();
      },
    });
    const failing = {
      get value() {
        throw new Error('read');
      },
    };
    const doubling = chain(50, {}, (next) => ({ a: next, b: next }));
    for (const other of [endless(), failing, doubling])
      expect(redact({ password: SECRET, other }, 'password').other === other).toBe(true);
  });

  test('refuses a link from what it cannot copy', () => {
    class Session {
      #id = 1;
      id() {
        return this.#id;
      }
    }
    const user = { password: SECRET };
    user.session = Object.assign(new Session(), { user });
    expectPathError(() => redact({ user }, '**.password'), 'INVALID_VALUE');
  });

  test.each([
    ['err.cause.token', () => new Error('x', { cause: { token: SECRET } })],
    ['**.token', () => new Error('x', { cause: new Error('y', { cause: { token: SECRET } }) })],
    ['**.cause', () => new Error('x', { cause: SECRET })],
    ['err.cause|other.*', () => new Error('x', { cause: { token: SECRET } })],
    ['err.errors[*].token', () => new AggregateError([{ token: SECRET }])],
    ['**.token', () => new AggregateError([new Error('x', { cause: { token: SECRET } })])],
    ['err.message|stack', () => new Error(SECRET)],
  ])('of %s goes into an error', (selector, make) => {
    const err = make();
    const result = redact({ err }, selector);
    expect([reachable(result).has(SECRET), reachable(err).has(SECRET)]).toEqual([false, true]);
    expect([result.err.constructor, Object.keys(result.err)]).toEqual([err.constructor, []]);
  });

  test('does not look into a Map, a Set or Headers', () => {
    const data = [new Map([['token', 1]]), new Set([{ token: 1 }]), new Headers({ token: '1' })];
    expect(redact(data, '**.token')).toBe(data);
  });
});

test('the updater is called once for a property of linked data, and gets the copies', () => {
  const team = { users: [{ visits: 1 }] };
  team.users[0].team = team;
  team.owner = team.users[0];
  const counted = updateAll(team, '**.visits', (visits) => visits + 1);
  expect([counted.owner.visits, counted.owner === counted.users[0]]).toEqual([2, true]);
  const spread = updateAll(team, 'users[*]', (user) => ({ ...user, visits: 0 }));
  expect(spread.users[0].team).toBe(spread);
  expect(updateAll(team, '**', (value) => value)).toBe(team);
});

test('an array in linked data loses each element once', () => {
  const list = [1, 2, 3];
  const data = { a: list, b: list };
  data.self = data;
  expect(removeAll(data, '*[0]').b).toEqual([2, 3]);
});

describe('hidden keys', () => {
  class User {
    record = { role: 'admin' };
    get role() {
      return this.record.role;
    }
    get twin() {
      return new User();
    }
  }
  const paths = (data, selector) => selectEntries(data, selector).map(([keys]) => keys.join('.'));
  const err = Object.assign(new Error('x', { cause: { n: 1 } }), { code: 1 });

  test.each([
    ['*', 'code'],
    ['c*', 'code'],
    ['*.n', ''],
    ['**', ' code cause cause.n'],
    ['**.*', 'code cause.n'],
    ['**.cause.n', 'cause.n'],
    ['cause|co*', 'code cause'],
  ])('of an error: %s', (selector, expected) => {
    expect(paths(err, selector).join(' ')).toBe(expected);
  });

  test.each([
    ['[0].role', '0.role'],
    ['[0].*', '0.record'],
    ['[role=admin]', '0'],
    ['**.role', '0.record.role 0.role'],
    ['**.twin', '0.twin'],
    ['**.constructor|__proto__', ''],
  ])('of a class: %s', (selector, expected) => {
    expect(paths([new User()], selector).join(' ')).toBe(expected);
  });

  test('are the own getters of an instance too, but not those of a literal', () => {
    const own = (object) => Object.defineProperty(object, 'pin', { get: () => 7 });
    const data = [own(new User()), own({}), own(Object.create(null))];
    expect([paths(data, '[*].pin'), paths(data, '[*].p*')]).toEqual([['0.pin'], []]);
  });

  test("are not the getters of the language's built-ins, nor those that are empty", () => {
    const data = [new Map(), Buffer.alloc(1), /a/, () => {}, new URL('https://example.com')];
    expect(select(data, '**.size|length|parent|source|caller|password')).toEqual([]);
  });

  const address = `https://example.com/?token=${SECRET}`;
  const init = { headers: { authorization: SECRET } };
  test.each([
    ['headers', new Request(address, init)],
    ['url', new Request(address)],
    ['headers', new Response('', init)],
    ['searchParams', new URL(address)],
  ])("are the web's getters, which refuse to go: %s of %s", (key, held) => {
    const data = { held };
    expect(select(data, `**.${key}`)).toContain(held[key]);
    for (const selector of [`held.${key}`, `**.${key}`]) {
      expectPathError(() => removeAll(data, selector), 'INVALID_VALUE');
      expectPathError(() => mask(data, selector), 'INVALID_VALUE');
      expectPathError(() => ops.remove(data, selector), 'INVALID_VALUE');
    }
    expectPathError(() => omit(data, `held.${key}`), 'INVALID_VALUE');
    expect(unset(data, `held.${key}`)).toBe(false);
    expect(omit(held, key)).not.toHaveProperty(key);
  });

  test('are reached in place too', () => {
    const data = { err: new Error('x', { cause: { token: SECRET } }) };
    expect(ops.remove(data, '**.token').err.cause).toEqual({});
  });
});

describe('with a local server that answers 401', () => {
  let onRequest = (_req) => {};
  const server = createServer((req, res) => {
    onRequest(req);
    res.writeHead(401).end('denied');
  });
  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });

  const call = (options = {}) =>
    axios
      .get(`http://127.0.0.1:${server.address().port}`, {
        headers: { Authorization: `Bearer ${SECRET}` },
        proxy: false,
        ...options,
      })
      .catch((error) => error);

  function logged(entry) {
    let text = '';
    pino({}, { write: (line) => (text += line) }).error(entry);
    return text;
  }

  test.each(redactors)("%s takes the token out of axios's error", async (_name, redact) => {
    const selector = '**.Authorization|authorization|_header';
    const errors = await Promise.all([call(), call(), call({ maxRedirects: 0 })]);
    for (const err of errors) {
      const result = redact({ err }, selector);
      expect(select(result, selector).filter((value) => value !== '***')).toEqual([]);
      expect(logged(result)).not.toContain(SECRET);
      expect(logged(result)).toContain('status code 401');
      expect(logged({ err })).toContain(SECRET);
    }
  });

  test.each(redactors)('%s reaches the headers of a request', async (_name, redact) => {
    const results = [];
    onRequest = (req) => {
      for (const selector of ['req.headers.authorization', '**.headers.authorization']) {
        try {
          const copy = redact({ req }, selector).req;
          results.push([copy.headers.authorization?.includes(SECRET) ?? false, copy.headers.host]);
        } catch (error) {
          results.push(error);
        }
      }
      results.push(req.headers.authorization);
    };
    await call();
    onRequest = () => {};
    const clean = [false, `127.0.0.1:${server.address().port}`];
    expect(results).toEqual([clean, clean, `Bearer ${SECRET}`]);
  });
});
