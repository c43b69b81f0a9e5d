// What an editor shows for every export that takes a path. MATRIX narrows the run (see filter.ts).
import { describe, expect, test } from 'vitest';
import { editorsWith } from '../support/editors';
import { createProject } from '../support/project';
import { pathText } from '../support/real-types';
import { completedRows, editedRoots, intended, methodFor, moduleFor, unfinished } from './editing';
import { chosenRows } from './filter';
import { grouped } from './grouped';
import { machineryInDisplay, machineryInMessage } from './machinery';
import { quoted, withTypo } from './paths';
import { type Row, seesData } from './rows';

const project = createProject({ lib: ['lib.es2022.d.ts'], noErrorTruncation: false });
const editors = editorsWith(project);
const checkedRows = chosenRows.filter((row) => seesData(row) && !row.open);

/** Asks about all rows of an entry point in one module, so that they share the compiler's work. */
async function answers<Answer>(
  rows: Row[],
  method: (row: Row) => string,
  ask: (source: string, count: number) => Answer[] | Promise<Answer[]>,
): Promise<[Row, Answer][]> {
  const all: [Row, Answer][] = [];
  for (const [entry, own] of grouped(rows, ({ entry }) => entry)) {
    const given = await ask(moduleFor(entry, own.map(method)), own.length);
    expect(given).toHaveLength(own.length);
    all.push(...own.map((row, at): [Row, Answer] => [row, given[at]]));
  }
  return all;
}

function expectNoFault<Answer>(
  all: [Row, Answer][],
  faultOf: (answer: Answer, row: Row) => string,
) {
  const faults = all
    .map(([row, answer]) => ({ title: row.title, fault: faultOf(answer, row) }))
    .filter(({ fault }) => fault);
  const report = grouped(faults, ({ fault }) => fault).map(
    ([fault, alike]) => `${fault.slice(0, 300)}\n    ${alike.map(({ title }) => title).join('; ')}`,
  );
  if (faults.length > 0)
    expect.fail(`${faults.length} of ${all.length} calls\n${report.join('\n')}`);
}

function messagesByMethod(source: string, count: number): string[][] {
  const errors = project.errors(source);
  expect(errors.filter(({ line }) => line === 0)).toEqual([]);
  return Array.from({ length: count }, (_, at) =>
    errors.filter(({ line }) => line === at + 1).map(({ message }) => message),
  );
}

const displayFault = (parts) =>
  parts.length === 0 ? 'Nothing' : machineryInDisplay(parts).join(', ');

describe.each(editedRoots)('on the root %s', (root) => {
  test.each(editors)('$editor completes the path', async ({ completionsAtEach }) => {
    const method = (row: Row) => methodFor(row, root, unfinished(row));
    expectNoFault(await answers(completedRows, method, completionsAtEach), (offered, row) =>
      offered.includes(pathText(intended(row))) ? '' : `It offers ${JSON.stringify(offered)}`,
    );
  });

  describe('a slip', () => {
    let found: Promise<[Row, string[]][]> | undefined;
    function slips() {
      const method = (row: Row) => methodFor(row, root, quoted(withTypo(intended(row))));
      found ??= answers(checkedRows, method, messagesByMethod);
      return found;
    }

    test('gives one error, though the result is used', async () => {
      expectNoFault(await slips(), ({ length }) => (length === 1 ? '' : `${length} errors`));
    });

    test('shows the intended path', async () => {
      expectNoFault(await slips(), ([message = 'No error'], row) =>
        message.includes(`"${pathText(intended(row))}"`) ? '' : message,
      );
    });

    test('shows no machinery', async () => {
      expectNoFault(await slips(), (messages) =>
        machineryInMessage(messages.join('\n')).join(', '),
      );
    });
  });

  test('hovering the result shows no machinery', async () => {
    const method = (row: Row) =>
      methodFor(row, root, quoted(intended(row))).replace('const got', 'const g¦ot');
    expectNoFault(await answers(chosenRows, method, project.hoverAtEach), displayFault);
  });

  test('signature help at the path shows no machinery', async () => {
    const method = (row: Row) => methodFor(row, root, `¦${quoted(intended(row))}`);
    expectNoFault(await answers(chosenRows, method, project.signatureAtEach), displayFault);
  });
});
