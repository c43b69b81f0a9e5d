import type {
  CallExpression,
  ElementAccessExpression,
  Expression,
  Identifier,
  Node,
  ObjectLiteralElement,
  PropertyAccessExpression,
  SourceFile,
  TypeChecker,
} from 'typescript';
import { importedNames, variablesOf } from '../find/declarations';
import { namesIn } from '../find/names';
import { memberOf, type Origin, originOf } from '../find/origin';
import { isAssignment, requiredBy, roleOf, visit } from '../syntax';
import { ts } from '../typescript';

/**
 * What the expressions of a file stand for. It goes by names and knows no scopes, since most tests
 * are outside the compiler's program.
 */
export interface Values {
  /** The part of lodash that an expression is. */
  originAt(node: Node | undefined): Origin | undefined;
  /** The part of lodash that a module's name stands for, which may be held in a variable. */
  moduleAt(node: Node | undefined): Origin | undefined;
  /** The expression that a variable starts as. Any other expression stands for itself. */
  initialOf(node: Node): Node;
  /** The keys that an object has beyond lodash's own, or `undefined` if they cannot be told. */
  keysOf(node: Node | undefined): string[] | undefined;
}

/** The calls that give the module that they name. */
const LOADERS = ['require', 'import', 'requireActual', 'importActual'];
/** The calls that write the keys of their other arguments to the first. */
export const COPIERS = /^(?:assign|assignIn|extend|merge|defineProperties)$/;
const GLOBAL_OBJECTS = ['globalThis', 'global', 'window', 'self'];
const LODASH: Origin = { packageName: 'lodash', isFp: false };

export function valuesIn(file: SourceFile, checker?: TypeChecker): Values {
  const names = namesIn(file);
  // Even as globals, or from a module of the project's, these are lodash.
  const origins = new Map<string, Origin>(
    ['_', 'lodash'].flatMap((name) => (names.get(name)?.some(declaresOwn) ? [] : [[name, LODASH]])),
  );
  /** A name that is declared twice has no one value. */
  const initializers = new Map<string, Expression | undefined>();
  /** The keys that are written to each variable's object later, or `undefined` if any may be. */
  const addedKeys = new Map<string, string[] | undefined>();

  function initialOf(wrapped: Node): Node {
    const node = unwrap(wrapped);
    return unwrap((ts.isIdentifier(node) && initializers.get(node.text)) || node);
  }

  function moduleAt(node: Node | undefined): Origin | undefined {
    return moduleNamedBy(node && initialOf(node));
  }

  function addKey(wrapped: Node, key: string | undefined): void {
    const owner = unwrap(wrapped);
    if (!ts.isIdentifier(owner)) return;
    if (!addedKeys.has(owner.text)) addedKeys.set(owner.text, []);
    if (key === undefined) addedKeys.set(owner.text, undefined);
    else addedKeys.get(owner.text)?.push(key);
  }

  function originAt(wrapped: Node | undefined): Origin | undefined {
    const node = wrapped && unwrap(wrapped);
    if (!node) return undefined;
    if (ts.isIdentifier(node)) return origins.get(node.text);
    if (ts.isCallExpression(node)) {
      const isLoader = LOADERS.includes(calleeName(node));
      return isLoader ? moduleNamedBy(node.arguments[0]) : originalFor(node);
    }
    if (!isMember(node)) return undefined;
    const key = lastNameOf(node);
    if (key === '_' && GLOBAL_OBJECTS.includes(unwrap(node.expression).getText())) return LODASH;
    const owner = key === undefined ? undefined : originAt(node.expression);
    return owner && key ? memberOf(owner, key) : undefined;
  }

  function keysOf(wrapped: Node | undefined, seen: Node[] = []): string[] | undefined {
    const node = wrapped && unwrap(wrapped);
    if (!node || seen.includes(node)) return undefined;
    const within = (inner: Node | undefined) => keysOf(inner, [...seen, node]);
    if (originAt(node)) return [];
    if (ts.isIdentifier(node)) {
      const added = addedKeys.has(node.text) ? addedKeys.get(node.text) : [];
      return allOf([within(initializers.get(node.text)) ?? keysByType(node), added]);
    }
    if (!ts.isObjectLiteralExpression(node)) return keysByType(node);
    return allOf(
      node.properties.map((each) => {
        if (ts.isSpreadAssignment(each)) return within(each.expression);
        const key = keyOf(each);
        if (key !== 'default') return key === undefined ? undefined : [key];
        return ts.isPropertyAssignment(each) ? within(each.initializer) : undefined;
      }),
    );
  }

  function keysByType(node: Node): string[] | undefined {
    const keys = checker?.getTypeAtLocation(node).getProperties();
    return keys?.length ? keys.map(({ name }) => name) : undefined;
  }

  visit(file, (node) => {
    if (ts.isImportDeclaration(node)) {
      const module = textOf(node.moduleSpecifier) ?? '';
      const origin = originOf(module);
      for (const [{ text }, member] of importedNames(node, origin ?? LODASH)) {
        if (origin) origins.set(text, member);
        else if (module === 'underscore') origins.delete(text);
      }
    } else if (ts.isExternalModuleReference(node)) {
      const origin = moduleNamedBy(node.expression);
      if (origin) origins.set(node.parent.name.text, origin);
    } else if (ts.isVariableDeclaration(node) && node.initializer) {
      const { name, initializer } = node;
      const origin = originAt(initializer);
      const declared = origin && variablesOf(initializer, origin)?.declared;
      for (const [{ text }, member] of declared ?? []) origins.set(text, member);
      if (ts.isIdentifier(name))
        initializers.set(name.text, initializers.has(name.text) ? undefined : initializer);
    } else if (ts.isBinaryExpression(node) && ts.isIdentifier(node.left)) {
      // A test may load lodash afresh in `beforeEach`.
      const origin = node.operatorToken.kind === ts.SyntaxKind.EqualsToken && originAt(node.right);
      if (origin) origins.set(node.left.text, origin);
    } else if (isAssignment(node)) {
      const target = unwrap(node.left);
      if (isMember(target)) addKey(target.expression, lastNameOf(target));
    } else if (ts.isCallExpression(node) && COPIERS.test(calleeName(node)) && node.arguments[0])
      addKey(node.arguments[0], undefined);
  });
  return { originAt, moduleAt, initialOf, keysOf: (node) => keysOf(node) };
}

/** The part of lodash that `'lodash/get'` or `import('lodash/get')` names. */
function moduleNamedBy(node: Node | undefined): Origin | undefined {
  if (node && ts.isCallExpression(node) && ['import', 'resolve'].includes(calleeName(node)))
    return moduleNamedBy(node.arguments[0]);
  return originOf(textOf(node) ?? '');
}

/** The last name of a callee: `mock` for `vi.mock(…)`. */
export function calleeName({ expression }: CallExpression): string {
  return expression.kind === ts.SyntaxKind.ImportKeyword
    ? 'import'
    : (lastNameOf(expression) ?? '');
}

/** `b` for `b`, `a.b` and `a['b']`. */
export function lastNameOf(wrapped: Node): string | undefined {
  const node = unwrap(wrapped);
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  if (ts.isElementAccessExpression(node)) return textOf(node.argumentExpression);
  return ts.isIdentifier(node) ? node.text : undefined;
}

export function isMember(node: Node): node is PropertyAccessExpression | ElementAccessExpression {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

export function textOf(node: Node | undefined): string | undefined {
  const inner = node && unwrap(node);
  return inner && ts.isStringLiteralLike(inner) ? inner.text : undefined;
}

export function keyOf({ name }: ObjectLiteralElement): string | undefined {
  return name && ts.isIdentifier(name) ? name.text : textOf(name);
}

/** Joins lists of keys. If one is not known, neither is the whole. */
export function allOf(lists: (string[] | undefined)[]): string[] | undefined {
  return lists.includes(undefined) ? undefined : lists.flatMap((keys) => keys ?? []);
}

/** An expression without its parentheses, casts and `await`. */
export function unwrap(node: Node): Node {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAwaitExpression(node);
  return isWrapper ? unwrap(node.expression) : node;
}

/** Whether a name is given a value of the file's own making, as a minified `_` is. */
function declaresOwn(name: Identifier): boolean {
  const { parent } = name;
  if (roleOf(name) !== 'declaration' || ts.findAncestor(name, ts.isImportDeclaration)) return false;
  if (!ts.isVariableDeclaration(parent)) return true;
  if (ts.getCombinedModifierFlags(parent) & ts.ModifierFlags.Ambient) return false;
  const module = parent.initializer && requiredBy(parent.initializer);
  return !module || module.text === 'underscore';
}

/** Vitest hands the factory of a mock a function that loads the real module. */
function originalFor(call: CallExpression): Origin | undefined {
  const factory = ts.findAncestor(call, ts.isFunctionLike);
  if (!factory || factory.parameters[0]?.name.getText() !== calleeName(call)) return undefined;
  const { parent } = factory;
  return ts.isCallExpression(parent) ? moduleNamedBy(parent.arguments[0]) : undefined;
}
