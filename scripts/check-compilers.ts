// Runs the type tests against the built declarations. Arguments narrow the run to some versions.
import { spawnSync } from 'node:child_process';
import { compilers, root } from './compilers';

const versions = process.argv.slice(2);
const settings = [[], ['--exactOptionalPropertyTypes', '--noUncheckedIndexedAccess']];

for (const [version, tsc] of Object.entries(compilers)) {
  if (versions.length > 0 && !versions.includes(version)) continue;
  for (const flags of settings) {
    const { status } = spawnSync(process.execPath, [tsc, '-p', 'test-d', ...flags], {
      cwd: root,
      stdio: 'inherit',
      // A type that runs away would else take all memory first.
      timeout: 300_000,
    });
    console.log(status === 0 ? 'ok    ' : 'FAILED', `TypeScript ${version}`, ...flags);
    if (status !== 0) process.exitCode = 1;
  }
}
