import type { Identifier, Node } from 'typescript';
import type { Call, Usage } from '../find/model';
import { roleOf, visit } from '../syntax';
import { ts } from '../typescript';
import type { TextEdit } from './edits';
import { replace } from './layout';

/** Deletes `<…>` from a call. keytrail's type parameters mean other things, even where they compile. */
export function dropTypeArguments({ file, call }: Call): TextEdit[] {
  const close = call.getChildren().find(({ kind }) => kind === ts.SyntaxKind.GreaterThanToken);
  return call.typeArguments && close
    ? [replace(file, call.typeArguments.pos - 1, close.end, '')]
    : [];
}

/** The names that the type arguments of a call refer to. */
export function namesInTypeArguments({ call }: Call): Identifier[] {
  const names: Identifier[] = [];
  for (const argument of call.typeArguments ?? []) {
    visit(argument, (node) => {
      if (ts.isIdentifier(node) && roleOf(node) === 'reference') names.push(node);
    });
  }
  return names;
}

/** The imported names that are of no use without the identifiers in `dropped`. */
export function orphanedImports(
  { names, keepsImports }: Usage,
  dropped: Identifier[],
): { name: Identifier }[] {
  const gone = new Set<Node>(dropped);
  return [...new Set(dropped.map(({ text }) => text))].flatMap((text) => {
    const [name, ...others] = (names.get(text) ?? []).filter((each) => !gone.has(each));
    if (!name || others.length > 0 || !ts.isImportSpecifier(name.parent)) return [];
    const clause = name.parent.parent.parent;
    // New names may be added to an import of keytrail's, in the same place.
    if (/^.keytrail\b/.test(clause.parent.moduleSpecifier.getText())) return [];
    // An import that the compiler keeps runs its module, so the statement has to stay.
    const isLast = name.parent.parent.elements.every((each) =>
      names.get(each.name.text)?.every((use) => use === each.name || gone.has(use)),
    );
    return keepsImports && !clause.isTypeOnly && isLast ? [] : [{ name }];
  });
}
