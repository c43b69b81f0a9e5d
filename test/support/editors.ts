import { afterAll } from 'vitest';
import { startLanguageServer } from './language-server';
import type { createProject } from './project';

/** The two programs that complete for editors. The server starts, with `options`, when a test first asks it. */
export function editorsWith(project: ReturnType<typeof createProject>, options = {}) {
  let started: ReturnType<typeof startLanguageServer> | undefined;
  const server = () => {
    started ??= startLanguageServer(options);
    return started;
  };
  afterAll(async () => (await started)?.stop());

  return [
    {
      editor: 'TypeScript 5.9',
      completions: async (source: string) => project.completions(source),
      completionsAtEach: async (source: string) => project.completionsAtEach(source),
      documentation: async (source: string) => project.documentation(source),
    },
    {
      editor: 'TypeScript 7',
      completions: async (source: string) => (await server()).completions(source),
      completionsAtEach: async (source: string) => (await server()).completionsAtEach(source),
      documentation: async (source: string) => (await server()).hover(source),
    },
  ];
}
