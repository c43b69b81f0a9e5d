import type { Node } from 'typescript';
import { namesInTypeArguments } from '../edit/type-arguments';
import type { Call } from '../find/model';
import { fixFor } from '../judge/fix';
import type { Reason } from '../judge/reason';
import { callOf, isAssignment, visit } from '../syntax';
import { ts } from '../typescript';
import { createSuspicion, resultOf, Suspicion } from './suspicion';
import { createTracer } from './trace';
import type { Baseline, NewError, Trial } from './trial';

/**
 * How many calls an error takes back. Each is more certain to cure it than the one before:
 *
 * - `patient`: the likeliest, and none if another error surely takes back a call that it depends on.
 * - `likely`: the likeliest.
 * - `near`: all that the nearest code with any depends on.
 * - `file`: all that its file depends on.
 */
export type Reach = 'patient' | 'likely' | 'near' | 'file';

interface Finding {
  culprits: Call[];
  /** The code whose types the error is about. */
  subject?: Node;
  /** Whether the culprit itself refuses its arguments. */
  isOwn?: boolean;
  /** What to do, where the kind of error tells it. */
  fix?: string;
}

/** The errors for a declaration, or for a whole import or list of type parameters, that nothing uses. */
const UNUSED: (number | undefined)[] = [6133, 6192, 6196, 6205];

/** Chooses the calls to take back for the new errors of a trial: at least one, if it has any. */
export function blame(trial: Trial, baseline: Baseline, reach: Reach): Map<Call, Reason> {
  const suspicion = createSuspicion(trial, baseline);
  const traceAll = createTracer(trial, () => false);
  // Taking back the last call that changed a type mostly restores it, whatever came before.
  const traceNearest = createTracer(trial, (call) => suspicion(call) >= Suspicion.otherType);
  const isChanged = (call: Call) => suspicion(call) > Suspicion.sameType;

  function investigate({ node, served, reason }: NewError): Finding {
    if (served) return { culprits: served };
    const orphaning =
      node && UNUSED.includes(reason.error?.code) ? callsThatNamed(node, trial) : [];
    if (orphaning.length > 0)
      return {
        culprits: orphaning,
        fix: 'Delete the type arguments, and the type that only they use.',
      };
    const own = node && reach !== 'file' && callAround(node, trial);
    if (own) return { culprits: [own], subject: trial.nodes.get(own), isOwn: true };
    const start = reach === 'file' ? node?.getSourceFile() : node && valueAt(node);
    for (let subject = start; subject; subject = subject.parent) {
      const calls =
        reach === 'near' || reach === 'file' ? traceAll(subject) : traceNearest(subject);
      // A call that keeps its type can still change those of its callback's parameters.
      const isWhole = ts.isStatement(subject) || ts.isSourceFile(subject);
      if (!(isWhole ? calls.length > 0 : calls.some(isChanged))) continue;
      if (reach === 'near' || reach === 'file') return { culprits: calls };
      const highest = calls.reduce((most, call) => Math.max(most, suspicion(call)), 0);
      return { culprits: calls.filter((call) => suspicion(call) === highest), subject };
    }
    return { culprits: [...trial.nodes.keys()] };
  }

  function usualFix(call: Call, refused: Node | undefined): string {
    const moved = trial.nodes.get(call);
    const before = baseline.results.get(call) ?? '';
    const after = moved ? resultOf(trial.program.getTypeChecker(), moved) : before;
    return fixFor(call, { moved, refused, before, after });
  }

  const findings = trial.newErrors.map((error) => ({
    ...investigate(error),
    ...error,
  }));
  const certain = new Set(
    findings.flatMap(({ culprits }) => (culprits.length > 1 ? [] : culprits)),
  );
  /** Two checks of one variable each seem to depend on the other, and would wait for it in vain. */
  const dependsOn = (call: Call, other: Call) =>
    traceAll(trial.nodes.get(call) ?? call.call).includes(other);
  /** Whether an error may vanish with a call that is the only culprit of another. */
  const isEcho = ({ culprits, subject }: Finding) =>
    subject !== undefined &&
    traceAll(subject).some(
      (call) =>
        certain.has(call) &&
        isChanged(call) &&
        (culprits.length > 1 || !dependsOn(call, culprits[0])),
    );
  const urgent = reach === 'patient' ? findings.filter((each) => !isEcho(each)) : findings;

  // A call's own error explains the most, and then one that points at few calls.
  const vagueness = ({ isOwn, culprits }: Finding) => (isOwn ? 0 : culprits.length);
  const chosen = urgent.length > 0 ? urgent : findings;
  const blamed = new Map<Call, Reason>();
  for (const { culprits, reason, node, isOwn, fix } of chosen.sort(
    (one, other) => vagueness(one) - vagueness(other),
  )) {
    for (const call of culprits) {
      if (!blamed.has(call))
        blamed.set(call, { ...reason, fix: fix ?? usualFix(call, isOwn ? node : undefined) });
    }
  }
  return blamed;
}

/** The moved calls whose dropped type arguments named what `node` declares. */
function callsThatNamed(node: Node, { nodes }: Trial): Call[] {
  const declared = new Set<string>();
  visit(node, (each) => {
    if (ts.isIdentifier(each)) declared.add(each.text);
  });
  const { fileName } = node.getSourceFile();
  return [...nodes.keys()].filter(
    (call) =>
      call.file.fileName === fileName &&
      namesInTypeArguments(call).some(({ text }) => declared.has(text)),
  );
}

/** The compiler reports a wrong value at the name that it is given to. */
function valueAt(node: Node): Node {
  const { parent } = node;
  if (!parent) return node;
  if (isAssignment(parent) && parent.left === node) return parent.right;
  const isNamed = ts.hasOnlyExpressionInitializer(parent) && parent.name === node;
  return (isNamed && parent.initializer) || node;
}

/** The moved call that has `node` as its callee or argument, or as a part of one. */
function callAround(node: Node, { moved }: Trial): Call | undefined {
  // An error that covers a whole call is about its result, so the search starts above it.
  for (let { parent } = node; parent; parent = parent.parent) {
    if (moved.has(parent)) return moved.get(parent);
    const isPart =
      ts.isArrayLiteralExpression(parent) ||
      ts.isObjectLiteralExpression(parent) ||
      ts.isObjectLiteralElementLike(parent) ||
      ts.isSpreadElement(parent) ||
      (ts.isPropertyAccessExpression(parent) && callOf(parent));
    if (!isPart) return undefined;
  }
  return undefined;
}
