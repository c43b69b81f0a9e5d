import { removeAll, updateAll } from 'keytrail/select';
import { builds, copies, type Kinds, owning, reading } from './kinds';

// They touch only own keys that exist, so the rules for missing parents and inherited data do not apply.
export const kinds: Kinds = {
  ...reading('select selectEntries'),
  updateAll: [
    builds((data, path) => updateAll(data, path, () => 1)),
    copies((key) => updateAll(owning(key), '*', () => ({ polluted: true }))),
    copies((key) => updateAll(owning(key), '**.polluted', () => 1)),
  ],
  removeAll: [builds(removeAll), copies((key) => removeAll(owning(key), '*.polluted'))],
};
