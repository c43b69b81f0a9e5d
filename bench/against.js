// node bench/against.js <folder> [text in a workload's name]: this build against another copy of the
// package, such as a release, on reads, writes and selectors. The two take turns on one core.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { launch } from './compare.js';
import { median } from './median.js';
import { pinToOneCore } from './pin.js';
import { figure, printTable } from './table.js';

const LAUNCHES = Number(process.env.LAUNCHES ?? 3);

const [folder, filter = ''] = process.argv.slice(2);
if (!folder || !existsSync(resolve(folder, 'dist')))
  throw new Error('Name a folder that holds the dist/ of another build');
const pinning = pinToOneCore();
const builds = ['', resolve(folder)].map((BUILD) => ({
  library: 'keytrail',
  env: { BUILD, CLOCK: 'cpu' },
}));

const rows = [];
for (const suite of ['core', 'select', 'rewrite']) {
  const { workloads } = await import(`./suites/${suite}.js`);
  for (const [index, { name }] of workloads.entries()) {
    if (!name.includes(filter)) continue;
    const launches = [];
    while (launches.length < LAUNCHES) launches.push(await launch(suite, index, builds));
    const times = builds.map((_, at) => median(launches.map((each) => each[at])));
    const ratios = launches.map(([ours, theirs]) => ours / theirs);
    const range = [Math.min(...ratios), Math.max(...ratios)].map(figure).join(' to ');
    rows.push([name, ...times.map(figure), figure(median(ratios)), range]);
  }
}
printTable(
  `CPU time against ${folder}, ${pinning}`,
  ['Workload', 'This build, ns', 'The other, ns', 'Times as long', 'Range'],
  rows,
);
