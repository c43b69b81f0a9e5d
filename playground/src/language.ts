// Sets up TypeScript in Monaco, with keytrail installed.
import declarations from 'embedded:declarations';
import 'monaco-editor/languages/definitions/typescript/register.js';
import { editor, MarkerSeverity } from 'monaco-editor/editor.js';
import {
  getTypeScriptWorker,
  type ModuleKind,
  ScriptTarget,
  typescriptDefaults,
} from 'monaco-editor/languages/features/typescript/register.js';
import type { Compiler } from './compiler.worker';
import type { Row, Script } from './messages';

self.MonacoEnvironment = {
  getWorker: (_id, label) =>
    new Worker(label === 'typescript' ? 'compiler.worker.js' : 'editor.worker.js', {
      type: 'module',
    }),
};

typescriptDefaults.setCompilerOptions({
  strict: true,
  target: ScriptTarget.ESNext,
  lib: ['lib.es2022.d.ts', 'lib.webworker.d.ts'],
  // With this, the compiler resolves imports as a bundler does. Monaco's enum lacks the name.
  module: 200 as ModuleKind,
  // `force`: the examples share no globals, even if one loses its imports.
  moduleDetection: 3,
});
typescriptDefaults.setExtraLibs(
  Object.entries(declarations).map(([path, content]) => ({
    filePath: `file:///node_modules/keytrail/${path}`,
    content,
  })),
);

/** The script that a model stands for, unless it has a syntax error. */
export async function compile({ uri }: editor.ITextModel): Promise<Script | undefined> {
  const workerFor = await getTypeScriptWorker();
  // Monaco forwards any method to the worker, but its type lists only its own.
  const compiler = (await workerFor(uri)) as unknown as Compiler;
  return compiler.compile(uri.toString());
}

/** The errors that are underlined in a model. */
export function errorsOf({ uri }: editor.ITextModel): Row[] {
  return editor
    .getModelMarkers({ resource: uri })
    .filter(({ severity }) => severity === MarkerSeverity.Error)
    .map(({ startLineNumber, message }) => ({
      line: startLineNumber,
      text: message,
      failed: true,
    }));
}
