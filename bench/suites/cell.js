import assert from 'node:assert/strict';

export const title = 'The cell';

/**
 * Each store watches `rows[group][id].count`, and writes `view.zoom` or the counts of the first
 * group, in the way that its own manual shows.
 */
const libraries = {
  async keytrail() {
    const { createCell } = await import('keytrail/cell');
    return (state) => {
      const cell = createCell(state);
      return {
        watchZoom: (listener) => cell.watch('view.zoom', listener),
        watchCount: (group, id, listener) => cell.watch(`rows.${group}.${id}.count`, listener),
        setZoom: (zoom) => cell.set('view.zoom', zoom),
        setCounts(group, ids, count) {
          cell.batch(() => {
            for (const id of ids) cell.set(['rows', group, id, 'count'], count);
          });
        },
      };
    };
  },
  async zustand() {
    const { createStore } = await import('zustand/vanilla');
    const { subscribeWithSelector } = await import('zustand/middleware');
    return (state) => {
      const store = createStore(subscribeWithSelector(() => state));
      return {
        watchZoom: (listener) => store.subscribe(({ view }) => view.zoom, listener),
        watchCount: (group, id, listener) =>
          store.subscribe(({ rows }) => rows[group][id].count, listener),
        setZoom: (zoom) => store.setState(({ view }) => ({ view: { ...view, zoom } })),
        setCounts(group, ids, count) {
          store.setState(({ rows }) => {
            const changed = { ...rows[group] };
            for (const id of ids) changed[id] = { ...changed[id], count };
            return { rows: { ...rows, [group]: changed } };
          });
        },
      };
    };
  },
  async nanostores() {
    const { deepMap } = await import('@nanostores/deepmap');
    const { listenKeys } = await import('nanostores');
    return (state) => {
      const store = deepMap(state);
      return {
        watchZoom: (listener) => listenKeys(store, ['view.zoom'], listener),
        watchCount: (group, id, listener) =>
          listenKeys(store, [`rows.${group}.${id}.count`], listener),
        setZoom: (zoom) => store.setKey('view.zoom', zoom),
        setCounts(group, ids, count) {
          const changed = { ...store.get().rows[group] };
          for (const id of ids) changed[id] = { ...changed[id], count };
          store.setKey(`rows.${group}`, changed);
        },
      };
    };
  },
};

const names = (prefix) => Array.from({ length: 100 }, (_, at) => prefix + at);
const groups = names('group');
const ids = names('row');
const byName = (keys, make) => Object.fromEntries(keys.map((key) => [key, make()]));

/** The data is the same for any number of watchers, so that only their cost differs. */
function watched(create, watchers) {
  const store = create({
    view: { zoom: 0, mode: 'list' },
    rows: byName(groups, () => byName(ids, () => ({ count: 0 }))),
  });
  const heard = { zoom: 0, counts: 0 };
  store.watchZoom(() => heard.zoom++);
  for (let at = 0; at < watchers; at++) {
    store.watchCount(groups[Math.floor(at / 100)], ids[at % 100], () => heard.counts++);
  }
  return { store, heard };
}

const WRITES = 100;

function oneWrite(watchers) {
  return {
    name: `cell, one write, ${watchers.toLocaleString('en')} watchers on other paths`,
    libraries,
    prepare(create) {
      const { store, heard } = watched(create, watchers);
      let zoom = 0;
      function run() {
        for (let at = 0; at < WRITES; at++) store.setZoom(++zoom);
      }
      return {
        operations: WRITES,
        run,
        verify() {
          run();
          assert.deepEqual(heard, { zoom: WRITES, counts: 0 });
        },
      };
    },
  };
}

function manyWrites(watchers) {
  return {
    name: `cell, a batch of 100 watched values, ${watchers.toLocaleString('en')} watchers`,
    libraries,
    prepare(create) {
      const { store, heard } = watched(create, watchers);
      let count = 0;
      const run = () => store.setCounts(groups[0], ids, ++count);
      return {
        operations: 1,
        run,
        verify() {
          run();
          assert.deepEqual(heard, { zoom: 0, counts: ids.length });
        },
      };
    },
  };
}

export const workloads = [...[10, 100, 10_000].map(oneWrite), ...[100, 10_000].map(manyWrites)];
