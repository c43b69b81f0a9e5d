// Monaco's TypeScript worker, with one more method, which turns a file into a script to run.
import {
  initialize,
  ts as services,
  TypeScriptWorker,
} from 'monaco-editor/languages/features/typescript/ts.worker.js';
import type { ExpressionStatement, Statement, TypeChecker } from 'typescript';
import { type Script, SHOW } from './messages';

const ts = services.typescript;

export class Compiler extends TypeScriptWorker {
  /** Leaves the package's files to be found by imports, through its `exports`, as in a user's project. */
  override getScriptFileNames(): string[] {
    return super.getScriptFileNames().filter((name) => !name.includes('/node_modules/'));
  }

  /** Gives nothing for a file with a syntax error. One with type errors runs, as it would after `tsc`. */
  async compile(fileName: string): Promise<Script | undefined> {
    const program = this.getLanguageService().getProgram();
    const source = program?.getSourceFile(fileName);
    if (!program || !source || program.getSyntacticDiagnostics(source).length > 0) return undefined;

    const checker = program.getTypeChecker();
    const shown = source.statements.filter((statement) => hasValue(statement, checker));
    const text = shown.reduceRight(
      (code, { expression }, index) =>
        `${code.slice(0, expression.getStart())}${SHOW}(${index}, (${expression.getText()}))${code.slice(expression.end)}`,
      source.text,
    );
    const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
    return {
      code: `'use strict';${ts.transpile(text, compilerOptions)}`,
      expressions: shown.map(({ expression }) => ({
        line: source.getLineAndCharacterOfPosition(expression.getStart()).line + 1,
        type: checker.typeToString(checker.getTypeAtLocation(expression)),
      })),
    };
  }
}

/** Whether a statement is an expression with a value to show, unlike a call of `console.log`. */
function hasValue(statement: Statement, checker: TypeChecker): statement is ExpressionStatement {
  return (
    ts.isExpressionStatement(statement) &&
    !(checker.getTypeAtLocation(statement.expression).flags & ts.TypeFlags.Void)
  );
}

// Monaco's first message only wakes the worker. The next one has the settings.
self.onmessage = () => initialize((context, data) => new Compiler(context, data));
