// The modules that `scripts/embed.ts` generates, and one of Monaco's that has no declarations.

declare module 'embedded:examples' {
  /** The text of each file in `examples/`, by its name without the extension. */
  const examples: Record<string, string>;
  export default examples;
}

declare module 'embedded:declarations' {
  /** The text of keytrail's package.json and declaration files, by their paths in the package. */
  const declarations: Record<string, string>;
  export default declarations;
}

declare module 'embedded:entry-points' {
  /** The exports of each of keytrail's entry points, by its specifier. */
  const entryPoints: Map<string, object>;
  export default entryPoints;
}

declare module 'monaco-editor/languages/features/typescript/ts.worker.js' {
  export const ts: { typescript: typeof import('typescript') };
  export function initialize(create: (context: unknown, data: unknown) => TypeScriptWorker): void;
  export class TypeScriptWorker {
    constructor(context: unknown, data: unknown);
    getLanguageService(): import('typescript').LanguageService;
    getScriptFileNames(): string[];
  }
}

declare module '*.css';
