import type { BindingElement, ImportSpecifier, Node, NodeArray, Statement } from 'typescript';
import type { Load } from '../find/model';
import { requiredBy } from '../syntax';
import { ts } from '../typescript';

/** A statement that already loads an entry point: its list of names, or its name for the whole. */
export type ExistingLoad =
  | { list: NodeArray<ImportSpecifier | BindingElement>; whole?: undefined }
  | { list?: undefined; whole: string };

/** Finds one beside `load` and in its style. A `require` counts only if it runs before `firstUse`. */
export function existingLoad(
  load: Load,
  entryPoint: string,
  firstUse: number,
): ExistingLoad | undefined {
  return load.statement.parent.forEachChild((sibling) => {
    if (!ts.isStatement(sibling) || sibling.kind !== load.statement.kind) return undefined;
    if (load.style !== 'import' && sibling.end > firstUse) return undefined;
    return loadedBy(
      sibling,
      (node) => !!node && ts.isStringLiteralLike(node) && node.text === entryPoint,
    );
  });
}

function loadedBy(
  statement: Statement,
  isEntryPoint: (node?: Node) => boolean,
): ExistingLoad | undefined {
  if (ts.isImportDeclaration(statement)) {
    const { importClause: clause, moduleSpecifier } = statement;
    const named = clause?.namedBindings;
    if (!isEntryPoint(moduleSpecifier) || clause?.isTypeOnly || !named) return undefined;
    return ts.isNamedImports(named) && named.elements.length > 0
      ? { list: named.elements }
      : undefined;
  }
  if (ts.isImportEqualsDeclaration(statement)) {
    const { moduleReference: module, isTypeOnly, name } = statement;
    const isIt = ts.isExternalModuleReference(module) && isEntryPoint(module.expression);
    return isIt && !isTypeOnly ? { whole: name.text } : undefined;
  }
  if (!ts.isVariableStatement(statement) || statement.modifiers) return undefined;
  const [{ name, initializer }] = statement.declarationList.declarations;
  if (!initializer || !isEntryPoint(requiredBy(initializer))) return undefined;
  const last = ts.isObjectBindingPattern(name) && name.elements.at(-1);
  return last && !last.dotDotDotToken ? { list: name.elements } : undefined;
}

/** The name under which a list already holds a function. */
export function localNameIn({ list }: ExistingLoad, exported: string): string | undefined {
  return list
    ?.find((each) => (each.propertyName ?? each.name).getText() === exported && !isTypeOnly(each))
    ?.name.getText();
}

function isTypeOnly(item: Node): boolean {
  return ts.isImportSpecifier(item) && item.isTypeOnly;
}
