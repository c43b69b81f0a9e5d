import { get } from 'keytrail';
import { set, unset, update } from 'keytrail/immutable';

/** A cell with no tree and no shared copies: it asks every watcher after every change. */
export function naiveCell(initial, { validate }) {
  let value = initial;
  let depth = 0;
  const watchers = new Set();
  const queue = [];

  function batch(run) {
    const before = value;
    depth++;
    try {
      run();
      if (depth === 1 && !validate(value)) throw Object.assign(Error(), { code: 'INVALID_VALUE' });
    } catch (error) {
      value = before;
      throw error;
    } finally {
      depth--;
    }
    if (depth === 0) notify(before, value);
  }

  function notify(before, after) {
    const isFirst = queue.length === 0;
    queue.push(...[...watchers].map((watcher) => [watcher, before, after]));
    if (!isFirst) return;
    for (const [watcher, old, fresh] of queue) {
      const [previous, next] = [old, fresh].map(watcher.read);
      if (watchers.has(watcher) && !Object.is(previous, next)) watcher.listener(next, previous);
    }
    queue.length = 0;
  }

  function change(make) {
    batch(() => {
      value = make();
    });
  }

  function listen(read, listener) {
    const watcher = { read, listener };
    watchers.add(watcher);
    return () => watchers.delete(watcher);
  }

  return {
    batch,
    get: (path) => (path === undefined ? value : get(value, path)),
    set: (...args) => change(() => (args.length === 1 ? args[0] : set(value, ...args))),
    update: (path, updater) => change(() => update(value, path, updater)),
    unset: (path) => change(() => unset(value, path)),
    compareAndSet(path, expected, next) {
      const matches = Object.is(get(value, path), expected);
      if (matches) this.set(path, next);
      return matches;
    },
    watch: (path, listener) => listen((root) => get(root, path), listener),
    subscribe: (listener) => listen((root) => root, listener),
  };
}
