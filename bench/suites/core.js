import assert from 'node:assert/strict';
import { FLOOR } from '../compare.js';
import { chainFor, checkers, copiers, drafters, getters, setters, without } from '../libraries.js';
import { payloads, realPaths } from '../payloads.js';

export const title = 'Reads and writes';

/** A chain takes no path, so each case carries its own. */
const byHand = { [FLOOR]: () => (data, chain) => chain(data) };

function onePath() {
  const keys = ['repository', 'owner', 'login'];
  return payloads.map((data) => ({
    data,
    keys,
    path: 'repository.owner.login',
    value: data.repository?.owner?.login,
  }));
}

const asArrays = (cases) => cases.map((each) => ({ ...each, path: each.keys }));

function reading(makeCases, expected = ({ value }) => value) {
  return (read, library) => {
    const chains = new Map();
    const chain = ({ keys }) => chains.get(keys) ?? chains.set(keys, chainFor(keys)).get(keys);
    const cases = makeCases().map((each) =>
      library === FLOOR ? { ...each, path: chain(each) } : each,
    );
    return {
      operations: cases.length,
      verify() {
        for (const each of cases) assert.equal(read(each.data, each.path), expected(each));
      },
      run() {
        let found = 0;
        for (const { data, path } of cases) if (read(data, path)) found++;
        return found;
      },
    };
  };
}

/** Real paths below two counters, as in `batches.17.4.repository.owner.login`, none used twice. */
function readingNewPaths(read) {
  const real = realPaths(200);
  const data = { batches: Array(100_000).fill(real.map((each) => each.data)) };
  let batch = 0;
  let paths;
  return {
    operations: real.length,
    beforeEach() {
      batch++;
      // As if just received: flat strings that the engine has not hashed.
      paths = JSON.parse(
        JSON.stringify(real.map(({ path }, at) => `batches.${batch}.${at}.${path}`)),
      );
    },
    verify() {
      assert.deepEqual(
        paths.map((path) => read(data, path)),
        real.map(({ value }) => value),
      );
    },
    run() {
      let found = 0;
      for (const path of paths) if (read(data, path)) found++;
      return found;
    },
  };
}

function writing(makeCases, inPlace) {
  return (write, library) => {
    const cases = drafters.includes(library) ? asArrays(makeCases()) : makeCases();
    let stamp = 0;
    return {
      operations: cases.length,
      verify() {
        for (const { data, path, keys, value } of cases) {
          const returned = write(data, path, 'new');
          assert.equal(chainFor(keys)(inPlace ? data : returned), 'new');
          if (!inPlace) assert.equal(chainFor(keys)(data), value);
        }
      },
      run() {
        // A value that is there already would let some libraries skip the work.
        const value = stamp++ % 2 ? 'odd' : 'even';
        let last;
        for (const { data, path } of cases) last = write(data, path, value);
        return last;
      },
    };
  };
}

const some = () => realPaths(200);
const readers = { ...getters, ...byHand };

export const workloads = [
  {
    name: '`get`, one path over many payloads',
    target: 2,
    libraries: readers,
    prepare: reading(onePath),
  },
  { name: '`get`, 200 distinct paths', target: 2.5, libraries: readers, prepare: reading(some) },
  {
    name: '`get`, 2,000 distinct paths',
    target: 5,
    libraries: readers,
    prepare: reading(() => realPaths(2000)),
  },
  { name: '`get`, every path new', target: 1, libraries: getters, prepare: readingNewPaths },
  { name: '`has`, 200 paths', target: 2, libraries: checkers, prepare: reading(some, () => true) },
  { name: '`set`, 200 paths', target: 3, libraries: setters, prepare: writing(some, true) },
  {
    name: 'immutable `set`, 200 paths',
    target: 2.5,
    libraries: copiers,
    prepare: writing(some, false),
  },
  {
    name: '`get`, 200 array paths',
    libraries: without(getters, 'radashi'),
    prepare: reading(() => asArrays(some())),
  },
  {
    name: '`set`, 200 array paths',
    libraries: setters,
    prepare: writing(() => asArrays(some()), true),
  },
  ...[400, 600].map((count) => ({
    name: `\`get\`, ${count} distinct paths`,
    libraries: { keytrail: getters.keytrail, lodash: getters.lodash },
    prepare: reading(() => realPaths(count)),
  })),
];
