import assert from 'node:assert/strict';
import { load } from '../load.js';
import { payloads } from '../payloads.js';

export const title = 'Selectors';

/** Each library turns its spelling of a query into a function, and prepares all that it can. */
function librariesFor({ keytrail, wild, scan }) {
  return {
    async keytrail() {
      const { select } = await load('keytrail/select');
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

export const workloads = [
  {
    name: '`select`, `workflow_job.steps[*].name` in each job',
    libraries: steps,
    prepare: querying(
      payloads.filter((data) => data.workflow_job),
      stepNames,
    ),
  },
  {
    name: '`select`, `[*].sender.login` in the list of all payloads',
    libraries: everySender,
    prepare: querying([payloads], senders),
  },
  {
    name: '`select`, `**.login` in each payload',
    libraries: everyLogin,
    prepare: querying(payloads, logins),
  },
];
