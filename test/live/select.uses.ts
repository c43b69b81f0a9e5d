import * as k from 'keytrail/select';
import { each, reads, type Uses } from './uses';

export const uses: Uses = each('select selectEntries updateAll removeAll', (name) =>
  ['rows[*].name', 'rows[name=a]', 'rows[1]', 'box.w', 'box.*', '**.n'].map((selector) =>
    reads((s) => k[name](s, selector, (old) => [old])),
  ),
);
