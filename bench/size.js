// npm run size: what a user's bundle gains, minified and gzipped. Fails if a budget is broken.
// With --check, the table that compares it with other libraries is left out.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { figure, printTable } from './table.js';

const PEERS = ['lodash-es', 'es-toolkit/compat', 'dot-prop', 'radashi', 'dlv'];
const likeLodash = (names) => ({ 'lodash-es': names, 'es-toolkit/compat': names });

/** `peers` has the nearest imports of each peer that has any. One with no `budget` is only shown. */
const bundles = [
  {
    names: 'get',
    from: 'keytrail',
    budget: 1150,
    peers: { ...likeLodash('get'), 'dot-prop': 'getProperty', radashi: 'get', dlv: 'default' },
  },
  {
    names: 'get, set, has, update',
    from: 'keytrail',
    budget: 3200,
    peers: {
      ...likeLodash('get, set, has, update'),
      'dot-prop': 'getProperty, setProperty, hasProperty',
      radashi: 'get, set',
    },
  },
  {
    names: 'pipe, orderBy, take, map',
    from: 'keytrail/fp',
    budget: 3750,
    peers: likeLodash('flow, orderBy, take, map'),
  },
  { names: 'select', from: 'keytrail/select', budget: 5000, peers: {} },
  { names: 'isNil', from: 'keytrail/ops', budget: 5000, peers: {} },
  // The largest export of each of these entry points.
  { names: 'extract', from: 'keytrail', peers: {} },
  { names: 'removeAll', from: 'keytrail/select', peers: {} },
  { names: 'toggleProperty', from: 'keytrail/ops', peers: {} },
];

function sizeOf(names, from) {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export { ${names} } from '${from}';`,
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    // A chunk that is imported for nothing draws a warning here, but not from `node_modules`.
    logOverride: { 'ignored-bare-import': 'silent' },
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

const measured = bundles.map((bundle) => ({
  ...bundle,
  label: `\`${bundle.names}\` from \`${bundle.from}\``,
  size: sizeOf(bundle.names, bundle.from),
}));

if (!process.argv.includes('--check')) {
  printTable(
    'Bundle size',
    ['Bytes', 'keytrail', ...PEERS],
    measured.map(({ label, size, peers }) => [
      label,
      figure(size),
      ...PEERS.map((peer) => (peers[peer] ? figure(sizeOf(peers[peer], peer)) : '')),
    ]),
  );
  console.log();
}

for (const { label, size, budget } of measured.filter((bundle) => bundle.budget)) {
  const fits = size <= budget;
  if (!fits) process.exitCode = 1;
  console.log(
    fits ? 'ok    ' : 'FAILED',
    `${label} is ${figure(size)} B, of a budget of ${figure(budget)}`,
  );
}
