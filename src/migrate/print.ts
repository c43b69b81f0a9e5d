import { clip } from '../core/path/format';
import type { Reason } from './judge/reason';
import { runEach } from './project';
import type { Report, ReportedUse, SourcePosition } from './report';
import { SKIP_CAUSES } from './survey';

/** In the order in which they are printed. */
const HEADINGS: Record<Reason['kind'], string> = {
  typo: 'Likely typos',
  compile: 'Calls that add a compile error when moved',
  behaviour: 'Calls that may behave differently',
  'not-a-call': 'Uses that are not calls',
  file: 'Calls in skipped files',
};

export function printReport(report: Report): string {
  const sections = Object.entries(HEADINGS).flatMap(([kind, heading]) => {
    const lines = report.uses.filter(({ reason }) => reason === kind).map(printUse);
    return lines.length > 0 ? [`${heading} (${lines.length}):`, ...lines, ''] : [];
  });
  return `${[...sections, ...summaryOf(report)].join('\n')}\n`;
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
  const { uses, written, changedFiles, existingErrors, references } = report;
  const moved = uses.filter((use) => use.moved);
  const broken = moved.filter(({ reason }) => reason).length;
  const rest = restOfLodash(report);
  const lines = [
    ...report.skipped.map(({ file, cause }) => `Skipped ${file}: ${SKIP_CAUSES[cause]}.`),
    uses.length === 0
      ? 'Found no use of a lodash function that keytrail has.'
      : `${written ? 'Moved' : 'Would move'} ${moved.length} of ${count(uses.length, 'call')}, in ${count(changedFiles.length, 'file')}.`,
    broken > 0 &&
      `That includes the ${count(broken, 'call')} above with a typo or a compile error, for you to fix.`,
    rest.length > 0 && `Also left to lodash: ${rest.join(', ')}.`,
    existingErrors > 0 &&
      `The project already had ${count(existingErrors, 'compile error')}, by TypeScript ${report.typescript}.`,
    references.length > 0 &&
      `The projects that this one refers to are left alone. ${runEach(references)}`,
    !written && moved.length > 0 && 'No file has changed. Add --write to move them.',
    moved.length > 0 &&
      'A few things differ at run time, such as writes to frozen objects: see node_modules/keytrail/docs/lodash.md.',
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

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
