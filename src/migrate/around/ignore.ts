import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { isWithin, readText } from '../disk';
import { parseGitignore } from './gitignore';

/** Whether git ignores a file or a folder. */
export type IgnoreTest = (path: string, isFolder?: boolean) => boolean;

/** What holds for the entries of one folder. */
interface Scope {
  ignores: IgnoreTest;
  /** Whether the answer is whole, so that no .gitignore further down can change it. */
  isFinal: boolean;
}

const NOTHING: Scope = { ignores: () => false, isFinal: false };
const EVERYTHING: Scope = { ignores: () => true, isFinal: true };

/**
 * Asks git once for each repository, since only it knows the user's global rules and the files that
 * were added by force. Without git or a repository, it reads the .gitignore files.
 */
export function createIgnoreTest(home: string, searchPath: string): IgnoreTest {
  const scopes = new Map<string, Scope>();

  function scopeOf(folder: string): Scope {
    const scope = scopes.get(folder) ?? enter(folder);
    scopes.set(folder, scope);
    return scope;
  }

  function enter(folder: string): Scope {
    let outer = dirname(folder) === folder ? NOTHING : scopeOf(dirname(folder));
    if (outer.ignores(folder, true)) {
      // A whole package in an ignored folder, such as a scratch copy, is not that repository's.
      if (!isWithin(folder, home)) return EVERYTHING;
      outer = NOTHING;
    }
    if (existsSync(join(folder, '.git'))) {
      const excluded = withRules(NOTHING, folder, '.git/info/exclude');
      return askGit(folder, searchPath) ?? withRules(excluded, folder, '.gitignore');
    }
    return outer.isFinal ? outer : withRules(outer, folder, '.gitignore');
  }

  return (path, isFolder) =>
    !(isFolder && isWithin(path, home)) && scopeOf(dirname(path)).ignores(path, isFolder);
}

function askGit(repository: string, searchPath: string): Scope | undefined {
  const listing = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
  const { status, stdout } = spawnSync('git', ['-C', repository, ...listing], {
    env: { ...process.env, PATH: searchPath },
    encoding: 'utf8',
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  if (status !== 0) return undefined;
  const names = stdout.split('\0').filter((name) => name !== '');
  const ignored = new Set(names.map((name) => resolve(repository, name)));
  return { ignores: (path) => ignored.has(path), isFinal: true };
}

function withRules(outer: Scope, folder: string, file: string): Scope {
  // The last rule that matches decides.
  const rules = parseGitignore(readText(join(folder, file)) ?? '').reverse();
  if (rules.length === 0) return outer;
  const { length } = join(folder, sep);
  const ignores: IgnoreTest = (path, isFolder) => {
    const name = path.slice(length).replaceAll(sep, '/');
    const rule = rules.find((each) => (isFolder || !each.isForFolders) && each.pattern.test(name));
    return rule ? !rule.isNegated : outer.ignores(path, isFolder);
  };
  return { ignores, isFinal: false };
}
