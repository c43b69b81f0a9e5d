import type { Identifier, Node, SourceFile } from 'typescript';
import { roleOf, visit } from '../syntax';
import { ts } from '../typescript';

/** The identifiers that declare or refer to a name in some scope of a file, by their text. */
export type IdentifiersByName = ReadonlyMap<string, Identifier[]>;

export function namesIn(file: SourceFile): IdentifiersByName {
  const names = new Map<string, Identifier[]>();
  const seen = new Set<Node>();
  function enter(node: Node): void {
    // In JavaScript, the types in a JSDoc comment are code.
    if (node.flags & ts.NodeFlags.JavaScriptFile) {
      // The compiler's public functions give only a node's last comment, and miss a `@typedef`.
      const comments: Node[] = Reflect.get(node, 'jsDoc') ?? [];
      for (const comment of comments) visit(comment, enter);
    }
    if (!ts.isIdentifier(node) || seen.has(node) || roleOf(node) === 'property') return;
    seen.add(node);
    const same = names.get(node.text);
    if (same) same.push(node);
    else names.set(node.text, [node]);
  }
  visit(file, enter);
  return names;
}
