import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { isStrict } from './strictness';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const compilerOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  moduleResolution: ts.ModuleResolutionKind.NodeNext,
  lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
  types: [],
  strict: isStrict,
  skipLibCheck: true,
  noEmit: true,
  noErrorTruncation: true,
};

/**
 * A user's project of one file, held in memory, behind the language service that editors use.
 * The file lies in this package, so `keytrail` resolves to the built declarations.
 */
export function createProject(options: ts.CompilerOptions = {}) {
  const file = `${root}test/in-memory.${options.jsx ? 'tsx' : 'ts'}`;
  let text = '';
  let version = 0;
  const read = (name: string) => (name === file ? text : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    getCompilationSettings: () => ({ ...compilerOptions, ...options }),
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? `${version}` : '0'),
    getScriptSnapshot: (name) => {
      const content = read(name);
      return content === undefined ? undefined : ts.ScriptSnapshot.fromString(content);
    },
    getCurrentDirectory: () => root,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: (name) => name === file || ts.sys.fileExists(name),
    readFile: read,
  });

  /** Replaces the file. Returns the position of each cursor, which is written as `¦`. */
  function open(source: string) {
    text = source.replaceAll('¦', '');
    version++;
    return [...source.matchAll(/¦/g)].map(({ index }, before) => index - before);
  }

  function completionsAt(position: number) {
    const entries = service.getCompletionsAtPosition(file, position, {})?.entries ?? [];
    return entries.map(({ name }) => name).sort();
  }

  function hoverAt(position: number) {
    return service.getQuickInfoAtPosition(file, position)?.displayParts ?? [];
  }

  /** The signature that an editor shows first. */
  function signatureAt(position: number) {
    const help = service.getSignatureHelpItems(file, position, {});
    const item = help?.items[help.selectedItemIndex];
    if (!item) return [];
    const parameters = item.parameters.flatMap(({ displayParts }, at) =>
      at > 0 ? [...item.separatorDisplayParts, ...displayParts] : displayParts,
    );
    return [...item.prefixDisplayParts, ...parameters, ...item.suffixDisplayParts];
  }

  return {
    compile(source: string) {
      open(source);
      const program = service.getProgram() as ts.Program;
      return {
        program,
        checker: program.getTypeChecker(),
        source: program.getSourceFile(file) as ts.SourceFile,
      };
    },
    errors(source: string) {
      open(source);
      return [
        ...service.getSyntacticDiagnostics(file),
        ...service.getSemanticDiagnostics(file),
      ].map(({ start = 0, length = 0, messageText }) => ({
        line: text.slice(0, start).split('\n').length - 1,
        at: text.slice(start, start + length),
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      }));
    },
    completions: (source: string) => completionsAt(open(source)[0]),
    hover: (source: string) => ts.displayPartsToString(hoverAt(open(source)[0])),
    /** The prose of a hover, below the signature. */
    documentation: (source: string) =>
      ts.displayPartsToString(service.getQuickInfoAtPosition(file, open(source)[0])?.documentation),
    completionsAtEach: (source: string) => open(source).map(completionsAt),
    hoverAtEach: (source: string) => open(source).map(hoverAt),
    signatureAtEach: (source: string) => open(source).map(signatureAt),
    /** What the first completion after an edit offers, and the instantiations that it takes. */
    completionCost(source: string) {
      const offered = completionsAt(open(source)[0]);
      return { offered, instantiations: service.getProgram().getInstantiationCount() };
    },
  };
}
