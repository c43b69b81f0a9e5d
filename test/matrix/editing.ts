// The calls of the tables as an editor meets them.
import type { Keys } from '../support/real-types';
import { chosenRoots, chosenRows } from './filter';
import { model } from './model';
import { quoted, TELLS, targetOf } from './paths';
import { usesOf } from './results';
import { classHead, type RootKind, roots } from './roots';
import { type Row, seesData } from './rows';
import { importsFor, methodStart } from './source';

export const editedRoots = chosenRoots.filter((root) =>
  ['known', 'this', 'constrained'].includes(root),
);

export const completedRows = chosenRows.filter((row) => seesData(row) && !row.early);

/** The keys that the user means, which are the same on each of `editedRoots`. */
export const intended = (row: Row): Keys => targetOf(row, roots.known).nested;

/** The intended path up to its last dot, with the cursor there. */
export const unfinished = (row: Row) => quoted([...intended(row).slice(0, -1), '¦']);

/** A method on one line that makes the call with this path argument, and uses the result. */
export function methodFor(row: Row, root: RootKind, argument: string): string {
  const start = methodStart(row.title.replace(/\W/g, '_'), row, roots[root], { argument });
  return `${start} ${usesOf(row, { tells: TELLS.keys, keys: intended(row) })} }`;
}

/** A whole module, whose line `n + 1` is method `n`. */
export function moduleFor(entry: string, methods: string[]): string {
  return [
    `${importsFor(entry)} ${model.replaceAll('\n', ' ')} ${classHead('Cells')}`,
    ...methods,
    '}',
  ].join('\n');
}
