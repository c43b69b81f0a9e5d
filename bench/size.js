// npm run size: what a user's bundle gains, minified and gzipped. Fails if a budget is passed.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { figure, printTable } from './table.js';

const bundles = [
  { names: 'get', budget: 1150 },
  { names: 'get, set, has, update', budget: 2400 },
  // lodash-es has no data-last functions. Its nearest bundle has `flow`.
  {
    names: 'pipe, orderBy, take, map',
    from: 'keytrail/fp',
    budget: 2900,
    peer: 'flow, orderBy, take, map',
  },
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

const rows = bundles.map(({ names, from = 'keytrail', budget, peer = names }) => {
  const size = sizeOf(names, from);
  if (size > budget) process.exitCode = 1;
  return [
    names,
    figure(size),
    `${figure(budget)}${size > budget ? ', exceeded' : ''}`,
    figure(sizeOf(peer, 'lodash-es')),
  ];
});
printTable('Bundle size', ['Imports', 'keytrail, bytes', 'Budget', 'lodash-es'], rows);
