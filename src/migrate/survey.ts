import { readFileSync, realpathSync } from 'node:fs';
import type { Program, SourceFile } from 'typescript';
import { Failure, UsageFailure } from './failure';
import { obstacleTo } from './files';
import { type Call, isCall, type Usage, type Use } from './find/model';
import { usageOf } from './find/usage';
import { groupBy } from './group-by';
import { createJudge, type Reason } from './judge/reason';
import { type Typo, typoIn } from './judge/typo';
import { isWithin, type Project } from './project';
import { ts } from './typescript';
import { createCompiler, isLibrary } from './verify/compiler';
import { resultOf } from './verify/suspicion';
import { type Baseline, keyOf } from './verify/trial';

export const SKIP_CAUSES = {
  'not-utf-8': 'it is not valid UTF-8',
  'read-only': 'it or its folder is read-only',
  'syntax-error': 'it has a syntax error',
  'not-in-project': 'it is JavaScript, and the project does not set "allowJs"',
};

export type SkipCause = keyof typeof SKIP_CAUSES;

/** All that is learnt from the project as it is. It holds no checker, so that memory is freed. */
export interface Survey extends Baseline {
  skipped: Map<string, SkipCause>;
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
  const { files, unlisted } = filesToEdit(project, program);
  const errors = compiler.errorsOf(program);
  if (errors.some(({ code }) => code === REFERENCE_NOT_BUILT))
    throw new Failure(
      "The projects that this one refers to are not built. Run 'tsc --build' first.",
    );

  const usages = files.map((file) => usageOf(file, checker));
  const skipped = new Map<string, SkipCause>(unlisted.map((file) => [file, 'not-in-project']));
  const reasonToStay = createJudge(checker, usages);
  const held = new Map<Use, Reason>();
  for (const usage of usages) {
    const cause = skipCauseOf(usage, program);
    if (cause) skipped.set(usage.file.fileName, cause);
    for (const use of usage.uses) {
      const reason: Reason | undefined = cause
        ? { kind: 'file', message: `the file is skipped: ${SKIP_CAUSES[cause]}` }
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
  const isWanted = (name: string, text: string) =>
    NAMES_LODASH.test(text) && (paths.length === 0 || paths.some((path) => holds(path, name)));
  return {
    files: own
      .filter(({ fileName, text }) => isWanted(fileName, text))
      .sort((one, other) => (one.fileName < other.fileName ? -1 : 1)),
    unlisted: unlisted.filter((name) => isWanted(name, readFileSync(name, 'utf8'))),
  };
}

function skipCauseOf({ file, uses }: Usage, program: Program): SkipCause | undefined {
  if (uses.length === 0) return undefined;
  const isBroken = program.getSyntacticDiagnostics(file).length > 0;
  return obstacleTo(file.fileName) ?? (isBroken ? 'syntax-error' : undefined);
}

/** An unchecked JavaScript file would compile without keytrail, and then fail to run. */
function requireKeytrail({ parsed, show }: Project, calls: Call[]): void {
  for (const [{ fileName }, own] of groupBy(calls, ({ file }) => file)) {
    const missing = [...new Set(own.map(({ movable }) => movable.entryPoint))].find(
      (name) => !ts.resolveModuleName(name, fileName, parsed.options, ts.sys).resolvedModule,
    );
    if (missing)
      throw new Failure(
        `${show(fileName)} cannot import '${missing}'. Install keytrail in the project first.`,
      );
  }
}
