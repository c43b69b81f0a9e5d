// The kinds of object that every export is run against.
import { runInNewContext } from 'node:vm';
import { createDraft, finishDraft } from 'immer';
import { autorun, configure, observable } from 'mobx';
// The build that a server gets has no proxies.
import { createMutable, createStore } from 'solid-js/store/dist/store.js';
// This is what the compiler makes of `$state(data)`.
import { proxy as $state } from 'svelte/internal/client';
import { proxy, snapshot, subscribe } from 'valtio/vanilla';
import { reactive, readonly, watchSyncEffect } from 'vue';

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
  if (value instanceof Stored) return picture(value.toJSON());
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

class Stored {
  constructor(fields) {
    this.values = { ...fields };
  }
  toJSON() {
    // A key that no accessor stands for is an ordinary property.
    const { values, ...others } = this;
    return { ...values, ...others };
  }
}

/** A model as an ORM makes one: each field is an accessor of the class, over one record. */
export function modelOf(fields) {
  class Row extends Stored {}
  for (const key of Object.keys(fields)) {
    Object.defineProperty(Row.prototype, key, {
      get() {
        return this.values[key];
      },
      set(value) {
        this.values[key] = value;
      },
    });
  }
  return new Row(fields);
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

/** Views that pass over every change in silence. */
export const views = {
  createStore: (data) => createStore(data)[0],
  "Vue's readonly()": (data) => readonly(reactive(data)),
};

export const hosts: Record<string, (data) => Hosted> = {
  instance: nested(() => new Model()),
  'tagged instance': nested(() => new Tagged()),
  Error: nested(() => new RangeError('failed')),
  vm: (data) => ({ state: runInNewContext(`(${JSON.stringify(data)})`) }),
  Vue: watched(tracking.Vue),
  MobX: watched(tracking.MobX),
  createMutable: (data) => ({ state: createMutable(data) }),
  $state: (data) => ({ state: $state(data) }),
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
