import { figure } from './table.js';

/**
 * Holds a size to its budget. One that is known to miss it is listed with its size as `knownMiss`:
 * it may not grow, and must come off the list once it meets the budget.
 */
export function judge({ size, budget, knownMiss }) {
  const isMet = size <= budget;
  const standing = `${isMet ? 'within' : `${figure(size - budget)} B OVER`} its budget of ${figure(budget)}`;
  if (knownMiss === undefined) return { passes: isMet, verdict: standing };
  if (isMet) return { passes: false, verdict: `${standing}. Take it off the known misses` };
  return size <= knownMiss
    ? { passes: true, verdict: `${standing}, a known miss` }
    : { passes: false, verdict: `${standing}, and grown from ${figure(knownMiss)}` };
}
