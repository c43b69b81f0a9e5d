// Times one library on one workload, in a process of its own, and prints nanoseconds per operation.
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
const bench = new Bench({
  time: 400,
  warmupTime: 200,
  iterations: 8,
  warmupIterations: 3,
  throws: true,
});
bench.add(library, run, { beforeEach });
const [task] = bench.runSync();
console.log((task.result.latency.p50 * 1e6) / operations);
