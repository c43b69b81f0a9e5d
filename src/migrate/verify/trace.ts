import type { Declaration, Node } from 'typescript';
import type { Call } from '../find/model';
import { groupBy } from '../group-by';
import { isAssignment, visit } from '../syntax';
import { ts } from '../typescript';
import { isLibrary } from './compiler';
import { declarationsOf, signatureSourcesOf, typeSourcesOf } from './sources';
import type { Trial } from './trial';

/** The moved calls in a piece of code, and the declarations that it names. */
interface Links {
  calls: Call[];
  declarations: Set<Declaration>;
}

/**
 * Makes a function that lists the moved calls on which the types in a piece of code may depend.
 * It does not look past a call that `isEnd` accepts.
 */
export function createTracer(trial: Trial, isEnd: (call: Call) => boolean): (node: Node) => Call[] {
  const { program, moved } = trial;
  const checker = program.getTypeChecker();
  const narrowers = narrowersIn(trial);
  const linked = new Map<Declaration, Links>();
  const traced = new Map<Node, Call[]>();

  /** With `typeOnly`, it leaves out the code that cannot change the type of a root. */
  function linksOf(roots: Node[], typeOnly: boolean): Links {
    const links: Links = { calls: [], declarations: new Set() };
    function enter(node: Node): boolean {
      const parts = typeOnly && partsThatType(node);
      if (parts) {
        for (const part of parts) visit(part, enter);
        return false;
      }
      const call = moved.get(node);
      if (call) links.calls.push(call);
      if (call && isEnd(call)) return false;
      if (ts.isMemberName(node)) {
        for (const each of declarationsOf(checker, node)) {
          if (!isLibrary(program, each.getSourceFile())) links.declarations.add(each);
        }
      }
      return true;
    }
    for (const root of roots) visit(root, enter);
    return links;
  }

  function linksOfDeclaration(declaration: Declaration): Links {
    const links =
      linked.get(declaration) ??
      linksOf([...typeSourcesOf(declaration), ...(narrowers.get(declaration) ?? [])], true);
    linked.set(declaration, links);
    return links;
  }

  function trace(node: Node): Call[] {
    const { calls, declarations } = linksOf([node], false);
    const found = new Set(calls);
    // The loop also reaches what it adds.
    for (const declaration of declarations) {
      const links = linksOfDeclaration(declaration);
      for (const call of links.calls) found.add(call);
      for (const next of links.declarations) declarations.add(next);
    }
    return [...found];
  }

  return (node) => {
    const calls = traced.get(node) ?? trace(node);
    traced.set(node, calls);
    return calls;
  };
}

function partsThatType(node: Node): Node[] | undefined {
  if (ts.isFunctionLike(node)) return signatureSourcesOf(node);
  const isCast = ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type);
  return isCast ? [node.type] : undefined;
}

/** The code that changes a variable's type after its declaration: assignments of calls, and `has`. */
function narrowersIn({ program, nodes }: Trial): Map<Declaration, Node[]> {
  const checker = program.getTypeChecker();
  const pairs = [...nodes].flatMap(([{ movable }, node]) => {
    const { parent } = node;
    const isGuard = movable.name === 'has' || movable.name === 'hasIn';
    const subject = isGuard ? node.arguments[0] : isAssignment(parent) ? parent.left : undefined;
    return subject ? declarationsOf(checker, subject).map((each) => ({ each, node })) : [];
  });
  const groups = groupBy(pairs, ({ each }) => each);
  return new Map([...groups].map(([each, group]) => [each, group.map(({ node }) => node)]));
}
