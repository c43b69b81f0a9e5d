// Runs the tests of the compiler tricks on every minor version. Arguments narrow the run to some.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { everyMinor, root } from './compilers';

const FOLDER = 'test-d/compiler';
const chosen = process.argv.slice(2);
const versions = Object.entries(everyMinor)
  .filter(([version]) => chosen.length === 0 || chosen.includes(version))
  .sort();

const linesOf = (file: string) => readFileSync(root + file, 'utf8').split('\n');

/** The errors that must occur, each by the start of its first line and a part of its text. */
const shown = linesOf(`${FOLDER}/shown.test-d.ts`).flatMap((line, at) => {
  const text = /; \/\/ shows (.+)/.exec(line)?.[1];
  return text ? [{ place: `${FOLDER}/shown.test-d.ts(${at + 1},`, text }] : [];
});

function errorsOf(tsc: string, project: string): string[] {
  const { stdout, stderr, error } = spawnSync(
    process.execPath,
    [tsc, '-p', project, '--pretty', 'false'],
    { cwd: root, encoding: 'utf8', timeout: 120_000 },
  );
  return `${stdout}${stderr}${error ?? ''}`.split(/\n(?! )/).filter(Boolean);
}

function failuresOf(tsc: string): string[] {
  const errors = [FOLDER, `${FOLDER}/loose`].flatMap((project) => errorsOf(tsc, project));
  const unshown = shown.filter(
    ({ place, text }) => !errors.some((error) => error.startsWith(place) && error.includes(text)),
  );
  return [
    ...errors.filter((error) => !shown.some(({ place }) => error.startsWith(place))),
    ...unshown.map(({ place, text }) => `${place}1): no error shows ${text}`),
  ];
}

/** The name of the test that a failure points into. */
function testAt(failure: string): string {
  const [, file, line] = /^(test-d\/.+?)\((\d+),/.exec(failure) ?? [];
  const above = file ? linesOf(file).slice(0, Number(line)) : [];
  return above.flatMap((text) => /^test\('(.+?)'/.exec(text)?.[1] ?? []).at(-1) ?? 'outside a test';
}

for (const [version, tsc] of versions) {
  for (const failure of failuresOf(tsc)) {
    console.error(`FAILED on TypeScript ${version}: ${testAt(failure)}\n  ${failure}`);
    process.exitCode = 1;
  }
}

if (!process.exitCode)
  console.log(`ok     Compiler tricks on ${versions.map(([version]) => version).join(', ')}`);
