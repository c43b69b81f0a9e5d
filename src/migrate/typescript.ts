import { createRequire } from 'node:module';
import { basename, delimiter, join, resolve } from 'node:path';
import type TypeScript from 'typescript';
import { realFolderOf } from './disk';
import { Failure } from './failure';
import { installedVersion, isBefore, listedRange, toolVersion } from './manifest';

/** The compiler. It belongs to the user's project, so it is there only after `loadTypeScript`. */
export let ts: typeof TypeScript;

/** Loads the project's own compiler, or else one that `npx --package` has put on the `PATH`. */
export function loadTypeScript(config: string, searchPath: string, args: string[]): void {
  const folder = realFolderOf(config);
  refuseOldCompiler(config, folder, 'This project');
  const own = compilerAt(join(folder, 'package.json'));
  const lent = searchPath
    .split(delimiter)
    .filter((folder) => /node_modules[\\/]\.bin$/.test(folder))
    .map((folder) => compilerAt(resolve(folder, '../../package.json')));
  const usable = [own, ...lent].find((each) => each && hasApi(each.version));
  if (!usable) {
    const problem = own
      ? `This project has TypeScript ${own.version}, and the command needs the API of 5.4 to 6.`
      : 'This project has no TypeScript installed.';
    const command = ['npx --yes --package typescript@6 -- keytrail', ...args.map(quoteForShell)];
    throw new Failure(`${problem} Borrow one for this run:\n\n  ${command.join(' ')}`);
  }
  ts = usable.load();
}

/** keytrail's types refuse a compiler before 5.4, so a borrowed one would pass what the build fails. */
export function refuseOldCompiler(config: string, folder: string, owner: string): void {
  // A JavaScript project may have TypeScript only because one of its tools does.
  const isUnused = !listedRange('typescript', folder) && basename(config) === 'jsconfig.json';
  const version = toolVersion('typescript', folder);
  if (isUnused || !version || !isBefore(version, 5, 4)) return;
  throw new Failure(
    `${owner} has TypeScript ${version}, and keytrail's types need 5.4 or later. Upgrade TypeScript first, or every edited file would fail its build. No file has changed.`,
  );
}

export function quoteForShell(word: string): string {
  return /^[\w@=:,./\\-]+$/.test(word) ? word : `"${word.replace(/["$`]/g, '\\$&')}"`;
}

function compilerAt(from: string) {
  const version = installedVersion('typescript', from);
  return version ? { version, load: () => createRequire(from)('typescript') } : undefined;
}

function hasApi(version: string): boolean {
  const [major, minor] = version.split('.').map(Number);
  return major === 6 || (major === 5 && minor >= 4);
}
