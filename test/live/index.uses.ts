import * as k from 'keytrail';
import { boom, changes, each, isNumber, reads, takingNoData, type Uses } from './uses';

const LEAF = '`flattenPaths` takes an instance or an error for a leaf';
const WHOLE = '`overlay` and `fromEnv` enter only plain objects';
const onClasses = (why) => ({ instance: why, 'tagged instance': why, Error: why });
const unsafe = (name, last) => (state) => k[name](state, 'box.fresh.__proto__', last);

export const uses: Uses = {
  ...takingNoData('PathError formatPath fromPointer toPath toPointer'),
  ...each('get getOrThrow hasValue result', (name) => reads((s) => k[name](s, 'box.inner.n'))),
  ...each('has hasIn', (name) =>
    ['box.w', 'box.inner.n', 'rows[1]', 'rows[1].id'].map((path) => reads((s) => k[name](s, path))),
  ),
  ...each('at pick omit', (name) => [
    reads((s) => k[name](s, 'box.w', 'rows[1].id', 'text')),
    reads((s) => k[name](s.box, 'inner.n')),
  ]),
  ...each('getAs getAsAsync', (name) => reads((s) => k[name](s, 'box.w', isNumber))),
  ...each('extract tryExtract', (name) => [
    reads((s) => k[name](s, { w: ['box.w', isNumber, 0], n: 'box.inner.n', all: 'rows[*].name' })),
    reads((s) => k[name](s, { ids: ['rows[*].id', isNumber], n: ['box.*!w|h.n', isNumber] })),
  ]),
  overlay: reads((s) => k.overlay({ box: { d: 3 }, tags: [] }, s), onClasses(WHOLE)),
  fromEnv: [
    reads((s) => k.fromEnv(s, { BOX_W: '5', NUMS: '1,2', ON: 'no' }), onClasses(WHOLE)),
    reads((s) => k.fromEnv({ n: 0 }, s, { names: { count: 'n' } })),
  ],
  invoke: reads((s) => k.invoke(s, 'tags.join', '+')),
  method: reads((s) => k.method('tags.join', '+')(s)),
  methodOf: reads((s) => k.methodOf(s, '+')('tags.join')),
  property: reads((s) => k.property('box.w')(s)),
  propertyOf: reads((s) => k.propertyOf(s)('box.w')),
  matchesProperty: [
    reads((s) => k.matchesProperty('rows', [{ id: 1 }])(s)),
    reads((s) => k.matchesProperty('box', { inner: { n: 1 } })(s), {
      Error: 'An error is compared by its name and message',
    }),
  ],
  flattenPaths: reads(k.flattenPaths, onClasses(LEAF)),
  unflattenPaths: reads((s) => k.unflattenPaths(s.box)),
  zipObjectDeep: reads((s) => k.zipObjectDeep(s.tags, s.rows)),

  set: ['box.w', 'box.fresh[0].n', 'tags[4]', 'tags.length'].map((path) =>
    changes((s) => k.set(s, path, 1), unsafe('set', 1)),
  ),
  setWith: changes(
    (s) => k.setWith(s, 'box.byId[7].n', 1, Object),
    (s) => k.setWith(s, 'box.a.b.c', 1, (found, key) => (key === 'b' ? boom() : found)),
  ),
  ...each('update updateWith', (name) =>
    changes(
      (s) => k[name](s, 'box.inner.n', (n) => n + 1),
      (s) => k[name](s, 'box.fresh.n', boom),
    ),
  ),
  getOrSetDefault: changes(
    (s) => k.getOrSetDefault(s, 'box.cart.items', []).push('pen'),
    unsafe('getOrSetDefault', []),
  ),
  trySet: changes(
    (s) => k.trySet(s, 'box', { inner: { m: 2 }, d: [1] }, { merge: true }),
    (s) =>
      k.trySet(
        { s },
        's',
        { text: '', fresh: 1, box: { w: 0 }, tags: { 200000: 1 } },
        { merge: true },
      ),
  ),
  unset: changes((s) => k.unset(s, 'box.w'), unsafe('unset', undefined)),
};
