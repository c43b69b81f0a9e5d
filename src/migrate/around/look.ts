import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import type { SourceFile, TypeChecker } from 'typescript';
import { isWithin, readText, realFolderOf } from '../disk';
import { isPackage, isWorkspaceRoot, manifestsAbove } from '../manifest';
import type { Project } from '../project';
import { isGenerated } from './generated';
import { createIgnoreTest } from './ignore';
import type { Override } from './model';
import { manualMockAt, overridesIn } from './overrides';
import { languageOf, loadsLodash, parseScript } from './scripts';
import { walk } from './walk';

export type UnseenCause = 'not-included' | 'javascript' | 'markup' | 'unreadable';

/** What the package's files show that the compiler's program does not. */
export interface Surroundings {
  isIgnored(file: string): boolean;
  overrides: Override[];
  /** The files that load lodash and are not in the program. */
  unseen: Map<string, UnseenCause>;
  /** More such files, which are of no concern since a tool writes them. */
  generated: string[];
  /** The files that map keytrail's entry points for a tool that cannot find them. */
  mappers: string[];
}

/** Only these files are parsed. A global `_` can be patched without a word of lodash. */
const MAY_MATTER =
  /lodash|\b_\.mixin\(|[\w\]]\(\s*(?:\w+\.)?_\s*[,)]|\b_ as |>_\b|\b_(?:\.\w+|\[[^\]\n]*\])\s*=[^=]|\(['"`]_['"`],/;
const MAPS_ENTRY_POINTS = /keytrail\/dist\b/;

/** Reads each file of the package once. `own` are the project's files in the program. */
export function lookAround(
  { config, parsed, searchPath }: Project,
  own: SourceFile[],
  checker: TypeChecker,
): Surroundings {
  const seen = new Map(own.map((file) => [realpathSync(file.fileName), file]));
  const relevant = [...seen].filter(([, { text }]) => MAY_MATTER.test(text));
  const home = packageOf(realFolderOf(config)) ?? realFolderOf(config);
  const outside = relevant.map(([path]) => dirname(path)).filter((each) => !isWithin(home, each));
  const packages = [...new Set([home, ...outside.map((each) => packageOf(each) ?? each)])];
  const isInPackage = (path: string) => packages.some((each) => isWithin(each, path));
  const isIgnored = createIgnoreTest(home, searchPath);

  // A workspace may keep the set-up of all its tests at its root. Its other packages are left out.
  const workspaces = manifestsAbove(home).filter(isWorkspaceRoot);
  const { files, unreadable } = walk(
    [...packages, ...workspaces.map(({ folder }) => folder)],
    (path, isFolder) =>
      (isFolder ? isInPackage(path) || !isPackage(path) : languageOf(path) !== undefined) &&
      !isIgnored(path, isFolder),
  );

  const found: Surroundings = {
    isIgnored: (file) => isIgnored(realpathSync(file)),
    overrides: relevant.flatMap(([path, file]) =>
      isIgnored(path) ? [] : overridesIn(file, checker),
    ),
    unseen: new Map(unreadable.map((folder) => [folder, 'unreadable'])),
    generated: [],
    mappers: [],
  };
  for (const path of files) {
    found.overrides.push(...manualMockAt(path));
    const text = seen.get(path)?.text ?? readText(path);
    if (text === undefined) found.unseen.set(path, 'unreadable');
    else if (MAPS_ENTRY_POINTS.test(text)) found.mappers.push(path);
    if (!text || !MAY_MATTER.test(text) || seen.has(realpathSync(path))) continue;
    const script = parseScript(path, text);
    found.overrides.push(...overridesIn(script));
    if (!isInPackage(path) || !loadsLodash(script)) continue;
    if (isGenerated(text)) found.generated.push(path);
    else found.unseen.set(path, causeOf(path, parsed.options.allowJs ?? parsed.options.checkJs));
  }
  return found;
}

function packageOf(folder: string): string | undefined {
  return manifestsAbove(folder)[0]?.folder;
}

function causeOf(file: string, allowsJavaScript: boolean | undefined): UnseenCause {
  const language = languageOf(file);
  if (language === 'markup') return language;
  return language === 'javascript' && !allowsJavaScript ? language : 'not-included';
}
