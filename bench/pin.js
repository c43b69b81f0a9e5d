import { spawnSync } from 'node:child_process';

/**
 * Holds this process, and all that it starts, to one core. Cores differ in speed from moment to moment,
 * so a ratio of times from two of them means little. Returns what was done, for the report.
 */
export function pinToOneCore() {
  const taskset = (...args) =>
    spawnSync('taskset', [...args, `${process.pid}`], { encoding: 'utf8' });
  // It prints the cores that the process may use, as in "0-3,6". The last has the fewest interrupts.
  const core = taskset('-cp').stdout?.match(/(\d+)\s*$/)?.[1];
  return core && taskset('-acp', core).status === 0 ? 'pinned to one core' : 'not pinned';
}
