import { compile } from 'keytrail/compile';
import { changes, reads, type Uses } from './uses';

export const uses: Uses = {
  compile: [
    reads((s) => compile('box.inner.n').get(s)),
    reads((s) => compile('box.w').has(s)),
    reads((s) => compile('rows[1]').has(s)),
    changes(
      (s) => compile('box.fresh').set(s, 1),
      (s) => compile('tags[200000]').set(s, 1),
    ),
  ],
};
