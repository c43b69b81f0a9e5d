import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const measure = fileURLToPath(new URL('measure.js', import.meta.url));
const ROUNDS = Number(process.env.ROUNDS ?? 5);

/** The library whose time is a floor to approach, not a peer to beat. */
export const FLOOR = 'by hand';

/**
 * Times every library of a workload. The libraries take turns for several rounds, so that a slow
 * spell of the machine hits them alike, and each keeps its best round.
 */
export function compare(suite, index, workload) {
  const times = {};
  for (let round = 0; round < ROUNDS; round++) {
    for (const library of Object.keys(workload.libraries)) {
      const printed = execFileSync(process.execPath, [measure, suite, index, library], {
        env: { ...process.env, NODE_ENV: 'production' },
      });
      times[library] = Math.min(times[library] ?? Number.POSITIVE_INFINITY, Number(printed));
    }
  }
  const [peer] = Object.keys(times)
    .filter((library) => library !== 'keytrail' && library !== FLOOR)
    .sort((one, other) => times[one] - times[other]);
  return { ...workload, times, peer, ratio: times[peer] / times.keytrail };
}
