// One library on one workload, in a process of its own. It answers each message with the
// nanoseconds for an operation, timed over as many milliseconds as the message says.
import { Bench } from 'tinybench';

const [suite, index, library] = process.argv.slice(2);
const { workloads } = await import(`./suites/${suite}.js`);
const workload = workloads[index];
const { operations, run, verify, beforeEach } = workload.prepare(
  await workload.libraries[library](),
  library,
);

beforeEach?.();
verify();
process.on('message', (time) => {
  const bench = new Bench({ time, iterations: 1, warmup: false, throws: true });
  const [task] = bench.add(library, run, { beforeEach, async: false }).runSync();
  process.send((task.result.latency.p50 * 1e6) / operations);
});
process.send('ready');
