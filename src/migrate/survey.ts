import { realpathSync } from 'node:fs';
import type { Program, SourceFile } from 'typescript';
import { isGenerated } from './around/generated';
import { lookAround, type Surroundings } from './around/look';
import { isWithin, readText } from './disk';
import { Failure, UsageFailure } from './failure';
import { obstacleTo } from './files';
import { type Call, isCall, type Usage, type Use } from './find/model';
import { usageOf } from './find/usage';
import { createJudge, type Reason } from './judge/reason';
import { type Typo, typoIn } from './judge/typo';
import type { Project } from './project';
import { requireKeytrail } from './requirements';
import { ts } from './typescript';
import { createCompiler, isLibrary } from './verify/compiler';
import { resultOf } from './verify/suspicion';
import { type Baseline, keyOf } from './verify/trial';

export const SKIP_CAUSES = {
  ignored: 'git ignores it',
  generated: 'its header says that it is generated',
  'not-utf-8': 'it is not valid UTF-8',
  'read-only': 'it or its folder is read-only',
  'syntax-error': 'it has a syntax error',
  'not-in-project': 'it is JavaScript, and the project does not set "allowJs"',
};

export type SkipCause = keyof typeof SKIP_CAUSES;

const SKIP_FIXES: Record<SkipCause, string> = {
  ignored: 'Move the source that it is built from, and build again.',
  generated: 'Change what generates it. If nothing does any longer, remove the header.',
  'not-utf-8': 'Save the file as UTF-8.',
  'read-only': 'Make the file and its folder writable.',
  'syntax-error': 'Mend the syntax error.',
  'not-in-project': 'Set "allowJs" in the config.',
};

/** All that is learnt from the project as it is. It holds no checker, so that memory is freed. */
export interface Survey extends Baseline {
  errorCount: number;
  around: Surroundings;
  skipped: Map<string, SkipCause>;
  /** Those of the unseen files that are within the user's paths. */
  unseen: Surroundings['unseen'];
  /** The uses that stay without a trial. */
  held: Map<Use, Reason>;
  candidates: Call[];
  typos: Map<Use, Typo | undefined>;
}

const REFERENCE_NOT_BUILT = 6305;
const NAMES_LODASH = /['"`]lodash/;

export function survey(project: Project): Survey {
  const compiler = createCompiler(project);
  const program = compiler.compile(new Map());
  const checker = program.getTypeChecker();
  const { own, files, unlisted, isNamed } = filesToEdit(project, program);
  const errors = compiler.errorsOf(program);
  if (errors.some(({ code }) => code === REFERENCE_NOT_BUILT))
    throw new Failure(
      "The projects that this one refers to are not built. Run 'tsc --build' first.",
    );

  const around = lookAround(project, own, checker);
  const { options } = project.parsed;
  const keepsImports = Boolean(options.verbatimModuleSyntax);
  const usages = files.map((file) => usageOf(file, checker, keepsImports));
  const skipped = new Map<string, SkipCause>();
  for (const file of unlisted)
    skipped.set(file, toolCauseOf(file, readText(file) ?? '', around) ?? 'not-in-project');
  for (const file of around.generated.filter(isNamed)) skipped.set(file, 'generated');
  const reasonToStay = createJudge(checker, usages, around.overrides, project.show);
  const held = new Map<Use, Reason>();
  for (const usage of usages) {
    const cause = skipCauseOf(usage, program, around);
    if (cause) skipped.set(usage.file.fileName, cause);
    for (const use of usage.uses) {
      const reason: Reason | undefined = cause
        ? {
            kind: 'file',
            message: `the file is skipped: ${SKIP_CAUSES[cause]}`,
            fix: SKIP_FIXES[cause],
          }
        : reasonToStay(use);
      if (reason) held.set(use, reason);
    }
  }
  const candidates = usages
    .flatMap(({ uses }) => uses.filter(isCall))
    .filter((use) => !held.has(use));
  if (candidates.length > 0) requireKeytrail(project, candidates);
  return {
    compiler,
    usages,
    errors: new Set(errors.map((error) => keyOf(error))),
    errorCount: ts.sortAndDeduplicateDiagnostics(errors).length,
    around,
    unseen: new Map([...around.unseen].filter(([file]) => isNamed(file))),
    results: new Map(candidates.map((each) => [each, resultOf(checker, each.call)])),
    typos: new Map(candidates.map((each) => [each, typoIn(checker, each)])),
    skipped,
    held,
    candidates,
  };
}

/** The files that name lodash, within the user's paths. A linked package is not the project's. */
function filesToEdit({ parsed, paths, unlisted, config, show }: Project, program: Program) {
  const listed = new Set(parsed.fileNames);
  const isOwn = (file: SourceFile) =>
    listed.has(file.fileName) ||
    !(isLibrary(program, file) || program.isSourceFileFromExternalLibrary(file));
  const own = program.getSourceFiles().filter((file) => isOwn(file) && !file.isDeclarationFile);
  const names = [...own.map(({ fileName }) => fileName), ...unlisted];
  const holds = (path: string, name: string) => isWithin(path, realpathSync(name));
  const empty = paths.find((path) => !names.some((name) => holds(path, name)));
  if (empty) throw new UsageFailure(`'${show(empty)}' has no source file of ${show(config)}.`);
  const isNamed = (name: string) => paths.length === 0 || paths.some((path) => holds(path, name));
  const isWanted = (name: string, text = '') => NAMES_LODASH.test(text) && isNamed(name);
  return {
    own,
    isNamed,
    files: own
      .filter(({ fileName, text }) => isWanted(fileName, text))
      .sort((one, other) => (one.fileName < other.fileName ? -1 : 1)),
    unlisted: unlisted.filter((name) => isWanted(name, readText(name))),
  };
}

function skipCauseOf(
  { file, uses }: Usage,
  program: Program,
  around: Surroundings,
): SkipCause | undefined {
  if (uses.length === 0) return undefined;
  const isBroken = program.getSyntacticDiagnostics(file).length > 0;
  return (
    toolCauseOf(file.fileName, file.text, around) ??
    obstacleTo(file.fileName) ??
    (isBroken ? 'syntax-error' : undefined)
  );
}

/** An edit of a file that a tool writes would be lost, and git cannot undo one of an ignored file. */
function toolCauseOf(file: string, text: string, around: Surroundings): SkipCause | undefined {
  if (around.isIgnored(file)) return 'ignored';
  return isGenerated(text) ? 'generated' : undefined;
}
