// Errors, tagged classes and other realms.
import { isNativeError } from 'node:util/types';
import { runInNewContext } from 'node:vm';
import { AxiosHeaders } from 'axios';
import Decimal from 'decimal.js';
import { createDraft, enableMapSet } from 'immer';
import { flattenPaths, matchesProperty, omit, set, trySet, unset } from 'keytrail';
import { find } from 'keytrail/collection';
import * as immutable from 'keytrail/immutable';
import * as ops from 'keytrail/ops';
import { removeAll } from 'keytrail/select';
import _ from 'lodash';
import { isObservable, makeAutoObservable, observable } from 'mobx';
import { proxyMap } from 'valtio/vanilla/utils';
import { describe, expect, test } from 'vitest';
import { reactive } from 'vue';
import { kindOf } from '../../../src/core/value/kind';
import { expectPathError } from '../../support/helpers';

enableMapSet();
const equal = (one, other) => ops.isEqual([one, other], 0, 1);
const cloned = (value) => ops.cloneDeep([value], 0);

class Pool {
  #size = 3;
  limits = { max: 1 };
  size() {
    return this.#size;
  }
}

function tagged(tag, descriptor = {}, Base = Object) {
  const Class = class extends Base {
    n = 1;
  };
  Object.defineProperty(Class.prototype, Symbol.toStringTag, { value: tag, ...descriptor });
  return new Class();
}

test.each([
  ['plain', [{}, Object.create(null), runInNewContext('({})'), { [Symbol.toStringTag]: 'Date' }]],
  ['array', [[], runInNewContext('[]'), observable([])]],
  [
    'instance',
    [
      new Pool(),
      new Decimal(1),
      tagged('Map'),
      tagged('Date', { configurable: true }),
      Object.create({}),
    ],
  ],
  ['Error', [new DOMException('a'), runInNewContext('new TypeError'), tagged('Mine', {}, Error)]],
  ['Map', [tagged('Registry', {}, Map), reactive(new Map()), observable(new Map()), proxyMap()]],
  ['Date', [runInNewContext('new Date'), tagged('Day', {}, Date), new Proxy(new Date(), {})]],
  ['TypedArray', [Buffer.alloc(1), runInNewContext('new Float32Array')]],
  ['Headers', [new Headers(), Object.assign(new Headers(), { note: 1 })]],
  ['Math', [Math]],
  ['Generator', [(function* () {})()]],
])('these are of the kind %s', (kind, values) => {
  expect(values.map(kindOf)).toEqual(values.map(() => kind));
});

describe.each([
  ['omit', (data) => omit(data, 'err.token')],
  ['removeAll', (data) => removeAll(data, '**.token')],
  ['the copying unset', (data) => immutable.unset(data, 'err.token')],
])('%s copies', (_name, redact) => {
  class HttpError extends Error {
    status = 401;
  }
  test.each([
    ['an error', () => new HttpError('denied', { cause: new Error('expired') })],
    ['an AggregateError', () => new AggregateError([1], 'all failed')],
    ['an error of another realm', () => runInNewContext('new RangeError("far", { cause: 1 })')],
    ['a DOMException', () => new DOMException('stopped', 'AbortError')],
  ])('%s with its class, message, stack and cause', (_kind, make) => {
    const err = Object.assign(make(), { token: 'secret' });
    const copy = redact({ err }).err;
    expect(Object.getPrototypeOf(copy)).toBe(Object.getPrototypeOf(err));
    for (const key of ['name', 'message', 'stack', 'cause', 'errors', 'code'])
      expect(copy[key]).toBe(err[key]);
    expect(Object.keys(copy)).toEqual(Object.keys(err).filter((key) => key !== 'token'));
    expect([isNativeError(copy), 'token' in copy, err.token]).toEqual([true, false, 'secret']);
  });
});

test('a stack that was left out stays out of later copies', () => {
  const err = Object.assign(new Error('a'), { token: 1 });
  expect(omit(omit({ err }, 'err.stack'), 'err.token').err).not.toHaveProperty('stack');
});

describe("axios's headers", () => {
  const make = () => ({ headers: new AxiosHeaders({ Authorization: 'secret', Accept: '*' }) });

  test('are copied without a key', () => {
    const data = make();
    const { headers } = omit(data, 'headers.Authorization');
    expect([headers.get('accept'), headers.has('Authorization')]).toEqual(['*', false]);
    expect(data.headers.Authorization).toBe('secret');
  });

  test.each(['merge', 'defaultsDeep'])('take a %s as in lodash', (name) => {
    const source = { headers: { Trace: '1' } };
    const [{ headers }] = ops[name]([make()], 0, source);
    expect(headers).toStrictEqual(_[name](make(), source).headers);
    expect(Object.keys(headers)).toEqual(['Authorization', 'Accept', 'Trace']);
  });
});

test('decimals match by their whole value', () => {
  const rows = [{ price: new Decimal(2.5) }, { price: new Decimal(2) }];
  expect(find(rows, { price: new Decimal(2) })).toBe(rows[1]);
  expect(rows.map(matchesProperty('price', new Decimal(2)))).toEqual([false, true]);
  expect(rows.map(({ price }) => equal(price, new Decimal('2.0')))).toEqual([false, true]);
  expect(cloned(rows)[0].price.plus(1).toString()).toBe('3.5');
});

test('values of a tagged class whose state cannot be seen are not taken for equal', () => {
  class Money {
    #cents;
    constructor(cents) {
      this.#cents = cents;
    }
    get [Symbol.toStringTag]() {
      return `Money of ${typeof this.#cents}`;
    }
  }
  expect(equal(new Money(1), new Money(2))).toBe(false);
});

test('a module namespace is plain data', async () => {
  const namespace = await import('data:text/javascript,export const db = { port: 1 }');
  expect(flattenPaths({ config: namespace })).toEqual({ 'config.db.port': 1 });
  expect(immutable.set(namespace, 'db.port', 2).db).toEqual({ port: 2 });
  expect(Object.isFrozen(ops.deepFreeze([{ namespace }], 0)[0])).toBe(true);
});

describe.each([
  [
    'node:vm',
    (value) => runInNewContext(`new ${value.constructor.name}(entries)`, { entries: [...value] }),
  ],
  ['MobX', (value) => observable(value)],
  ['Vue', (value) => reactive(value)],
  ['Immer', (value) => createDraft(value)],
])('from %s', (_name, host) => {
  test('a Map is copied, measured and compared', () => {
    const map = host(new Map([['a', { n: 1 }]]));
    const copy = cloned(map);
    expect([equal(copy, map), ops.getLength([map], 0)]).toEqual([true, 1]);
    copy.get('a').n = 2;
    copy.set('b', {});
    expect([map.get('a').n, map.size, equal(copy, map)]).toEqual([1, 1, false]);
    expect(ops.isEmpty([host(new Map()), map], '*')).toEqual([true, false]);
  });

  test('and so is a Set', () => {
    const members = host(new Set([1]));
    expect([...cloned(members).add(2)]).toEqual([1, 2]);
    expect([members.size, equal(members, new Set([1]))]).toEqual([1, true]);
    expect(ops.isEmpty([host(new Set()), members], '*')).toEqual([true, false]);
  });
});

test.each(['new Date(5)', '/a/g', 'new Uint8Array([1])', 'new ArrayBuffer(1)'])(
  '%s of another realm is copied',
  (source) => {
    const value = runInNewContext(source);
    expect(cloned(value)).not.toBe(value);
    expect(equal(cloned(value), value)).toBe(true);
  },
);

test('a URL and its parameters are copied, and equal by their text', () => {
  const url = new URL('https://example.com/a?b=1');
  const copy = cloned(url);
  expect([equal(copy, url), equal(cloned(url.searchParams), url.searchParams)]).toEqual([
    true,
    true,
  ]);
  copy.searchParams.set('b', '2');
  expect([url.search, copy.search, equal(copy, url)]).toEqual(['?b=1', '?b=2', false]);
});

test('the fields of a URL are copied deeply', () => {
  const url = Object.assign(new URL('https://example.com'), { retry: { count: 1 } });
  cloned(url).retry.count++;
  expect(url.retry.count).toBe(1);
});

test.each([Date, RegExp, ArrayBuffer, Uint8Array])(
  'a subclass of %o with #private fields is not copied',
  (Base) => {
    class Labelled extends Base {
      #label = 'a';
      label() {
        return this.#label;
      }
    }
    expectPathError(() => cloned(new Labelled(1)), 'INVALID_VALUE');
  },
);

test('the copy of an observable instance is not tied to its store', () => {
  class Cart {
    count = 1;
    constructor() {
      makeAutoObservable(this);
    }
    get double() {
      return this.count * 2;
    }
  }
  const cart = new Cart();
  for (const copy of [Object.assign(cloned(cart), { count: 2 }), immutable.set(cart, 'count', 2)])
    expect([isObservable(copy), copy.double, cart.count]).toEqual([false, 4, 1]);
});

describe('an instance in inherited data', () => {
  test.each([
    ['set', (config) => set(config, 'db.port', 2)],
    ['unset', (config) => unset(config, 'db.port')],
    ['increment', (config) => ops.increment(config, 'db.port')],
    ['merge', (config) => ops.merge(config, 'db', { port: 2 })],
    ['trySet', (config) => trySet(config, 'db', { port: 2 }, { merge: true })],
    ['deepFreeze', (config) => ops.deepFreeze(config, 'db')],
  ])('is shared where it is off the path of %s', (_name, change) => {
    const pool = new Pool();
    const defaults = { db: { port: 1, pool } };
    const config = Object.create(defaults);
    change(config);
    expect(config.db).not.toBe(defaults.db);
    expect(config.db.pool).toBe(pool);
    expect([config.db.pool.size(), defaults.db.port, Object.isFrozen(pool)]).toEqual([3, 1, false]);
  });

  describe.each([
    ['set', (config) => set(config, 'db.pool.limits.max', 2)],
    ['unset', (config) => unset(config, 'db.pool.limits.max')],
    ['merge', (config) => ops.merge(config, 'db', { pool: { limits: { max: 2 } } })],
    ['trySet', (config) => trySet(config, 'db', { pool: { limits: { max: 2 } } }, { merge: true })],
  ])('on the path of %s', (_name, change) => {
    test('is copied', () => {
      const pool = Object.assign(new (class Open {})(), { limits: { max: 1 } });
      const config = Object.create({ db: { pool } });
      change(config);
      expect(config.db.pool).toBeInstanceOf(pool.constructor);
      expect([pool.limits.max, config.db.pool.limits.max === 1]).toEqual([1, false]);
    });

    test('or refused, if it has private fields', () => {
      const config = Object.create({ db: { pool: new Pool() } });
      expectPathError(() => change(config), 'INVALID_VALUE');
      expect([Object.keys(config), config.db.pool.limits.max]).toEqual([[], 1]);
    });
  });
});

test('a merge ends on a cycle of inherited instances', () => {
  class Link {}
  const [one, other] = [new Link(), new Link()];
  [one.next, other.next] = [other, one];
  const source = { seen: true };
  source.next = source;
  const { ring } = ops.merge(Object.create({ ring: one }), 'ring', source);
  expect([ring.seen, ring.next.seen, one.seen, other.seen]).toEqual([
    true,
    true,
    undefined,
    undefined,
  ]);
});

test('a wide object that is shared many times is compared once', () => {
  let reads = 0;
  const wide = () => ({
    ...Object.fromEntries(Array.from({ length: 100 }, (_, at) => [`k${at}`, at])),
    get counted() {
      return reads++ >= 0;
    },
  });
  const data = { left: Array(50).fill(wide()), right: Array(50).fill(wide()) };
  expect(ops.isEqual(data, 'left', 'right')).toBe(true);
  expect(reads).toBe(2);
});
