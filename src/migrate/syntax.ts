import type { BinaryExpression, CallExpression, Identifier, Node, SourceFile } from 'typescript';
import { ts } from './typescript';

/** Visits `node` and all below it, in source order, without the children of those that give `false`. */
export function visit(node: Node, enter: (node: Node) => unknown): void {
  // A loop, since a long chain of `+` or `else if` is deeper than the stack.
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (enter(next) === false) continue;
    const children: Node[] = [];
    next.forEachChild((child) => void children.push(child));
    for (const child of children.reverse()) pending.push(child);
  }
}

/** The innermost node that covers a span. A comment counts as part of what follows it. */
export function nodeAt(file: SourceFile, start: number, end: number): Node {
  let node: Node = file;
  for (;;) {
    const child: Node | undefined = node.forEachChild((each) =>
      each.pos <= start && start < each.end && end <= each.end ? each : undefined,
    );
    if (!child) return node;
    node = child;
  }
}

/** The call whose callee is `node`. */
export function callOf(node: Node): CallExpression | undefined {
  const { parent } = node;
  return ts.isCallExpression(parent) && parent.expression === node ? parent : undefined;
}

export function isAssignment(node: Node): node is BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** The module that a call of `require` loads. */
export function requiredBy(node: Node) {
  if (!ts.isCallExpression(node) || node.arguments.length !== 1) return undefined;
  const isRequire = ts.isIdentifier(node.expression) && node.expression.text === 'require';
  return isRequire && ts.isStringLiteralLike(node.arguments[0]) ? node.arguments[0] : undefined;
}

/** Whether an identifier declares a name in a scope, refers to one, or only names a property. */
export function roleOf(node: Identifier): 'declaration' | 'reference' | 'property' {
  const { parent } = node;
  const isIts = (field: string) => Reflect.get(parent, field) === node;
  if (ts.isShorthandPropertyAssignment(parent)) return 'reference';
  if (ts.isExportSpecifier(parent)) {
    const isLocal = !parent.parent.parent.moduleSpecifier;
    return isLocal && (parent.propertyName ?? parent.name) === node ? 'reference' : 'property';
  }
  if (isIts('name')) return namesProperty(parent) ? 'property' : 'declaration';
  if (isIts('tagName')) return /^[a-z]/.test(node.text) ? 'property' : 'reference';
  if (isIts('right') && ts.isQualifiedName(parent)) return 'property';
  return ['propertyName', 'label', 'qualifier'].some(isIts) ? 'property' : 'reference';
}

function namesProperty(node: Node): boolean {
  return (
    ts.isPropertyAccessExpression(node) ||
    ts.isObjectLiteralElementLike(node) ||
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    ts.isJsxAttribute(node) ||
    ts.isNamedTupleMember(node)
  );
}
