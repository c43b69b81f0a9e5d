import type { SourceFile } from 'typescript';
import { type Warning, warningsFor } from './around/warnings';
import type { Edited } from './edit/edits';
import type { Use } from './find/model';
import type { Reason } from './judge/reason';
import type { Typo } from './judge/typo';
import type { Options } from './options';
import type { Project } from './project';
import { type Survey, survey } from './survey';
import { findRefused } from './verify/search';
import { rewriteAll } from './verify/trial';

export interface Migration {
  survey: Survey;
  moved: ReadonlySet<Use>;
  /** Why a use stays, or with `--all` what is left to fix in one that moves. */
  reasons: ReadonlyMap<Use, Reason>;
  rewrites: ReadonlyMap<SourceFile, Edited>;
  warnings: Warning[];
}

/** Decides which calls move, and works out the new texts. It changes no file. */
export function planMigration(
  project: Project,
  { all }: Options,
  showProgress: (step: string) => void,
): Migration {
  showProgress('Checking the project as it is');
  const found = survey(project);
  const reasons = new Map(found.held);
  for (const [call, reason] of findRefused(found.candidates, found, showProgress))
    reasons.set(call, reason.kind === 'compile' ? withTypo(reason, found.typos.get(call)) : reason);
  // The compiler will point at what `--all` breaks. Nothing would point at a change of behaviour.
  const moved = found.candidates.filter((call) =>
    all ? reasons.get(call)?.kind !== 'behaviour' : !reasons.has(call),
  );
  return {
    survey: found,
    moved: new Set(moved),
    reasons,
    rewrites: rewriteAll(found.usages, moved),
    warnings: warningsFor(moved, project, found.around.mappers),
  };
}

function withTypo(reason: Reason, typo: Typo | undefined): Reason {
  if (!typo) return reason;
  const { written, meant } = typo;
  return {
    kind: 'typo',
    message: `'${written}' does not exist. Did you mean '${meant}'? The key may also be merely undeclared.`,
    fix: 'Correct the path, or declare the key in the type if the data has it.',
    meant,
  };
}
