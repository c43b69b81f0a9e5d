// No peer copies as these do, so only against.js runs them.
import assert from 'node:assert/strict';
import { load } from '../load.js';
import { payloads } from '../payloads.js';

const rows = payloads.filter(({ sender }) => sender);

/** One operation is one call on one payload. */
function rewriting(name, selector) {
  return {
    name: `\`${name}\`, \`${selector}\` in each payload`,
    libraries: { keytrail: async () => (await load('keytrail/select'))[name] },
    prepare(rewrite) {
      const run = () => rows.map((row) => rewrite(row, selector, () => undefined));
      return {
        operations: rows.length,
        verify: () => assert.ok(run().every(({ sender }) => sender.login === undefined)),
        run,
      };
    },
  };
}

export const workloads = ['removeAll', 'updateAll'].flatMap((name) =>
  ['**.login', 'sender.login'].map((selector) => rewriting(name, selector)),
);
