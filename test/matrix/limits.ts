import type { Failure } from './judge';
import { seesData } from './rows';

/** What each limit excuses, by the first column of its row in docs/reference/limits.md. */
export const limits: Record<string, (failure: Failure) => boolean> = {
  'A path that may be new': ({ cell, check }) => check === 'typo' && cell.row.open === true,
  'A function that is given no data': ({ cell, check }) =>
    check === 'typo' &&
    (!seesData(cell.row) || (cell.row.name === 'compile' && cell.path === 'CheckedPath')),
  'A key or a `CheckedPath` given to `result`': ({ cell, check }) =>
    check === 'usable' &&
    cell.row.name === 'result' &&
    ['keyof', 'CheckedPath'].includes(cell.path),
  'A root that may be missing, given to `pick` or `omit`': ({ cell, check }) =>
    check === 'usable' &&
    cell.root === 'optional' &&
    ['pick', 'omit'].includes(cell.row.name) &&
    cell.row.entry !== 'ops',
  'A stored path as a selector': ({ cell, check }) =>
    check === 'compiles' &&
    cell.row.entry === 'select' &&
    cell.root === 'known' &&
    cell.path.startsWith('Path'),
  'A `CheckedPath` given to `keytrail/ops`': ({ cell, check }) =>
    check === 'usable' &&
    cell.row.entry === 'ops' &&
    cell.path === 'CheckedPath' &&
    cell.row.leaf === 'any',
  'A `CheckedPath` in a checked field of `extract`': ({ cell, check }) =>
    check === 'usable' && cell.row.name === 'extract' && cell.path === 'CheckedPath',
  'A `FieldPath` given to `keytrail/ops`, in generic code': ({ cell, check }) =>
    check === 'compiles' &&
    cell.row.entry === 'ops' &&
    cell.root !== 'known' &&
    cell.path === 'FieldPath' &&
    !['any', 'optional'].includes(cell.row.leaf),
  'A stored path into a list whose elements may be missing': ({ cell, check }) =>
    check === 'compiles' &&
    cell.row.intoRows === true &&
    cell.root === 'optional' &&
    cell.path.includes('Path'),
  'An object type that holds `this`': ({ message }) => message.includes("inaccessible 'this' type"),
};
