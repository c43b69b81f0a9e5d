import { type PathKind, type PathUse, paths, quoted, TELLS, targetOf } from './paths';
import { usesOf } from './results';
import { classOf, type Root, type RootKind, roots } from './roots';
import type { Row } from './rows';
import { methodStart } from './source';

export type Check = 'compiles' | 'usable' | 'typo' | 'declaration';

export interface Cell {
  row: Row;
  root: RootKind;
  path: PathKind;
  /** The name of the method whose declaration is emitted. */
  method: string;
  /** That method and its private companions. Each line answers for one check. */
  lines: { check: Check; text: string }[];
}

export function cellsOf(rows: Row[], rootKinds: RootKind[], pathKinds: PathKind[]): Cell[] {
  return rows
    .flatMap((row) =>
      rootKinds.flatMap((root) =>
        pathKinds
          .filter((path) => row.only?.includes(path) ?? true)
          .map((path) => ({ row, root, path })),
      ),
    )
    .map(({ row, root, path }, at) => {
      const method = `cell${at}`;
      const use = paths[path](targetOf(row, roots[root]));
      return { row, root, path, method, lines: linesOf(method, row, roots[root], use) };
    });
}

function linesOf(method: string, row: Row, root: Root, path: PathUse): Cell['lines'] {
  const lines: Cell['lines'] = [
    { check: 'compiles', text: methodStart(method, row, root, path.right) },
    { check: 'usable', text: `${usesOf(row, path)} return got; }` },
  ];
  if (path.passed) lines.push({ check: 'usable', text: caller(method, row, root, path) });
  if (path.wrong) {
    // The value fits everywhere, so that only the path can be at fault.
    const start = methodStart(`${method}Typo`, row, root, path.wrong, 'anything');
    lines.push({ check: 'typo', text: `private ${start} }` });
  }
  return lines;
}

/** A wrapper with no return annotation must give its caller what the direct call would. */
function caller(method: string, row: Row, root: Root, { passed }: PathUse): string {
  const args = [root.argument, quoted(passed), row.call.includes('$value') && '1'].filter(Boolean);
  return [
    `private ${method}Caller(cells: ${classOf(root.parameter ? 'known' : 'this', method)}<Stall, Foreign>, stall: Stall, crate: Crate<Stall>) {`,
    `const got = cells.${method}(${args.join(', ')});`,
    usesOf(row, { tells: TELLS.keys, keys: passed }),
    '}',
  ].join(' ');
}
