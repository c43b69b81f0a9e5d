import assert from 'node:assert/strict';
import {
  BY_HAND,
  chainFor,
  checkers,
  comparers,
  copiers,
  deleters,
  drafters,
  getters,
  setters,
  without,
} from '../libraries.js';
import { asLiteral, payloads, realPaths } from '../payloads.js';

export const title = 'Reads and writes';

/** A chain takes no path, so each case carries its own. */
const byHand = { [BY_HAND]: () => (data, chain) => chain(data) };

function onePath() {
  const keys = ['repository', 'owner', 'login'];
  return payloads.map((data) => ({
    data,
    keys,
    path: 'repository.owner.login',
    value: data.repository?.owner?.login,
  }));
}

/** The settings that a program reads again and again from one small object. */
function settings() {
  const data = {
    server: { host: 'localhost', port: 8080, tls: { enabled: true } },
    db: { pool: { min: 1, max: 10 } },
    log: { level: 'info' },
  };
  const cases = ['server.port', 'server.tls.enabled', 'db.pool.max', 'log.level'].map((path) => {
    const keys = path.split('.');
    return { data, path, keys, value: chainFor(keys)(data) };
  });
  return Array(50).fill(cases).flat();
}

/** Real paths below two counters, as in `batches.17.4.repository.owner.login`. */
function inBatches(count) {
  const real = some();
  const data = { batches: Array(count).fill(real.map((each) => each.data)) };
  return data.batches.flatMap((_, batch) =>
    real.map(({ path, value }, at) => ({
      data,
      path: asLiteral(`batches.${batch}.${at}.${path}`),
      value,
    })),
  );
}

const asArrays = (cases) => cases.map((each) => ({ ...each, path: each.keys }));

function reading(makeCases, expected = ({ value }) => value) {
  return (read, library) => {
    const chains = new Map();
    const chain = ({ keys }) => chains.get(keys) ?? chains.set(keys, chainFor(keys)).get(keys);
    const cases = makeCases().map((each) =>
      library === BY_HAND ? { ...each, path: chain(each) } : each,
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

/** Paths like those of `inBatches`, none used twice. */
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

/** The keys are put back between the timed runs. */
function deleting(remove) {
  const cases = some().map((each) => ({
    ...each,
    parent: chainFor(each.keys.slice(0, -1))(each.data),
    key: each.keys.at(-1),
  }));
  // Some peers close the gap that an element leaves, which is other work.
  const ofObjects = cases.filter(({ parent }) => !Array.isArray(parent));
  function run() {
    for (const { data, path } of ofObjects) remove(data, path);
  }
  return {
    operations: ofObjects.length,
    beforeEach() {
      for (const { parent, key, value } of ofObjects) parent[key] = value;
    },
    verify() {
      run();
      for (const { parent, key } of ofObjects) assert.ok(!Object.hasOwn(parent, key));
    },
    run,
  };
}

function comparing(isEqual) {
  const pairs = payloads
    .filter((_, at) => at % 10 === 0)
    .map((left) => ({ left, right: structuredClone(left) }));
  const run = () => pairs.filter(isEqual).length;
  return {
    operations: pairs.length,
    verify() {
      assert.equal(run(), pairs.length);
      assert.equal(isEqual({ left: pairs[0].left, right: pairs[1].right }), false);
    },
    run,
  };
}

const some = () => realPaths(200);
const readers = { ...getters, ...byHand };

export const workloads = [
  { name: '`get`, a small config object', libraries: readers, prepare: reading(settings) },
  { name: '`get`, one path over many payloads', libraries: readers, prepare: reading(onePath) },
  { name: '`get`, 200 paths', libraries: readers, prepare: reading(some) },
  { name: '`get`, 2,000 paths', libraries: readers, prepare: reading(() => realPaths(2000)) },
  {
    name: '`get`, 20,000 paths, more than the cache holds',
    libraries: getters,
    prepare: reading(() => inBatches(100)),
  },
  { name: '`get`, every path new', libraries: getters, prepare: readingNewPaths },
  {
    name: '`get`, 200 array paths',
    // radashi takes only strings.
    libraries: without(getters, 'radashi'),
    prepare: reading(() => asArrays(some())),
  },
  { name: '`has`, 200 paths', libraries: checkers, prepare: reading(some, () => true) },
  { name: '`set`, 200 paths', libraries: setters, prepare: writing(some, true) },
  {
    name: '`set`, 200 array paths',
    libraries: setters,
    prepare: writing(() => asArrays(some()), true),
  },
  { name: '`unset`, about 200 paths', libraries: deleters, prepare: deleting },
  { name: 'immutable `set`, 200 paths', libraries: copiers, prepare: writing(some, false) },
  { name: '`isEqual`, a payload and its copy', libraries: comparers, prepare: comparing },
];
