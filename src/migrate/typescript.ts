import { createRequire } from 'node:module';
import { delimiter, resolve } from 'node:path';
import type TypeScript from 'typescript';
import { Failure } from './failure';

/** The compiler. It belongs to the user's project, so it is there only after `loadTypeScript`. */
export let ts: typeof TypeScript;

/** Loads the project's own compiler, or else one that `npx --package` has put on the `PATH`. */
export function loadTypeScript(config: string, searchPath: string, args: string[]): void {
  const own = compilerAt(config);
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

/** The version of a package, as the file `from` would load it. */
export function installedVersion(name: string, from: string): string | undefined {
  try {
    return createRequire(from)(`${name}/package.json`).version;
  } catch {
    return undefined;
  }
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
