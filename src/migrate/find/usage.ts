import type { ExportDeclaration, Identifier, Node, SourceFile, TypeChecker } from 'typescript';
import { MOVABLE } from '../functions';
import { callOf, isAssignment, requiredBy, roleOf, visit } from '../syntax';
import { ts } from '../typescript';
import { type DeclaredName, importedNames, variablesOf } from './declarations';
import type { Binding, Load, LodashRoute, Usage } from './model';
import { namesIn } from './names';
import { memberOf, type Origin, originOf } from './origin';

interface Search {
  usage: Usage;
  checker: TypeChecker;
}

/** Finds each place where a file loads lodash, and follows it to where it is used. */
export function usageOf(file: SourceFile, checker: TypeChecker, keepsImports: boolean): Usage {
  const names = namesIn(file);
  const usage: Usage = {
    file,
    names,
    keepsImports,
    bindings: [],
    uses: [],
    chains: 0,
    fp: 0,
    types: [],
    others: [],
  };
  const search = { usage, checker };
  visit(file, (specifier) => {
    if (!ts.isStringLiteralLike(specifier)) return;
    const origin = originOf(specifier.text);
    if (!origin) return;
    const { parent } = specifier;
    if (ts.isImportDeclaration(parent)) {
      const load: Load = { style: 'import', statement: parent, specifier };
      for (const declared of importedNames(parent, origin)) bind(search, declared, load);
    } else if (ts.isExternalModuleReference(parent) && !parent.parent.modifiers) {
      const load: Load = { style: 'import =', statement: parent.parent, specifier };
      bind(search, [parent.parent.name, origin], load);
    } else if (ts.isExportDeclaration(parent)) {
      recordExports(usage, parent, origin, { specifier });
    } else if (requiredBy(parent)) {
      if (!isOwnFunction(checker, parent)) follow(search, parent, origin, { specifier });
    } else if (ts.isExternalModuleReference(parent) || isDynamicImport(parent)) {
      record(usage, parent, origin, { specifier });
    }
  });
  usage.uses.sort((one, other) => one.node.pos - other.node.pos);
  return usage;
}

function bind(search: Search, [name, origin]: DeclaredName, load: Load, source?: Identifier): void {
  const { Value, Namespace, Alias } = ts.SymbolFlags;
  const symbolAt = (node: Node) =>
    search.checker.resolveName(name.text, node, Value | Namespace | Alias, false);
  const symbol = symbolAt(name);
  const same = (search.usage.names.get(name.text) ?? []).filter(
    (each) => each !== name && symbolAt(each) === symbol,
  );
  const references = same.filter((each) => roleOf(each) === 'reference');
  const isReassigned = same.some(isAssigned);
  const binding: Binding = { name, origin, load, references, source, isReassigned };
  search.usage.bindings.push(binding);
  for (const reference of references) follow(search, reference, origin, { binding, reference });
}

/** Goes outward from an expression that stands for `origin`, for as long as it is lodash's. */
function follow(search: Search, node: Node, origin: Origin, route: LodashRoute): void {
  const { parent } = node;
  const key = keyReadFrom(node);
  const member = key === undefined ? undefined : memberOf(origin, key);
  const isWrapped =
    ts.isParenthesizedExpression(parent) || (ts.isAsExpression(parent) && requiredBy(node));
  // `var _ = _` would lead back to itself.
  const variables = route.binding?.isReassigned ? undefined : variablesOf(node, origin);
  if (member || isWrapped) follow(search, parent, member ?? origin, route);
  else if (variables) {
    const { statement, declared } = variables;
    const isTyped = ts.isAsExpression(node) || (ts.isVariableDeclaration(parent) && parent.type);
    const load: Load = route.binding
      ? route.binding.load
      : { style: isTyped ? 'typed require' : 'require', statement, specifier: route.specifier };
    for (const each of declared) bind(search, each, load, route.reference);
  } else record(search.usage, node, origin, route);
}

function record(usage: Usage, node: Node, origin: Origin, route: LodashRoute): void {
  const { member, packageName } = origin;
  const movable = MOVABLE.get(member ?? '');
  const call = callOf(node);
  if (ts.findAncestor(node, ts.isTypeNode) && !call) usage.types.push(node);
  else if (origin.isFp) usage.fp++;
  else if (movable) usage.uses.push({ file: usage.file, node, movable, packageName, route, call });
  else if (member === 'chain' || (member === undefined && call)) usage.chains++;
  else usage.others.push(member ?? 'the whole library');
}

function recordExports(
  usage: Usage,
  node: ExportDeclaration,
  origin: Origin,
  route: LodashRoute,
): void {
  const { exportClause } = node;
  if (exportClause && ts.isNamedExports(exportClause)) {
    for (const each of exportClause.elements) {
      const member = memberOf(origin, (each.propertyName ?? each.name).text);
      if (member) record(usage, each, member, route);
    }
  } else record(usage, node, origin, route);
}

function keyReadFrom(node: Node): string | undefined {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent)) return parent.name.text;
  if (!ts.isElementAccessExpression(parent) || parent.expression !== node) return undefined;
  const key = parent.argumentExpression;
  return ts.isStringLiteralLike(key) ? key.text : undefined;
}

/** Whether a name is given a value, by a second declaration or by an assignment. */
function isAssigned(node: Node): boolean {
  const { parent } = node;
  if (ts.isVariableDeclaration(parent)) return parent.name === node;
  return isAssignment(parent) && parent.left === node;
}

/** Whether the `require` of a call is a function that the project wrote. */
function isOwnFunction(checker: TypeChecker, call: Node): boolean {
  const symbol = checker.resolveName('require', call, ts.SymbolFlags.Value, true);
  const declaration = symbol?.valueDeclaration;
  const value =
    declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : declaration;
  return value !== undefined && ts.isFunctionLike(value) && 'body' in value && !!value.body;
}

function isDynamicImport(node: Node): boolean {
  return ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
}
