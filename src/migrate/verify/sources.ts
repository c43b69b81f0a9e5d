import type { Declaration, Node, SignatureDeclaration, TypeChecker } from 'typescript';
import { visit } from '../syntax';
import { ts } from '../typescript';

/** The code from which the compiler works out the type of what a declaration declares. */
export function typeSourcesOf(declaration: Declaration): Node[] {
  if (ts.isBindingElement(declaration))
    return [...present(declaration.initializer), ...typeSourcesOf(declaration.parent.parent)];
  if (ts.isFunctionLike(declaration)) return signatureSourcesOf(declaration);
  if (ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration)) {
    const loop = declaration.parent.parent;
    const iterated = ts.isForOfStatement(loop) ? loop.expression : undefined;
    return present(declaration.type ?? declaration.initializer ?? iterated);
  }
  if (ts.isParameter(declaration)) {
    // The parameter of a callback has its type from the call that takes the callback.
    const { parent: owner } = declaration.parent;
    const context = ts.isCallExpression(owner) ? [owner.expression, ...owner.arguments] : [];
    if (declaration.type) return [declaration.type];
    return [
      ...present(declaration.initializer),
      ...context.filter((each) => each !== declaration.parent),
    ];
  }
  // In JavaScript, an assignment declares a property.
  if (ts.isPropertyAccessExpression(declaration)) return [declaration.parent];
  // A member of these is followed where it is named.
  return ts.isSourceFile(declaration) || ts.isModuleDeclaration(declaration) ? [] : [declaration];
}

/** The written types of a function, or for its result the expressions that it returns. */
export function signatureSourcesOf(signature: SignatureDeclaration): Node[] {
  const sources = signature.parameters.flatMap((each) => present(each.type ?? each.initializer));
  const body = 'body' in signature ? signature.body : undefined;
  if (signature.type || !body) return [...sources, ...present(signature.type)];
  if (!ts.isBlock(body)) return [...sources, body];
  visit(body, (node) => {
    if (ts.isReturnStatement(node) || ts.isYieldExpression(node))
      sources.push(...present(node.expression));
    return !ts.isFunctionLike(node);
  });
  return sources;
}

/** The declarations of what a name refers to, through any imports. */
export function declarationsOf(checker: TypeChecker, name: Node): Declaration[] {
  const symbol = ts.isShorthandPropertyAssignment(name.parent)
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name);
  const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
  return (isAlias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations ?? [];
}

function present(node: Node | undefined): Node[] {
  return node ? [node] : [];
}
