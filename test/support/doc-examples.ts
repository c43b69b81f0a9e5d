import ts from 'typescript';

/**
 * A `ts` block in the docs is a whole module. A comment after a statement, on its line or the next,
 * makes a claim about it:
 *
 *   // => value                  it gives this value
 *   // type: T                   it has exactly this type
 *   // => value, type: T         both
 *   // throws CODE               it throws a PathError with this code
 *   // error: text               it does not compile, and the message holds each part between `…`
 */
export function rewriteExample(code: string) {
  const source = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  const errors: string[] = [];
  let [typed, runnable, done] = ['', '', 0];

  function visit(node: ts.Node) {
    const claim = /^\s*\/\/ ((?:=>|type:|throws|error:) .*)/.exec(code.slice(node.end))?.[1];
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
    else if (thrown)
      runnable += `assert.throws(() => { ${node.getText()} }, { code: '${thrown}' });`;
    else
      runnable += value
        ? `${declaration} assert.deepStrictEqual(${subject}, ${value});`
        : node.getText();
  }
  visit(source);

  const { outputText } = ts.transpileModule(
    `import assert from 'node:assert'; ${runnable}${code.slice(done)}`,
    {
      compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext },
    },
  );
  return {
    typed: `import { expectTypeOf } from 'expect-type'; ${typed}${code.slice(done)}`,
    runnable: outputText,
    errors,
  };
}
