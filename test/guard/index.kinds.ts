import * as k from 'keytrail';
import {
  builds,
  copies,
  deletes,
  deletesFromCopy,
  type Kinds,
  owning,
  reading,
  writes,
} from './kinds';

export const kinds: Kinds = {
  ...reading(`
    PathError at formatPath fromPointer get getAs getAsAsync getOrThrow has hasIn hasValue invoke
    matchesProperty method methodOf property propertyOf result toPath toPointer
  `),
  set: [
    writes((data, path) => k.set(data, path, 1)),
    copies((key) => k.set(Object.create({ base: owning(key) }), 'base.n', 1).base),
  ],
  setWith: writes((data, path) => k.setWith(data, path, 1, Object)),
  update: writes((data, path) => k.update(data, path, () => 1)),
  updateWith: writes((data, path) => k.updateWith(data, path, () => 1, Object)),
  getOrSetDefault: writes((data, path) => k.getOrSetDefault(data, path, 1)),
  trySet: [
    writes((data, path) => k.trySet(data, path, 1, { overwrite: true })),
    copies((key) => {
      const data = { a: {} };
      k.trySet(data, 'a', owning(key), { merge: true });
      return data.a;
    }),
  ],
  unset: deletes(k.unset),
  omit: [
    deletesFromCopy((data, path) => k.omit(data, [path])),
    copies((key) => k.omit(owning(key), 'other')),
    copies((key) => k.omit({ a: { ...owning(key), n: 1 } }, 'a.n').a),
  ],
  pick: builds((data, path) => k.pick(data, [path])),
  zipObjectDeep: builds((_data, path) => k.zipObjectDeep([path], [1])),
  overlay: [
    copies((key) => k.overlay(owning(key), { n: 1 })),
    copies((key) => k.overlay({}, owning(key))),
    copies((key) => k.overlay({ a: owning(key) }, { a: owning(key, { n: 1 }) }).a),
    copies((key) => k.overlay({}, { a: [owning(key)] }).a[0]),
  ],
  fromEnv: [
    builds((_data, path) => k.fromEnv({}, { X: '1' }, { names: { X: path } })),
    copies((key) =>
      k.fromEnv(owning(key, { n: 0 }), { __PROTO___N: '1', CONSTRUCTOR_N: '1', TO_STRING_N: '1' }),
    ),
  ],
  extract: copies((key) => k.extract({ a: { polluted: true } }, owning(key, 'a'))),
  tryExtract: copies((key) => k.tryExtract({ a: { polluted: true } }, owning(key, 'a')).value),
  flattenPaths: copies((key) => k.flattenPaths(owning(key, 1))),
  unflattenPaths: copies((key) =>
    k.unflattenPaths({ [`${key}.polluted`]: true, [`${key}.prototype.polluted`]: true }),
  ),
};
