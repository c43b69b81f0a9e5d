// The kinds of object that every export is run against.
import { runInNewContext } from 'node:vm';
import { createDraft, finishDraft } from 'immer';
import { autorun, configure, observable } from 'mobx';
import { proxy, snapshot, subscribe } from 'valtio/vanilla';
import { reactive, watchSyncEffect } from 'vue';

configure({ enforceActions: 'never' });

export interface Hosted {
  state: object;
  /** Ends the use of the state, and gives the last picture that its watcher saw. */
  seen?: () => unknown;
}

/** The own enumerable data of a value, with its order of keys and without its classes. */
export function picture(value) {
  if (Array.isArray(value)) return Array.from(value, picture);
  if (typeof value !== 'object' || value === null) return value;
  return { entries: Object.keys(value).map((key) => [key, picture(value[key])]) };
}

/** Makes the root and its `box` with `make`, so that the kind is met as a root and as a parent. */
const nested = (make) => (data) => ({
  state: Object.assign(make(), data, { box: Object.assign(make(), data.box) }),
});

class Model {}
class Tagged {
  get [Symbol.toStringTag]() {
    return 'Tagged';
  }
}

/** Stores whose watchers run again when what they have read changes. */
export const tracking = {
  Vue: { make: reactive, watch: watchSyncEffect },
  MobX: { make: observable, watch: autorun },
};

const watched =
  ({ make, watch }) =>
  (data) => {
    const state = make(data);
    let last: unknown;
    const stop = watch(() => {
      last = picture(state);
    });
    return {
      state,
      seen() {
        stop();
        return last;
      },
    };
  };

export const hosts: Record<string, (data) => Hosted> = {
  instance: nested(() => new Model()),
  'tagged instance': nested(() => new Tagged()),
  Error: nested(() => new RangeError('failed')),
  vm: (data) => ({ state: runInNewContext(`(${JSON.stringify(data)})`) }),
  Vue: watched(tracking.Vue),
  MobX: watched(tracking.MobX),
  Immer(data) {
    const before = JSON.stringify(data);
    const state = createDraft(data);
    return {
      state,
      seen() {
        const next = finishDraft(state);
        return JSON.stringify(data) === before ? picture(next) : 'The original was changed';
      },
    };
  },
  valtio(data) {
    const state = proxy(data);
    let last = snapshot(state);
    const stop = subscribe(
      state,
      () => {
        last = snapshot(state);
      },
      true,
    );
    return {
      state,
      seen() {
        stop();
        return picture(last);
      },
    };
  },
};
