import type { Node, SourceFile } from 'typescript';
import type { UnseenCause } from './around/look';
import type { Override } from './around/model';
import type { Warning } from './around/warnings';
import type { Use } from './find/model';
import { groupBy } from './group-by';
import type { Reason } from './judge/reason';
import type { Options } from './options';
import type { Migration } from './plan';
import type { Project } from './project';
import type { SkipCause } from './survey';
import { ts } from './typescript';

export interface SourcePosition {
  file: string;
  line: number;
  column: number;
}

export interface ReportedUse extends SourcePosition {
  function: string;
  moved: boolean;
  reason?: Reason['kind'];
  /** Set where a move drops the call's type arguments. */
  dropsTypeArguments?: true;
  message?: string;
  fix?: string;
  meant?: string;
  error?: SourcePosition & { code: number };
}

/** What `--json` prints. docs/migrate.md describes it. */
export interface Report {
  written: boolean;
  typescript: string;
  uses: ReportedUse[];
  changedFiles: string[];
  skipped: { file: string; cause: SkipCause }[];
  unseen: { file: string; cause: UnseenCause; fix: string }[];
  overrides: (SourcePosition & Pick<Override, 'kind' | 'by' | 'functions'>)[];
  warnings: Warning[];
  chains: number;
  fp: number;
  others: Record<string, number>;
  existingErrors: number;
  references: string[];
}

export function reportOf(
  plan: Migration,
  { show, references, config }: Project,
  { write }: Options,
): Report {
  const { usages, skipped, unseen, around, errorCount } = plan.survey;
  const newFiles = new Map<SourceFile, SourceFile>();
  for (const [file, { text }] of write ? plan.rewrites : [])
    newFiles.set(file, ts.createSourceFile(file.fileName, text, ts.ScriptTarget.Latest));

  /** The place in the file as it is on disk when the command ends. */
  function placeOf(file: SourceFile, position: number): SourcePosition {
    const moved = write ? plan.rewrites.get(file)?.forward(position) : undefined;
    const current = newFiles.get(file) ?? file;
    const { line, character } = current.getLineAndCharacterOfPosition(moved ?? position);
    return { file: show(file.fileName), line: line + 1, column: character + 1 };
  }

  function describe(use: Use): ReportedUse {
    const { kind, message, fix, meant, error } = plan.reasons.get(use) ?? {};
    return {
      ...placeOf(use.file, use.node.getStart()),
      function: use.movable.name,
      moved: plan.moved.has(use),
      reason: kind,
      dropsTypeArguments: plan.moved.has(use) && use.call?.typeArguments ? true : undefined,
      message,
      fix,
      meant,
      error: error && { ...placeOf(error.file, error.position), code: error.code },
    };
  }

  const inclusion: Record<UnseenCause, string> = {
    'not-included': `Make "include" and "exclude" in ${show(config)} take them in, or run again with --project and a config that does.`,
    javascript: `Set "allowJs" in ${show(config)}, and make its "include" take them in.`,
    markup: 'The compiler cannot read these. Move their calls by hand, or into .ts files.',
    unreadable: 'These could not be read. Make them readable, and run again.',
  };
  const dropped = new Set<Node>([...plan.moved].flatMap(({ call }) => call?.typeArguments ?? []));
  const left = usages.flatMap(({ others, types }) => [
    ...others,
    ...types.flatMap((type) => (ts.findAncestor(type, (each) => dropped.has(each)) ? [] : 'types')),
  ]);
  const others = groupBy(left.sort(), (name) => name);
  return {
    written: write === true,
    typescript: ts.version,
    uses: usages.flatMap(({ uses }) => uses.map(describe)),
    changedFiles: [...plan.rewrites.keys()].map(({ fileName }) => show(fileName)),
    skipped: [...skipped].map(([file, cause]) => ({ file: show(file), cause })),
    unseen: [...unseen].map(([file, cause]) => ({
      file: show(file),
      cause,
      fix: inclusion[cause],
    })),
    overrides: around.overrides.map(({ file, position, kind, by, functions }) => ({
      ...placeOf(file, position),
      kind,
      by,
      functions,
    })),
    warnings: plan.warnings,
    chains: usages.reduce((sum, { chains }) => sum + chains, 0),
    fp: usages.reduce((sum, { fp }) => sum + fp, 0),
    others: Object.fromEntries([...others].map(([name, { length }]) => [name, length])),
    existingErrors: errorCount,
    references,
  };
}
