import * as h from 'keytrail/helpers';
import { boom, changes, each, reads, takingNoData, type Uses } from './uses';

export const uses: Uses = {
  ...takingNoData(`
    actions compose debounce defer deferred dispatcher endsWith escape iterateUntil lift once parseInt
    partial placeholder throttle unescape
  `),
  ...each('chunk chunkAll chunkExact cyclic interpose splitAt takeSkipping', (name) =>
    reads((s) => h[name](s.rows, 2)),
  ),
  ...each('weave zip', (name) => reads((s) => h[name](s.rows, s.tags))),
  cycle: reads((s) => h.cycle(5, s.rows)),
  keepIndexed: reads((s) => h.keepIndexed(s.rows, 'name')),
  reductions: reads((s) => h.reductions(s.nums, (total, number) => total + number)),
  memoize: reads((s) => s.rows.map(h.memoize(({ id }) => id, 'name'))),
  defaults: changes(
    (s) => h.defaults(s.box, { w: 9, d: [1] }),
    (s) =>
      h.defaults(s.box, { d: 1 }, Object.defineProperty({}, 'e', { get: boom, enumerable: true })),
  ),
};
