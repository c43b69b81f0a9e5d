import { assoc, remove, set, unset, update } from 'keytrail/immutable';
import { copies, deletesFromCopy, type Kinds, owning, writesCopy } from './kinds';

export const kinds: Kinds = {
  set: [writesCopy((data, path) => set(data, path, 1)), copies((key) => set(owning(key), 'n', 1))],
  assoc: writesCopy((data, path) => assoc(data, path, 1)),
  update: writesCopy((data, path) => update(data, path, () => 1)),
  unset: [deletesFromCopy(unset), copies((key) => unset({ ...owning(key), n: 1 }, 'n'))],
  remove: deletesFromCopy(remove),
};
