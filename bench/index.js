// npm run bench [suite [text in a workload's name]]. A run of everything also draws the chart.
import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { drawChart } from './chart.js';
import { compare, FLOOR } from './compare.js';
import { figure, printTable } from './table.js';

const [only, filter = ''] = process.argv.slice(2);
const here = (file) => fileURLToPath(new URL(file, import.meta.url));
const suites = readdirSync(here('suites')).map((file) => file.replace('.js', ''));
console.log(`Node ${process.version}, ${cpus()[0].model}, ${availableParallelism()} cores`);

const charted = [];
for (const suite of suites.filter((name) => !only || name === only)) {
  const { title, workloads } = await import(`./suites/${suite}.js`);
  const results = workloads.flatMap((workload, index) =>
    workload.name.includes(filter) ? [compare(suite, index, workload)] : [],
  );
  printTable(
    title,
    ['Workload', 'keytrail, ns', 'Times faster', 'Target', 'Others, ns'],
    results.map(rowOf),
  );
  charted.push(...results.filter(({ target }) => target));
}
for (const check of ['limits', 'memory'].filter((name) => !only || name === only)) {
  execFileSync(process.execPath, ['--expose-gc', here(`${check}.js`)], { stdio: 'inherit' });
}
if (!only) writeFileSync(here('../docs/performance.svg'), drawChart(charted));

function rowOf({ name, times, peer, ratio, target, within }) {
  const others = Object.entries(times)
    .filter(([library]) => library !== 'keytrail')
    .sort(([, one], [, other]) => one - other)
    .map(([library, time]) => `${library} ${figure(time)}`);
  const overFloor = times.keytrail / times[FLOOR];
  let goal = '';
  if (target) goal = `${target}${ratio >= target ? '' : ', missed'}`;
  if (within)
    goal = `${figure(overFloor)} times by hand; at most ${within}${overFloor <= within ? '' : ', missed'}`;
  return [name, figure(times.keytrail), peer ? figure(ratio) : '', goal, others.join(', ')];
}
