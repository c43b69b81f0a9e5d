import * as k from 'keytrail/immutable';
import { each, reads, type Uses } from './uses';

const atPaths = (name, last) =>
  ['box.w', 'box.inner.n', 'rows[1].id', 'rows[0]'].map((path) =>
    reads((s) => k[name](s, path, last)),
  );

export const uses: Uses = {
  ...each('set assoc unset remove', (name) => atPaths(name, 9)),
  update: atPaths('update', (old) => [old]),
};
