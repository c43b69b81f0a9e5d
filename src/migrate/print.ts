import { clip } from '../core/path/format';
import { DOCS } from './docs';
import { BEYOND_ES_TOOLKIT } from './functions';
import { groupBy } from './group-by';
import type { Reason } from './judge/reason';
import { runEach } from './project';
import type { Report, ReportedUse, SourcePosition } from './report';
import { SKIP_CAUSES } from './survey';

/** In the order in which they are printed. */
const HEADINGS: Record<Reason['kind'], string> = {
  typo: 'Likely typos',
  compile: 'Calls that add a compile error when moved',
  behaviour: 'Calls that may behave differently',
  override: 'Calls of functions that the project mocks or replaces',
  'not-a-call': 'Uses that are not calls',
  file: 'Calls in skipped files',
};

/** So many of the unseen files of one cause are named. There may be thousands. */
const MOST_NAMED = 10;

export function printReport(report: Report): string {
  const { uses, overrides, unseen, changedFiles, written } = report;
  const lines = [
    ...Object.entries(HEADINGS).flatMap(([kind, heading]) =>
      section(
        heading,
        uses.filter(({ reason }) => reason === kind),
        printUses,
      ),
    ),
    ...section('Mocks and overrides of lodash', overrides, (all) => all.map(printOverride)),
    ...section('Files that use lodash and were not seen', unseen, printUnseen),
    ...section(written ? 'Changed files' : 'Files that would change', changedFiles, (all) =>
      all.map((file) => `  ${file}`),
    ),
    ...summaryOf(report),
    // The packages of a workspace may share one old tool.
    ...new Set(
      report.warnings.map(
        ({ message, command }) => `\nWarning: ${message}${command ? ` Run:\n  ${command}` : ''}`,
      ),
    ),
  ];
  return `${lines.join('\n')}\n`;
}

function section<Item>(heading: string, items: Item[], print: (items: Item[]) => string[]) {
  return items.length > 0 ? [`${heading} (${items.length}):`, ...print(items), ''] : [];
}

function printUses(uses: ReportedUse[]): string[] {
  return uses.flatMap((use) => [printUse(use), `    Fix: ${use.fix}`]);
}

function printOverride(override: Report['overrides'][number]): string {
  const functions = override.functions?.join(', ') ?? 'any function';
  return `  ${printPlace(override)}  ${override.by}: ${functions}`;
}

function printUnseen(unseen: Report['unseen']): string[] {
  return [...groupBy(unseen, ({ fix }) => fix)].flatMap(([fix, files]) => [
    ...files.slice(0, MOST_NAMED).map(({ file }) => `  ${file}`),
    ...(files.length > MOST_NAMED
      ? [`  and ${files.length - MOST_NAMED} more, which --json lists`]
      : []),
    `    Fix: ${fix}`,
  ]);
}

function printUse(use: ReportedUse): string {
  const { error, message = '' } = use;
  if (!error) return `  ${printPlace(use)}  ${use.function}: ${message}`;
  const place =
    error.file === use.file && error.line === use.line ? '' : ` at ${printPlace(error)}`;
  return `  ${printPlace(use)}  ${use.function}: TS${error.code}${place}: ${clip(message, 200)}`;
}

function printPlace({ file, line, column }: SourcePosition): string {
  return `${file}:${line}:${column}`;
}

function summaryOf(report: Report): string[] {
  const { uses, written, changedFiles, existingErrors, references, unseen } = report;
  const moved = uses.filter((use) => use.moved);
  const broken = moved.filter(({ reason }) => reason).length;
  const untyped = moved.filter((use) => use.dropsTypeArguments).length;
  const rest = restOfLodash(report);
  const lines = [
    ...report.skipped.map(({ file, cause }) => `Skipped ${file}: ${SKIP_CAUSES[cause]}.`),
    uses.length === 0
      ? 'Found no use of a lodash function that keytrail has.'
      : `${written ? 'Moved' : 'Would move'} ${moved.length} of ${count(uses.length, 'call')}, in ${count(changedFiles.length, 'file')}.`,
    unseen.length > 0 &&
      `That leaves out the ${count(unseen.length, 'file')} above that the command did not see.`,
    untyped > 0 && `That drops lodash's type arguments from ${count(untyped, 'call')}.`,
    broken > 0 &&
      `That includes the ${count(broken, 'call')} above with a typo or a compile error, for you to fix.`,
    rest.length > 0 && `Also left to lodash: ${rest.join(', ')}.`,
    whereToFind(Object.keys(report.others)),
    existingErrors > 0 &&
      `The project already had ${count(existingErrors, 'compile error')}, by TypeScript ${report.typescript}.`,
    references.length > 0 &&
      `The projects that this one refers to are left alone. ${runEach(references)}`,
    !written && moved.length > 0 && 'No file has changed. Add --write to move them.',
    moved.length > 0 &&
      `A few things differ at run time, such as writes to frozen objects: see ${DOCS.differences}.`,
  ];
  return lines.filter((line) => line !== false);
}

function restOfLodash({ chains, fp, others }: Report): string[] {
  const named = Object.entries(others).sort(([, one], [, other]) => other - one);
  return [
    ...(chains > 0 ? [count(chains, 'chain')] : []),
    ...(fp > 0 ? [`${count(fp, 'use')} of lodash/fp`] : []),
    ...named.map(([name, times]) => `${name} (${times})`),
  ];
}

function whereToFind(others: string[]): string | false {
  const functions = others.filter((name) => name !== 'types' && name !== 'the whole library');
  // The name of a package such as lodash.sorteduniq is in lower case.
  const lacking = functions.filter((name) =>
    BEYOND_ES_TOOLKIT.some((each) => each.toLowerCase() === name.toLowerCase()),
  );
  const exception = lacking.length > 0 ? `, apart from ${lacking.join(', ')}` : '';
  return functions.length > lacking.length && `es-toolkit/compat has those functions${exception}.`;
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
