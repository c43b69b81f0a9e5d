// The first step of the build: a declaration file for each source file, which tsup then bundles.
// Nothing is checked here; `npm run typecheck` does that.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { compilers, root } from './compilers';

const folder = `${root}.tmp/declarations`;
const flags = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--noCheck'];

rmSync(folder, { recursive: true, force: true });
execFileSync(process.execPath, [compilers['5.9'], ...flags, '--rootDir', '.', '--outDir', folder], {
  cwd: root,
  stdio: 'inherit',
});
