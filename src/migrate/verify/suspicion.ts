import type { CallExpression, TypeChecker } from 'typescript';
import type { Call } from '../find/model';
import type { Baseline, Trial } from './trial';

/** How a move has changed a call, from the least to the most likely cause of an error elsewhere. */
export const Suspicion = { sameType: 0, narrows: 1, otherType: 2, looserType: 3 } as const;

export function createSuspicion(
  { program, nodes }: Trial,
  { results }: Baseline,
): (call: Call) => number {
  const checker = program.getTypeChecker();
  const known = new Map<Call, number>();
  return (call) => {
    const level =
      known.get(call) ??
      compare(results.get(call) ?? '', resultOf(checker, nodes.get(call) ?? call.call));
    known.set(call, level);
    return level;
  };
}

/** The type of a call as text, or what it proves if it is a type guard. */
export function resultOf(checker: TypeChecker, call: CallExpression): string {
  const signature = checker.getResolvedSignature(call);
  const proven = signature && checker.getTypePredicateOfSignature(signature)?.type;
  const text = checker.typeToString(proven ?? checker.getTypeAtLocation(call));
  return proven ? `is ${text}` : text;
}

// The two types belong to different checkers, so only their texts can be compared.
function compare(before: string, after: string): number {
  if (after === before) return Suspicion.sameType;
  if (after.startsWith('is ')) return Suspicion.narrows;
  const mayBeMissing = (type: string) => type.endsWith('| undefined');
  const isLooser = after === 'unknown' || (mayBeMissing(after) && !mayBeMissing(before));
  return isLooser ? Suspicion.looserType : Suspicion.otherType;
}
