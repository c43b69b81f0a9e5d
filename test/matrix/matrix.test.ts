// Every export that takes a path, on every kind of root, with every kind of path.
// COMPILER=5.4,5.9,6,7 chooses the compilers, MATRIX the cells (see filter.ts), and DETAIL=1 prints
// the code and the whole message of each failure.
import { expect, test } from 'vitest';
import { cellsOf } from './cells';
import { chosenPaths, chosenRoots, chosenRows } from './filter';
import { judge } from './judge';
import { limits } from './limits';
import { summarize } from './summary';

const TIME_LIMIT = 30 * 60_000;

test.each((process.env.COMPILER ?? '7').split(','))(
  'every cell holds on TypeScript %s',
  (version) => {
    const cells = cellsOf(chosenRows, chosenRoots, chosenPaths);
    expect(cells).not.toHaveLength(0);
    const failures = judge(cells, version).filter(
      (failure) => !Object.values(limits).some((excuses) => excuses(failure)),
    );
    if (failures.length > 0) console.log(summarize(cells, failures, Boolean(process.env.DETAIL)));
    expect(failures.length, 'failed checks').toBe(0);
  },
  TIME_LIMIT,
);
