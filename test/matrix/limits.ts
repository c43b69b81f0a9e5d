import type { Failure } from './judge';
import { seesData } from './rows';

/** What each limit excuses, by the first column of its line under "Limits" in docs/types.md. */
export const limits: Record<string, (failure: Failure) => boolean> = {
  'A path that may be new': ({ cell, check }) => check === 'typo' && cell.row.open === true,
  'A function that is given no data': ({ cell, check }) => check === 'typo' && !seesData(cell.row),
};
