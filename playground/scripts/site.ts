import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build, context } from 'esbuild';
import { root } from '../../scripts/compilers';
import { embed } from './embed';
import { buildManual } from './manual';

export const playground = join(root, 'playground');
export const site = join(playground, 'dist');

/** Writes the page and the docs as static files, which work in any folder of any web server. */
export async function buildSite(): Promise<void> {
  rmSync(site, { recursive: true, force: true });
  await build({
    absWorkingDir: playground,
    entryPoints: [
      'src/index.html',
      'src/main.ts',
      'src/manual.css',
      'src/compiler.worker.ts',
      'src/runner.worker.ts',
      'monaco-editor/editor/editor.worker.js',
    ],
    entryNames: '[name]',
    outdir: site,
    bundle: true,
    format: 'esm',
    minify: true,
    // Results show the names of classes and functions.
    keepNames: true,
    loader: { '.html': 'copy', '.ttf': 'file' },
    // keytrail's entry points name chunks that they do not use, and that are safe to drop.
    logOverride: { 'ignored-bare-import': 'silent' },
    plugins: [embed],
  });
  buildManual(site);
  for (const [from, to] of [
    ['../LICENSE', 'LICENSE.keytrail.txt'],
    ['node_modules/monaco-editor/LICENSE', 'LICENSE.monaco.txt'],
    ['node_modules/monaco-editor/ThirdPartyNotices.txt', 'NOTICES.monaco.txt'],
    ['node_modules/node-inspect-extracted/LICENSE', 'LICENSE.inspect.txt'],
  ])
    copyFileSync(join(playground, from), join(site, to));
}

/** Serves a folder to this machine only, on the first free port from 8000 unless one is given. */
export async function serve(servedir: string, port?: number) {
  const server = await context({});
  const address = await server.serve({ servedir, host: '127.0.0.1', port });
  return { url: `http://127.0.0.1:${address.port}/`, close: () => server.dispose() };
}
