import { type CheckedPath, get } from 'keytrail';
import { orderBy } from 'keytrail/collection';

// A table for rows of any type. Its callers get completions and typo errors.
function table<Row>(rows: Row[]) {
  const lines = rows.map(() => '|');
  return {
    column<const P extends string>(path: CheckedPath<Row, P>, width = 8) {
      for (const [at, row] of rows.entries()) {
        lines[at] += ` ${String(get(row, path) ?? '-').padEnd(width)} |`;
      }
      return this;
    },
    print: () => console.log(lines.join('\n')),
  };
}

type Repo = { name: string; owner: { login: string }; stats?: { stars: number } };
const repos: Repo[] = [
  { name: 'loom', owner: { login: 'grace' }, stats: { stars: 2 } },
  { name: 'kiln', owner: { login: 'ada' }, stats: { stars: 40 } },
  { name: 'quill', owner: { login: 'ada' } },
];

// Try it: add a column, or rename `login` in `Repo`.
table(orderBy(repos, ['owner.login', 'name']))
  .column('name')
  .column('owner.login')
  .column('stats.stars', 3)
  .print();
