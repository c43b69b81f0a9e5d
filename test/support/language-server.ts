import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compilers, root } from '../../scripts/compilers';
import { connect } from './json-rpc';

interface CompletionList {
  items: { label: string; filterText?: string }[];
}

const compilerOptions = {
  target: 'es2022',
  module: 'nodenext',
  lib: ['es2022'],
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

/**
 * A user's project of one file behind TypeScript 7's language server, which shares no code with
 * the service of `createProject`. It lies in this package, so `keytrail` resolves to the build.
 */
export async function startLanguageServer(options = {}) {
  mkdirSync(join(root, '.tmp'), { recursive: true });
  const folder = mkdtempSync(join(root, '.tmp', 'editor-'));
  const file = join(folder, 'main.ts');
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ compilerOptions: { ...compilerOptions, ...options } }),
  );
  writeFileSync(file, '');

  const server = spawn(process.execPath, [compilers['7'], '--lsp', '--stdio'], { cwd: folder });
  const { request, notify, closed } = connect(server);
  await request('initialize', {
    processId: process.pid,
    rootUri: pathToFileURL(folder).href,
    capabilities: {},
  });
  notify('initialized', {});

  const uri = pathToFileURL(file).href;
  let version = 0;
  notify('textDocument/didOpen', {
    textDocument: { uri, languageId: 'typescript', version, text: '' },
  });

  /** Replaces the file. Returns the position of each cursor, which is written as `¦`. */
  function open(source: string) {
    const parts = source.split('¦');
    notify('textDocument/didChange', {
      textDocument: { uri, version: ++version },
      contentChanges: [{ text: parts.join('') }],
    });
    return parts.slice(1).map((_, cursor) => {
      const lines = parts
        .slice(0, cursor + 1)
        .join('')
        .split('\n');
      return { line: lines.length - 1, character: lines.at(-1).length };
    });
  }

  /** What is offered at each cursor. */
  async function completionsAtEach(source: string): Promise<string[][]> {
    const offers: string[][] = [];
    for (const position of open(source)) {
      const list = await request<CompletionList | null>('textDocument/completion', {
        textDocument: { uri },
        position,
      });
      // The label of an optional property ends in `?`, which is no part of what is typed.
      offers.push((list?.items ?? []).map(({ filterText, label }) => filterText ?? label).sort());
    }
    return offers;
  }

  return {
    completionsAtEach,
    completions: async (source: string) => (await completionsAtEach(source))[0],
    /** The whole text of a hover: the signature, then its documentation. */
    async hover(source: string) {
      const hover = await request<{ contents: { value: string } } | null>('textDocument/hover', {
        textDocument: { uri },
        position: open(source)[0],
      });
      return hover?.contents.value ?? '';
    },
    async stop() {
      await request('shutdown');
      notify('exit');
      server.stdin.end();
      await closed;
      rmSync(folder, { recursive: true });
    },
  };
}
