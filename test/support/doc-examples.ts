import ts from 'typescript';

/**
 * A `ts` or `tsx` block in the docs is a whole module. A comment after a statement, on its
 * line or the next, makes a claim about it:
 *
 *   // => value                  it gives this value
 *   // type: T                   it has exactly this type
 *   // => value, type: T         both
 *   // throws CODE               it throws a PathError with this code, and with the message that
 *                                the comment lines below it spell out, if there are any
 *   // error: text               it does not compile, and the message holds each part between `…`
 */
export function rewriteExample(code: string, language = 'ts') {
  const fileName = `example.${language}`;
  const source = ts.createSourceFile(fileName, code, ts.ScriptTarget.Latest, true);
  const errors: string[] = [];
  let [typed, runnable, done] = ['', '', 0];

  function visit(node: ts.Node) {
    const [, claim, below] =
      /^\s*\/\/ ((?:=>|type:|throws|error:) .*)((?:\n\/\/ .*)*)/.exec(code.slice(node.end)) ?? [];
    const isExpression = ts.isExpressionStatement(node);
    if (!claim || !(isExpression || ts.isVariableStatement(node)))
      return void ts.forEachChild(node, visit);

    const subject = (
      isExpression ? node.expression : node.declarationList.declarations[0].name
    ).getText();
    const declaration = isExpression ? '' : node.getText();
    const [, value, type, thrown, error] =
      /^(?:=> (.*?))?(?:(?:, |^)type: (.*))?(?:throws (\w+))?(?:error: (.*))?$/.exec(claim);
    const before = code.slice(done, node.getStart());
    done = node.end;

    typed +=
      before +
      (type ? `${declaration} expectTypeOf(${subject}).toEqualTypeOf<${type}>();` : node.getText());
    runnable += before;
    if (error) errors.push(error);
    else if (thrown) {
      const message = below.replaceAll('\n// ', '\n').slice(1) || undefined;
      runnable += `assert.throws(() => { ${node.getText()} }, ${JSON.stringify({ code: thrown, message })});`;
    } else
      runnable += value
        ? `${declaration} assert.deepStrictEqual(${subject}, ${value});`
        : node.getText();
  }
  visit(source);

  const { outputText } = ts.transpileModule(
    `import assert from 'node:assert'; ${runnable}${code.slice(done)}`,
    {
      fileName,
      compilerOptions: {
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.ESNext,
        jsx: ts.JsxEmit.ReactJSX,
      },
    },
  );
  return {
    typed: `import { expectTypeOf } from 'expect-type'; ${typed}${code.slice(done)}`,
    runnable: outputText,
    errors,
  };
}
