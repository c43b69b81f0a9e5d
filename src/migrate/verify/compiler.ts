import { dirname, relative, sep } from 'node:path';
import type { Diagnostic, Program, SourceFile } from 'typescript';
import type { Project } from '../project';
import { ts } from '../typescript';

/** Compiles a project again and again, with some files' texts changed in memory. */
export interface Compiler {
  compile(texts: ReadonlyMap<string, string>): Program;
  errorsOf(program: Program): Diagnostic[];
}

export function createCompiler({ parsed, config }: Project): Compiler {
  const { fileNames: rootNames, options, projectReferences } = parsed;
  const disk = ts.createCompilerHost(options, true);
  disk.getCurrentDirectory = () => dirname(config);
  // As in tsc: most of the comments in libraries need no parsing.
  disk.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const originals = new Map<string, SourceFile | undefined>();
  let oldProgram: Program | undefined;
  let firstLibraries: Set<string> | undefined;

  function compile(texts: ReadonlyMap<string, string>): Program {
    const getSourceFile: typeof disk.getSourceFile = (name, version, onError) => {
      const text = texts.get(name);
      if (text !== undefined) return ts.createSourceFile(name, text, version, true);
      if (!originals.has(name)) originals.set(name, disk.getSourceFile(name, version, onError));
      return originals.get(name);
    };
    const host = { ...disk, getSourceFile };
    oldProgram = ts.createProgram({ rootNames, options, projectReferences, host, oldProgram });
    return oldProgram;
  }

  function errorsOf(program: Program): Diagnostic[] {
    const files = program.getSourceFiles();
    // No move changes a library, so only those that a move brings in are checked.
    firstLibraries ??= new Set(
      files.filter((file) => isLibrary(program, file)).map(({ fileName }) => fileName),
    );
    const emitsDeclarations = options.declaration || options.composite;
    const inFiles = files
      .filter(({ fileName }) => !firstLibraries?.has(fileName))
      .flatMap((file) => [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
        ...(emitsDeclarations ? program.getDeclarationDiagnostics(file) : []),
      ]);
    return [
      ...program.getOptionsDiagnostics(),
      ...program.getGlobalDiagnostics(),
      ...inFiles,
    ].filter(({ category }) => category === ts.DiagnosticCategory.Error);
  }

  return { compile, errorsOf };
}

export function isLibrary(program: Program, file: SourceFile): boolean {
  // The project may itself be inside a node_modules folder.
  const folders = relative(program.getCurrentDirectory(), file.fileName).split(sep);
  // A linked package is outside node_modules. Its source, unlike its declarations, may import ours.
  const isLinked = file.isDeclarationFile && program.isSourceFileFromExternalLibrary(file);
  return isLinked || folders.includes('node_modules') || program.isSourceFileDefaultLibrary(file);
}
