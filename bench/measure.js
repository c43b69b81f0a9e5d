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
const measure = process.env.CLOCK === 'cpu' ? onCpuClock : onWallClock;
process.on('message', (time) => process.send(measure(time) / operations));
process.send('ready');

function onWallClock(time) {
  const bench = new Bench({ time, iterations: 1, warmup: false, throws: true });
  const [task] = bench.add(library, run, { beforeEach, async: false }).runSync();
  return task.result.latency.p50 * 1e6;
}

/** This clock stands still while other programs run. It is slow to read, so it times many runs at once. */
function onCpuClock(time) {
  let [spent, runs] = [0, 0];
  for (let batch = 1; spent < time * 1000; batch = beforeEach ? 1 : runs) {
    beforeEach?.();
    const start = process.cpuUsage();
    for (let done = 0; done < batch; done++) run();
    const { user, system } = process.cpuUsage(start);
    spent += user + system;
    runs += batch;
  }
  return (spent * 1000) / runs;
}
