// npm run bench [suite [text in a workload's name]]. A run of everything also draws the chart.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { drawChart } from './chart.js';
import { compare } from './compare.js';
import { pinToOneCore } from './pin.js';
import { figure, printTable } from './table.js';

const SUITES = ['core', 'compile', 'select', 'extract', 'collection', 'cell'];
/** These time keytrail alone, and print their own tables. */
const CHECKS = ['growth', 'limits', 'memory'];

const pinning = pinToOneCore();
const [only, filter = ''] = process.argv.slice(2);
if (only && ![...SUITES, ...CHECKS].includes(only))
  throw new Error(`Name one of ${[...SUITES, ...CHECKS].join(', ')}`);
const isChosen = (name) => !only || name === only;
const here = (file) => fileURLToPath(new URL(file, import.meta.url));
console.log(`Node ${process.version}, ${cpus()[0].model}, ${cpus().length} cores, ${pinning}`);

const charted = [];
for (const suite of SUITES.filter(isChosen)) {
  const { title, workloads } = await import(`./suites/${suite}.js`);
  const results = [];
  for (const [index, workload] of workloads.entries())
    if (workload.name.includes(filter)) results.push(await compare(suite, index, workload));
  printTable(title, ['Workload', 'keytrail, ns', 'Times faster', 'Others, ns'], results.map(rowOf));
  charted.push(...results);
}
if (!only) writeFileSync(here('../docs/reference/performance.svg'), drawChart(charted));
for (const check of CHECKS.filter(isChosen))
  execFileSync(process.execPath, ['--expose-gc', here(`${check}.js`)], { stdio: 'inherit' });

function rowOf({ name, times, ratio }) {
  const others = Object.entries(times)
    .filter(([library]) => library !== 'keytrail')
    .sort(([, one], [, other]) => one - other)
    .map(([library, time]) => `${library} ${figure(time)}`);
  const verdict = ratio < 1 ? `**${figure(ratio)}**` : figure(ratio);
  return [name, figure(times.keytrail), verdict, others.join(', ')];
}
