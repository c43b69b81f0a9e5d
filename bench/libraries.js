// Each library's `(data, path, value?)` form of a verb. A process loads only the one that it times.
import { load } from './load.js';
import { require } from './payloads.js';

/** Code written for one path. It is timed for comparison, and is no peer. */
export const BY_HAND = 'by hand';

const from = (specifier, name) => async () => (await load(specifier))[name];

const common = (verb) => ({
  keytrail: from('keytrail', verb),
  lodash: () => require('lodash')[verb],
  'es-toolkit': from('es-toolkit/compat', verb),
  'dot-prop': from('dot-prop', `${verb}Property`),
  'object-path': () => require('object-path')[verb],
});

export const getters = {
  ...common('get'),
  dlv: () => require('dlv'),
  radashi: from('radashi', 'get'),
};

export const checkers = common('has');

export const setters = { ...common('set'), dset: from('dset', 'dset') };

export const deleters = {
  ...common('unset'),
  'dot-prop': from('dot-prop', 'deleteProperty'),
  'object-path': () => require('object-path').del,
};

const onPair = (loadPeer) => async () => {
  const isEqual = await loadPeer();
  return ({ left, right }) => isEqual(left, right);
};

/** Each takes `{ left, right }`. */
export const comparers = {
  async keytrail() {
    const { isEqual } = await load('keytrail/ops');
    return (pair) => isEqual(pair, 'left', 'right');
  },
  lodash: onPair(() => require('lodash').isEqual),
  'es-toolkit': onPair(from('es-toolkit/compat', 'isEqual')),
  radashi: onPair(from('radashi', 'isEqual')),
};

export const copiers = {
  keytrail: from('keytrail/immutable', 'set'),
  'lodash/fp': () => {
    const { set } = require('lodash/fp');
    return (data, path, value) => set(path, value, data);
  },
  radashi: from('radashi', 'set'),
  'object-path-immutable': () => require('object-path-immutable').set,
  immer: async () => {
    const { Immer } = await import('immer');
    // Freezing is work that the others do not do.
    return drafting(new Immer({ autoFreeze: false }).produce);
  },
  mutative: async () => drafting((await import('mutative')).create),
};

/** These take no paths, so they get the keys already split. */
export const drafters = ['immer', 'mutative'];

function drafting(produce) {
  return (data, keys, value) =>
    produce(data, (draft) => {
      let node = draft;
      for (let depth = 0; depth < keys.length - 1; depth++) node = node[keys[depth]];
      node[keys[keys.length - 1]] = value;
    });
}

/** The optional chain that a person would write for these keys. */
export function chainFor(keys) {
  return new Function(
    'data',
    `return data${keys.map((key) => `?.[${JSON.stringify(key)}]`).join('')}`,
  );
}

export function without(libraries, ...names) {
  return Object.fromEntries(Object.entries(libraries).filter(([name]) => !names.includes(name)));
}
