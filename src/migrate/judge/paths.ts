import type { CallExpression, Expression, TypeChecker } from 'typescript';
import { tokenize } from '../../core/path/tokenize';
import type { Movable } from '../functions';
import { ts } from '../typescript';

/** A path among the arguments of a call. It has `keys` if the types spell it out. */
export interface WrittenPath {
  node: Expression;
  keys?: string[];
  /** The path as a string, if it was given as one. */
  text?: string;
}

/** The arguments of a call that are paths, or may be. */
export function pathsOf(
  checker: TypeChecker,
  call: CallExpression,
  movable: Movable,
): WrittenPath[] {
  const { name, shape } = movable;
  const [first, ...rest] = call.arguments;
  const read = (node: Expression) => readPath(checker, node);
  if (name === 'zipObjectDeep') return first ? itemsOf(first).flatMap(read) : [];
  if (shape === 'other') return [];
  if (shape === 'path') return rest.slice(0, 1).flatMap(read);
  if (shape === 'paths' || name === 'sortBy') return rest.flatMap(itemsOf).flatMap(read);
  if (shape === 'criteria') return rest.slice(0, 1).flatMap(itemsOf).flatMap(read);

  const iteratee = shape === 'lists' ? rest.at(-1) : rest[0];
  if (!iteratee) return [];
  // An array here is `[path, value]`, and the keys of a pattern are paths of one key.
  if (!ts.isObjectLiteralExpression(iteratee)) return itemsOf(iteratee).slice(0, 1).flatMap(read);
  return iteratee.properties.flatMap(({ name: key }) =>
    key && ts.isIdentifier(key) ? [{ node: key, keys: [key.text], text: key.text }] : [],
  );
}

function itemsOf(node: Expression): readonly Expression[] {
  return ts.isArrayLiteralExpression(node) ? node.elements : [node];
}

/** One path for each string that the argument may be. */
function readPath(checker: TypeChecker, node: Expression): WrittenPath[] {
  if (ts.isArrayLiteralExpression(node)) {
    const keys = node.elements.map((each) => literalsOf(checker, each));
    return [{ node, keys: keys.every((each) => each.length === 1) ? keys.flat() : undefined }];
  }
  const texts = literalsOf(checker, node);
  return texts.length > 0
    ? texts.map((text) => ({ node, keys: tokenize(text), text }))
    : [{ node }];
}

function literalsOf(checker: TypeChecker, node: Expression): string[] {
  const type = checker.getTypeAtLocation(node);
  const members = type.isUnion() ? type.types : [type];
  const texts = members.flatMap((each) =>
    each.isStringLiteral() || each.isNumberLiteral() ? `${each.value}` : [],
  );
  return texts.length === members.length ? texts : [];
}
