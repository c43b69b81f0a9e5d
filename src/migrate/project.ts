import { existsSync, realpathSync, statSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import type { CompilerOptions, Diagnostic, ParsedCommandLine } from 'typescript';
import { foldersUp } from './disk';
import { Failure, UsageFailure } from './failure';
import { quoteForShell, ts } from './typescript';

export interface Project {
  config: string;
  parsed: ParsedCommandLine;
  /** The configs of the projects that this one refers to, as they are shown. */
  references: string[];
  /** JavaScript files that the config would include if it allowed them. */
  unlisted: string[];
  /** The files and folders that the user named. None means all. */
  paths: string[];
  /** The value of `PATH`, in which to look for git. */
  searchPath: string;
  /** The name of a file for a message. */
  show(file: string): string;
}

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];
const NO_INPUTS = [18002, 18003];

/** The config that `--project` names, or else the nearest one. Like tsc, it leaves a link unresolved. */
export function locateConfig(cwd: string, given?: string): string {
  const start = resolve(realpathSync(cwd), given ?? '.');
  if (existsSync(start) && statSync(start).isFile()) return start;
  const found = (given === undefined ? foldersUp(start) : [start])
    .flatMap((folder) => CONFIG_NAMES.map((name) => join(folder, name)))
    .find(existsSync);
  if (found) return found;
  throw new Failure(
    given === undefined
      ? `There is no tsconfig.json in ${cwd} or above it. Name one with --project. For plain JavaScript, a jsconfig.json that holds {} will do.`
      : `There is no tsconfig at '${given}'.`,
  );
}

export function readProject(
  config: string,
  { cwd, searchPath }: { cwd: string; searchPath: string },
  paths: string[],
): Project {
  const here = realpathSync(cwd);
  const show = (file: string) => relative(here, file).replaceAll(sep, '/') || '.';
  // `noCheck` would let every move pass.
  const parsed = parseConfig(config, { noCheck: false }, show);
  const references = (parsed.projectReferences ?? []).map((each) =>
    show(ts.resolveProjectReferencePath(each)),
  );
  const listed = new Set(parsed.fileNames);
  const unlisted = parseConfig(config, { allowJs: true }, show).fileNames.filter(
    (file) => !listed.has(file),
  );
  if (listed.size === 0) {
    throw new Failure(
      references.length > 0
        ? `${show(config)} only refers to other projects. ${runEach(references)}`
        : `${show(config)} includes no files.${unlisted.length > 0 ? ' Set "allowJs" in it.' : ''}`,
    );
  }
  const named = paths.map((path) => {
    if (!existsSync(resolve(cwd, path))) throw new UsageFailure(`'${path}' does not exist.`);
    return realpathSync(resolve(cwd, path));
  });
  return { config, parsed, references, unlisted, paths: named, searchPath, show };
}

export function runEach(configs: string[]): string {
  const commands = configs.map((each) => `  keytrail migrate --project ${quoteForShell(each)}`);
  return `Run each by itself:\n${commands.join('\n')}`;
}

function parseConfig(
  config: string,
  overrides: CompilerOptions,
  show: Project['show'],
): ParsedCommandLine {
  const fatal: Diagnostic[] = [];
  const parsed = ts.getParsedCommandLineOfConfigFile(config, overrides, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: (problem) => fatal.push(problem),
  });
  const problems = (parsed ? ts.getConfigFileParsingDiagnostics(parsed) : fatal).filter(
    ({ code }) => !NO_INPUTS.includes(code),
  );
  if (parsed && problems.length === 0) return parsed;
  const lines = problems.map(({ file, start = 0, messageText }) => {
    const place = file
      ? `${show(file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1}: `
      : '';
    return `  ${place}${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  });
  throw new Failure(`${show(config)} cannot be used:\n${lines.join('\n')}`);
}
