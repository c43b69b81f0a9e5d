import type { Identifier, Node, Statement } from 'typescript';
import type { Binding, Call, Load, Usage } from '../find/model';
import { groupBy } from '../group-by';
import { ts } from '../typescript';
import { applyEdits, type Edited, type TextEdit } from './edits';
import { commentsIn, endOf, lineBreakAt, replace } from './layout';
import { loadEntryPoint, quotedLike } from './load';
import { Naming } from './naming';
import { cutStatement, removalsOf } from './remove';
import { dropTypeArguments, namesInTypeArguments, orphanedImports } from './type-arguments';

/** The text of a file once `calls` have moved, and lodash's unused imports have gone. */
export function rewrite(usage: Usage, calls: Call[]): Edited {
  const { file } = usage;
  const types = calls.flatMap(namesInTypeArguments);
  const { removed, dropped } = unusedAfter(usage, calls, types);
  const naming = new Naming(usage, removed);
  const removals = removalsOf([...removed, ...orphanedImports(usage, types)]);
  const edits = calls.flatMap(dropTypeArguments);

  for (const call of calls) {
    const { route, movable } = call;
    if (!route.specifier) continue;
    const module = quotedLike(route.specifier, movable.entryPoint);
    edits.push({ ...replaceCallee(call, `require(${module}).${movable.name}`), serves: [call] });
  }
  for (const [load, served] of byLoad(calls)) {
    const statements: string[] = [];
    const byEntryPoint = groupBy(served, ({ movable }) => movable.entryPoint);
    for (const entryPoint of [...byEntryPoint.keys()].sort()) {
      const loading = loadEntryPoint(byEntryPoint.get(entryPoint) ?? [], load, naming);
      for (const [call, callee] of loading.callees) edits.push(replaceCallee(call, callee));
      if (loading.statement) statements.push(loading.statement);
      if (loading.edit) edits.push(loading.edit);
    }
    if (statements.length === 0) continue;
    const isReplaced = removals.get(load.statement) === 'whole';
    if (isReplaced) removals.delete(load.statement);
    edits.push({ ...place(statements, load.statement, isReplaced), serves: served });
  }
  for (const [statement, removal] of removals) {
    edits.push(...(removal === 'whole' ? [cutStatement(statement)] : removal));
  }
  for (const [{ name, references }, newName] of naming.renamed) {
    for (const each of [name, ...references])
      if (!dropped.has(each)) edits.push(rename(each, newName));
  }
  return applyEdits(file.text, edits);
}

/** The bindings that nothing needs once `calls` have moved, and the references that go. */
function unusedAfter({ bindings }: Usage, calls: Call[], types: Identifier[]) {
  const dropped = new Set<Node | undefined>([
    ...types,
    ...calls.map(({ route }) => route.reference),
  ]);
  const removed = new Set<Binding>();
  const derived = groupBy(bindings, ({ source }) => source);
  // A binding comes after the one that it is made from, so go backward.
  for (const binding of [...bindings].reverse()) {
    if (binding.isReassigned || !binding.references.every((each) => dropped.has(each))) continue;
    removed.add(binding);
    if (derived.get(binding.source)?.every((each) => removed.has(each)))
      dropped.add(binding.source);
  }
  return { removed, dropped };
}

/** The calls under the first statement that loads lodash for them, in each scope and style. */
function byLoad(calls: Call[]): Map<Load, Call[]> {
  const loadOf = ({ route }: Call) => route.binding?.load;
  const loads = [...new Set(calls.flatMap((call) => loadOf(call) ?? []))].sort(
    (one, other) => one.statement.pos - other.statement.pos,
  );
  const groups = groupBy(calls, (call) => {
    const own = loadOf(call);
    return loads.find(
      ({ style, statement }) => style === own?.style && statement.parent === own.statement.parent,
    );
  });
  return new Map([...groups].flatMap(([load, served]) => (load ? [[load, served]] : [])));
}

/** Comments go behind the new callee, where a line break cannot end a `return`. */
function replaceCallee({ file, node }: Call, callee: string): TextEdit {
  const [start, end] = [node.getStart(), node.end];
  const comments = commentsIn(file, start, end);
  return { start, end, text: comments ? `${callee} ${comments}` : callee };
}

/** Puts new statements in the place of `beside`, or on the lines next to it. */
function place(statements: string[], beside: Statement, isReplaced: boolean): TextEdit {
  const file = beside.getSourceFile();
  const [start, end] = [beside.getStart(), endOf(beside)];
  const lineBreak = lineBreakAt(file, start);
  const text = statements.join(lineBreak);
  if (isReplaced) return replace(file, start, end, text);
  // Another variable of the same statement may already need the function.
  if (ts.isVariableStatement(beside) && beside.declarationList.declarations.length > 1)
    return { start, end: start, text: text + lineBreak };
  const after = ts.getTrailingCommentRanges(file.text, end)?.at(-1)?.end ?? end;
  return { start: after, end: after, text: lineBreak + text };
}

/** Where the identifier is also a key, as in `{ get }`, the key stays. */
function rename(node: Identifier, name: string): TextEdit {
  const { parent } = node;
  let text = name;
  if (ts.isShorthandPropertyAssignment(parent)) text = `${node.text}: ${name}`;
  if (ts.isBindingElement(parent) && parent.name === node && !parent.propertyName)
    text = `${node.text}: ${name}`;
  if (ts.isImportSpecifier(parent) && !parent.propertyName) text = `${node.text} as ${name}`;
  if (ts.isExportSpecifier(parent) && !parent.propertyName) text = `${name} as ${node.text}`;
  return { start: node.getStart(), end: node.end, text };
}
