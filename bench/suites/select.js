import assert from 'node:assert/strict';
import { FLOOR } from '../compare.js';
import { payloads } from '../payloads.js';

export const title = 'Selectors';

/** Each library turns its spelling of a query into a function, and prepares all that it can. */
function librariesFor({ keytrail, wild, scan }) {
  return {
    async keytrail() {
      const { select } = await import('keytrail/select');
      return (data) => select(data, keytrail);
    },
    async 'wild-wild-path'() {
      const { list } = await import('wild-wild-path');
      return (data) => list(data, wild);
    },
    async 'object-scan'() {
      const { default: objectScan } = await import('object-scan');
      return objectScan([scan], { rtn: 'value', reverse: false });
    },
  };
}

/** One operation is one query on one payload. The peers list in orders of their own. */
function querying(rows, byHand) {
  return (query) => ({
    operations: rows.length,
    verify() {
      assert.ok(rows.some((row) => byHand(row).length > 0));
      for (const row of rows) assert.deepEqual(query(row).sort(), byHand(row).sort());
    },
    run() {
      let found = 0;
      for (const row of rows) found += query(row).length;
      return found;
    },
  });
}

function valuesAtKey(node, name) {
  if (typeof node !== 'object' || node === null) return [];
  return Object.entries(node).flatMap(([key, child]) => [
    ...(key === name ? [child] : []),
    ...valuesAtKey(child, name),
  ]);
}

const stepNames = (data) => (data.workflow_job?.steps ?? []).map(({ name }) => name);
const senders = (list) => list.filter(({ sender }) => sender).map(({ sender }) => sender.login);
const logins = (data) => valuesAtKey(data, 'login');

const steps = librariesFor({
  keytrail: 'workflow_job.steps[*].name',
  wild: ['workflow_job', 'steps', { type: 'any' }, 'name'],
  scan: 'workflow_job.steps[*].name',
});
const everySender = librariesFor({
  keytrail: '[*].sender.login',
  wild: [{ type: 'any' }, 'sender', 'login'],
  scan: '[*].sender.login',
});
const everyLogin = librariesFor({
  keytrail: '**.login',
  wild: [{ type: 'anyDeep' }, 'login'],
  scan: '**.login',
});

/**
 * The same query on `size` units of data and on ten times as many. Quadratic growth would show as
 * ten times the time per unit. Cache misses and garbage collection add to it too, but level off.
 */
function growth(name, libraries, unit, size, make, check, factors = [1, 10]) {
  return factors
    .map((factor) => factor * size)
    .map((count) => ({
      name: `growth: ${name}, per ${unit} of ${count.toLocaleString('en')}`,
      libraries,
      prepare(query) {
        const data = make(count);
        return {
          operations: count,
          verify: () => check(query(data), data, count),
          run: () => query(data),
        };
      },
    }));
}

const copies = (count) =>
  Array.from({ length: count }, (_, at) => structuredClone(payloads[at % payloads.length]));

function chain(depth) {
  let data = null;
  for (let made = 0; made < depth; made++) data = { login: 'a', next: data };
  return data;
}

function countLevels(data, login) {
  let count = 0;
  for (let level = data; level; level = level.next) if (level.login === login) count++;
  return count;
}

const using = (name, ...rest) => ({
  async keytrail() {
    const selectors = await import('keytrail/select');
    return (data) => selectors[name](data, ...rest);
  },
});

export const workloads = [
  {
    name: '`select`, `workflow_job.steps[*].name` in each job',
    target: 2,
    libraries: steps,
    prepare: querying(
      payloads.filter((data) => data.workflow_job),
      stepNames,
    ),
  },
  {
    name: '`select`, `[*].sender.login` in the list of all payloads',
    target: 2,
    libraries: everySender,
    prepare: querying([payloads], senders),
  },
  {
    name: '`select`, `**.login` in each payload',
    target: 2,
    libraries: everyLogin,
    prepare: querying(payloads, logins),
  },
  ...growth(
    '`[*].sender.login`',
    { keytrail: everySender.keytrail, [FLOOR]: () => senders },
    'payload',
    payloads.length,
    copies,
    (found, data) => assert.deepEqual(found, senders(data)),
  ),
  ...growth(
    '`**.login`',
    { keytrail: everyLogin.keytrail, [FLOOR]: () => logins },
    'payload',
    payloads.length,
    copies,
    (found, data) => assert.deepEqual(found, logins(data)),
  ),
  ...growth(
    '`**.*.**.*.**.login`',
    using('select', '**.*.**.*.**.login'),
    'level',
    10_000,
    chain,
    (found, _data, count) => assert.equal(found.length, count - 2),
    [1, 10, 100],
  ),
  ...growth(
    '`updateAll` at `**.login`',
    using('updateAll', '**.login', () => 'b'),
    'level',
    10_000,
    chain,
    (result, _data, count) => assert.equal(countLevels(result, 'b'), count),
  ),
  ...growth(
    '`removeAll` at `**.login`',
    using('removeAll', '**.login'),
    'level',
    10_000,
    chain,
    (result, _data, count) => assert.equal(countLevels(result, undefined), count),
  ),
];
