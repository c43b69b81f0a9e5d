import type { Identifier, Node, Statement } from 'typescript';
import type { Binding, Call, Load, Usage } from '../find/model';
import { groupBy } from '../group-by';
import { ts } from '../typescript';
import { applyEdits, type Edit, type Edited } from './edits';
import { cut, lineBreakAt, replace } from './layout';
import { loadEntryPoint, quotedLike } from './load';
import { Naming } from './naming';
import { removalsOf } from './remove';

/** The text of a file once `calls` have moved, and lodash's unused imports have gone. */
export function rewrite(usage: Usage, calls: Call[]): Edited {
  const { file } = usage;
  const { removed, dropped } = unusedAfter(usage, calls);
  const naming = new Naming(usage, removed);
  const removals = removalsOf(removed);
  const edits: Edit[] = [];
  const setCallee = ({ node }: Call, callee: string, serves?: Call[]) =>
    edits.push({ ...replace(file, node.getStart(), node.end, callee), serves });

  for (const call of calls) {
    const { route, movable } = call;
    if (!route.specifier) continue;
    const module = quotedLike(route.specifier, movable.entryPoint);
    setCallee(call, `require(${module}).${movable.name}`, [call]);
  }
  for (const [load, served] of byLoad(calls)) {
    const statements: string[] = [];
    const byEntryPoint = groupBy(served, ({ movable }) => movable.entryPoint);
    for (const entryPoint of [...byEntryPoint.keys()].sort()) {
      const loading = loadEntryPoint(byEntryPoint.get(entryPoint) ?? [], load, naming);
      for (const [call, callee] of loading.callees) setCallee(call, callee);
      if (loading.statement) statements.push(loading.statement);
      if (loading.edit) edits.push(loading.edit);
    }
    if (statements.length === 0) continue;
    const isReplaced = removals.get(load.statement) === 'whole';
    if (isReplaced) removals.delete(load.statement);
    edits.push({ ...place(statements, load.statement, isReplaced), serves: served });
  }
  for (const [statement, removal] of removals) {
    edits.push(
      ...(removal === 'whole' ? [cut(file, statement.getStart(), statement.end)] : removal),
    );
  }
  for (const [{ name, references }, newName] of naming.renamed) {
    for (const each of [name, ...references])
      if (!dropped.has(each)) edits.push(rename(each, newName));
  }
  return applyEdits(file.text, edits);
}

/** The bindings that nothing needs once `calls` have moved, and the references that go. */
function unusedAfter({ bindings }: Usage, calls: Call[]) {
  const dropped = new Set<Node | undefined>(calls.map(({ route }) => route.reference));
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

/** Puts new statements in the place of `beside`, or on the lines after it. */
function place(statements: string[], beside: Statement, isReplaced: boolean): Edit {
  const file = beside.getSourceFile();
  const lineBreak = lineBreakAt(file, beside.getStart());
  const text = statements.join(lineBreak);
  if (isReplaced) return replace(file, beside.getStart(), beside.end, text);
  const end = ts.getTrailingCommentRanges(file.text, beside.end)?.at(-1)?.end ?? beside.end;
  return { start: end, end, text: lineBreak + text };
}

/** Where the identifier is also a key, as in `{ get }`, the key stays. */
function rename(node: Identifier, name: string): Edit {
  const { parent } = node;
  let text = name;
  if (ts.isShorthandPropertyAssignment(parent)) text = `${node.text}: ${name}`;
  if (ts.isBindingElement(parent) && parent.name === node && !parent.propertyName)
    text = `${node.text}: ${name}`;
  if (ts.isImportSpecifier(parent) && !parent.propertyName) text = `${node.text} as ${name}`;
  if (ts.isExportSpecifier(parent) && !parent.propertyName) text = `${name} as ${node.text}`;
  return { start: node.getStart(), end: node.end, text };
}
