// MATRIX narrows a run to entry points, exports, kinds of root and kinds of path, in any mix:
// MATRIX=ops,fp/get,sumBy,this,PathTo
import { type PathKind, paths } from './paths';
import { type RootKind, roots } from './roots';
import { allRows, type Row } from './rows';

const words = process.env.MATRIX?.split(/[\s,]+/).filter(Boolean) ?? [];
const namesOfRow = ({ entry, name }: Row) => [entry, name, `${entry}/${name}`];

const known = [...allRows.flatMap(namesOfRow), ...Object.keys(roots), ...Object.keys(paths)];
const unknown = words.filter((word) => !known.includes(word));
if (unknown.length > 0) throw new Error(`MATRIX names nothing in the matrix: ${unknown.join()}`);

export const chosenRows = chosen(allRows, namesOfRow);
export const chosenRoots = chosen(Object.keys(roots) as RootKind[], (kind) => [kind]);
export const chosenPaths = chosen(Object.keys(paths) as PathKind[], (kind) => [kind]);

function chosen<Item>(all: Item[], namesOf: (item: Item) => string[]): Item[] {
  const named = all.filter((item) => namesOf(item).some((name) => words.includes(name)));
  return named.length > 0 ? named : all;
}
