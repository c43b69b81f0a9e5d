import type { Call } from '../find/model';
import { hazardOf } from '../judge/hazard';
import type { Reason } from '../judge/reason';
import { blame, type Reach } from './blame';
import { type Baseline, type Trial, tryMoving } from './trial';

/**
 * Each trial costs up to one run of tsc, so their number is fixed, whatever the number of calls.
 * Most projects are clean by the third. The errors of the last one take back every call.
 */
const TRIALS: (Reach | 'all')[] = ['patient', 'patient', 'likely', 'near', 'file', 'all'];

/**
 * Moves all calls, takes back those to blame for new errors, and tries again. Returns the calls
 * that were taken back: the project has compiled, with no new error, with exactly the rest moved.
 */
export function findRefused(
  calls: Call[],
  baseline: Baseline,
  showProgress: (step: string) => void,
): Map<Call, Reason> {
  const refused = new Map<Call, Reason>();
  for (const [at, reach] of TRIALS.entries()) {
    const moving = calls.filter((call) => !refused.has(call));
    if (moving.length === 0) break;
    showProgress(
      `Trial ${at + 1} of at most ${TRIALS.length}: moving ${moving.length} of ${calls.length}`,
    );
    const trial = tryMoving(moving, baseline);
    const hazards = revealedHazards(trial);
    const [firstReason] = [...trial.newErrors.map(({ reason }) => reason), ...hazards.values()];
    if (!firstReason) break;
    const blamed =
      reach === 'all'
        ? moving.map((call) => [call, firstReason] as const)
        : blame(trial, baseline, reach);
    for (const [call, reason] of [...blamed, ...hazards]) refused.set(call, reason);
  }
  return refused;
}

/** Where lodash's types gave `any`, keytrail's may show that an argument is, say, a `Set`. */
function revealedHazards({ program, nodes }: Trial): Map<Call, Reason> {
  const hazards = new Map<Call, Reason>();
  for (const [call, node] of nodes) {
    const hazard = hazardOf(program.getTypeChecker(), { ...call, call: node });
    if (hazard) hazards.set(call, { kind: 'behaviour', ...hazard });
  }
  return hazards;
}
