import assert from 'node:assert/strict';
import { BY_HAND, getters } from '../libraries.js';
import { payloads } from '../payloads.js';

export const title = 'Compiled accessors';

const PATH = 'repository.owner.login';

/** The peers compile nothing, so each reads the path with its `get`. */
const peers = Object.entries(getters).map(([name, load]) => [
  name,
  async () => {
    const get = await load();
    return (data) => get(data, PATH);
  },
]);

const libraries = {
  ...Object.fromEntries(peers),
  keytrail: async () => (await import('keytrail/compile')).compile(PATH).get,
  [BY_HAND]: () => (data) => data?.repository?.owner?.login,
};

function looping(makeRows) {
  return (read) => {
    const rows = makeRows();
    return {
      operations: rows.length,
      verify() {
        for (const row of rows) assert.equal(read(row), row.repository?.owner?.login);
      },
      run() {
        let found = 0;
        for (let at = 0; at < rows.length; at++) if (read(rows[at])) found++;
        return found;
      },
    };
  };
}

const repeated = (rows) => Array.from({ length: 10_000 }, (_, at) => rows[at % rows.length]);

/** The payloads of the commonest shape, as the rows of one API response would be. */
function oneShape() {
  const shape = (data) =>
    `${Object.keys(data)} ${Object.keys(data.repository)} ${Object.keys(data.repository.owner)}`;
  const groups = new Map();
  for (const data of payloads.filter((each) => each.repository?.owner)) {
    groups.set(shape(data), [...(groups.get(shape(data)) ?? []), data]);
  }
  return [...groups.values()].sort((one, other) => other.length - one.length)[0];
}

export const workloads = [
  {
    name: 'compiled `get`, payloads of one shape',
    libraries,
    prepare: looping(() => repeated(oneShape())),
  },
  {
    name: 'compiled `get`, payloads of all shapes',
    libraries,
    prepare: looping(() => repeated(payloads)),
  },
];
