import type { Identifier, ImportDeclaration, Node, VariableStatement } from 'typescript';
import { ts } from '../typescript';
import { memberOf, type Origin } from './origin';

export type DeclaredName = [name: Identifier, origin: Origin];

/** The names that an import of `origin` declares. */
export function importedNames({ importClause }: ImportDeclaration, origin: Origin): DeclaredName[] {
  const declared: DeclaredName[] = importClause?.name ? [[importClause.name, origin]] : [];
  const named = importClause?.namedBindings;
  if (!named) return declared;
  if (ts.isNamespaceImport(named)) return [...declared, [named.name, origin]];
  for (const { name, propertyName = name } of named.elements) {
    const member = memberOf(origin, propertyName.text);
    if (member) declared.push([name, member]);
  }
  return declared;
}

/**
 * The variables that `value` initializes, if they are plain other names for `origin` and its
 * members. An exported one is not, since other files use it.
 */
export function variablesOf(
  value: Node,
  origin: Origin,
): { statement: VariableStatement; declared: DeclaredName[] } | undefined {
  const variable = value.parent;
  if (!ts.isVariableDeclaration(variable) || variable.initializer !== value) return undefined;
  const statement = variable.parent.parent;
  if (!ts.isVariableStatement(statement) || statement.modifiers) return undefined;
  if (!('statements' in statement.parent)) return undefined;
  if (ts.isIdentifier(variable.name)) return { statement, declared: [[variable.name, origin]] };
  if (!ts.isObjectBindingPattern(variable.name)) return undefined;

  const declared: DeclaredName[] = [];
  for (const { name, propertyName = name, initializer, dotDotDotToken } of variable.name.elements) {
    const isPlain = ts.isIdentifier(name) && !initializer && !dotDotDotToken;
    const member = ts.isIdentifier(propertyName) && memberOf(origin, propertyName.text);
    if (!isPlain || !member) return undefined;
    declared.push([name, member]);
  }
  return { statement, declared };
}
