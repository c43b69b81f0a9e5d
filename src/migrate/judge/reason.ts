import type { SourceFile, TypeChecker } from 'typescript';
import { isCall, type Use } from '../find/model';
import { installedVersion } from '../typescript';
import { hazardOf } from './hazard';

/** Why a use of lodash stays. */
export interface Reason {
  kind: 'typo' | 'compile' | 'behaviour' | 'not-a-call' | 'file';
  message: string;
  /** For a typo, the path that was likely meant. */
  meant?: string;
  /** The compile error that the move adds, at its place in the text before the move. */
  error?: { file: SourceFile; position: number; code: number };
}

/** Why a use must stay whatever the compiler says of its move. */
export function reasonToStay(checker: TypeChecker, use: Use): Reason | undefined {
  if (!isCall(use))
    return {
      kind: 'not-a-call',
      message: 'it is passed on or exported, so its arguments are not known',
    };
  const message = doubtAbout(use) ?? hazardOf(checker, use);
  return message ? { kind: 'behaviour', message } : undefined;
}

function doubtAbout({ route: { binding }, packageName, file }: Use): string | undefined {
  if (binding?.isReassigned)
    return `'${binding.name.text}' is assigned again, so it may not be lodash's`;
  const version = installedVersion(packageName, file.fileName);
  return version && Number.parseInt(version, 10) < 4
    ? `${packageName} is at ${version}, and keytrail follows version 4`
    : undefined;
}
