// The parity properties, on instances, errors, other realms and stores, with boxed and built-in keys.
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { createDraft } from 'immer';
import * as keytrail from 'keytrail';
import * as collection from 'keytrail/collection';
import * as ops from 'keytrail/ops';
import _ from 'lodash';
import { configure, observable } from 'mobx';
import { proxy } from 'valtio/vanilla';
import { expect, test } from 'vitest';
import { reactive } from 'vue';
import { picture } from './hosts';

configure({ enforceActions: 'never' });

const symbol = Symbol('key');
// fast-check cannot print a boxed symbol by itself.
const boxedSymbol = Object.assign(Object(symbol), { [fc.toStringMethod]: () => 'Object(symbol)' });
const name = fc.constantFrom('a', 'b', '0', '1', '-0', 'a.b', 'length', 'constructor', 'message');
const { tree } = fc.letrec((tie) => ({
  child: fc.oneof(
    { maxDepth: 3, depthSize: 'max' },
    fc.constantFrom(null, 'text', true),
    tie('tree'),
    tie('tree'),
  ),
  tree: fc.oneof(
    fc.dictionary(name, tie('child'), { maxKeys: 5, noNullPrototype: true }),
    fc.array(tie('child'), { maxLength: 3 }),
  ),
}));

class Model {}
class Tagged {
  get [Symbol.toStringTag]() {
    return 'Tagged';
  }
}
const farObject = runInNewContext('() => ({})');
const farArray = runInNewContext('() => []');

const rebuilt = (makeObject, makeArray = () => []) =>
  function rebuild(node) {
    if (!_.isObject(node)) return node;
    const made = Array.isArray(node) ? makeArray() : makeObject();
    for (const [key, child] of Object.entries(node)) made[key] = rebuild(child);
    return made;
  };
const plain = rebuilt(() => ({}));
const hosts = {
  plain,
  instance: rebuilt(() => new Model()),
  tagged: rebuilt(() => new Tagged()),
  error: rebuilt(() => new Error('failed')),
  vm: rebuilt(farObject, farArray),
  vue: (data) => reactive(plain(data)),
  mobx: (data) => observable(plain(data)),
  immer: (data) => createDraft(plain(data)),
  valtio: (data) => proxy(plain(data)),
};
const host = fc.constantFrom(...Object.keys(hosts));

const key = fc.oneof(
  name,
  name,
  name.map(Object),
  fc.constantFrom(...[0, 1, -0].map(Object), boxedSymbol),
);
const path = fc.oneof(
  key,
  fc.array(key, { minLength: 1, maxLength: 3 }),
  fc.array(name, { minLength: 1, maxLength: 3 }).map((names) => names.join('.')),
);

function outcome(run, data) {
  try {
    return [picture(run(data)), picture(data)];
  } catch {
    return 'throws';
  }
}

/** lodash throws where it tests a boxed symbol for an index, so it gets the symbol itself. */
const forLodash = (at) =>
  Array.isArray(at) ? at.map(forLodash) : at === boxedSymbol ? symbol : at;

function expectAgreement(kind, data, verb, at, ...rest) {
  const ours = outcome(
    (state) => ({ ...keytrail, ...collection })[verb](state, at, ...rest),
    hosts[kind](data),
  );
  const theirs = outcome((state) => _[verb](state, forLodash(at), ...rest), hosts[kind](data));
  // lodash deletes a key that is not there, which the draft of an array refuses or adds.
  fc.pre(!(kind === 'immer' && verb === 'unset' && !keytrail.hasValue(hosts[kind](data), at)));
  expect(ours).toEqual(theirs);
}

const keysIn = (at) => keytrail.toPath(at);

test.each(['get', 'has', 'hasIn', 'at'])('%s agrees with lodash', (verb) => {
  fc.assert(
    fc.property(host, tree, path, (kind, data, at) =>
      expectAgreement(kind, data, verb, verb === 'at' ? [at] : at),
    ),
  );
});

/** The listed differences: lodash drops a write to `constructor`, and makes an array before -0. */
const isListed = (at) => keysIn(at).includes('constructor') || keysIn(at).slice(1).includes('-0');

/** Another: lodash empties an array on a write through its `length`. */
const entersLength = (data, at) =>
  keysIn(at).some(
    (each, depth, keys) =>
      each === 'length' &&
      depth < keys.length - 1 &&
      Array.isArray(depth ? _.get(data, keys.slice(0, depth)) : data),
  );

test.each([
  ['set', 1],
  ['update', (old) => Number(old === undefined)],
  ['unset', undefined],
])('%s agrees with lodash', (verb, last) => {
  fc.assert(
    fc.property(host, tree, path, (kind, data, at) => {
      fc.pre(!isListed(at) && (verb === 'unset' || !entersLength(data, at)));
      // An array of MobX reads '-0' as 0, but does not own it, so that it counts as inherited.
      fc.pre(kind !== 'mobx' || !keysIn(at).includes('-0'));
      expectAgreement(kind, data, verb, at, last);
    }),
  );
});

test('pick agrees with lodash', () => {
  fc.assert(
    fc.property(host, tree, path, (kind, data, at) => {
      fc.pre(!isListed(at));
      expectAgreement(kind, data, 'pick', [at]);
    }),
  );
});

test('omit gives what lodash does, which may also change its input', () => {
  fc.assert(
    fc.property(host, tree, path, (kind, data, at) => {
      fc.pre(!isListed(at));
      // lodash makes `{}` of a root that is an error or has a tag, where a path is deep.
      const root = () => ({ ...hosts[kind](data) });
      const theirs = outcome((state) => _.omit(state, [forLodash(at)]), root());
      fc.pre(!(kind === 'immer' && !keytrail.hasValue(root(), at)));
      expect(picture(keytrail.omit(root(), [at]))).toEqual(theirs[0]);
    }),
  );
});

test.each(['map', 'filter', 'groupBy', 'sortBy'])('%s agrees with lodash', (verb) => {
  fc.assert(
    fc.property(host, fc.array(tree, { maxLength: 3 }), name, (kind, rows, by) =>
      expectAgreement(kind, rows, verb, by),
    ),
    { numRuns: 300 },
  );
});

test('isEqual agrees with lodash', () => {
  fc.assert(
    fc.property(host, tree, tree, (kind, data, other) => {
      // lodash does not look into an instance with a tag.
      const oracle = hosts[kind === 'tagged' ? 'instance' : kind];
      for (const pair of [
        [data, data],
        [data, other],
      ])
        expect(
          ops.isEqual(
            pair.map((each) => hosts[kind](each)),
            0,
            1,
          ),
        ).toBe(_.isEqual(...pair.map((each) => oracle(each))));
    }),
  );
});
