import type { ImportDeclaration, Node, NodeArray, Statement, VariableStatement } from 'typescript';
import type { Binding } from '../find/model';
import { ts } from '../typescript';
import type { TextEdit } from './edits';
import { cut, endOf, replace, skipSpaceBack, startsLine } from './layout';

/** How declarations leave a statement: by some edits, or with the whole statement. */
export type Removal = TextEdit[] | 'whole';

export function removalsOf(bindings: Iterable<Pick<Binding, 'name'>>): Map<Statement, Removal> {
  const gone = new Set<Node>([...bindings].map(({ name }) => name.parent));
  const statements = new Set(
    [...gone].flatMap((node) => ts.findAncestor(node, ts.isStatement) ?? []),
  );
  return new Map([...statements].map((each) => [each, removalFrom(each, gone)]));
}

/** Deletes a statement, but not a semicolon that keeps its neighbours apart. */
export function cutStatement(statement: Statement): TextEdit {
  const file = statement.getSourceFile();
  const end = endOf(statement);
  const before = file.text[statement.pos - 1] ?? ';';
  const joins = before !== ';' && /^;\s*[([`]/.test(file.text.slice(end - 1));
  return cut(file, statement.getStart(), joins ? end - 1 : end);
}

function removalFrom(statement: Statement, gone: Set<Node>): Removal {
  if (ts.isImportDeclaration(statement)) return fromImport(statement, gone);
  return ts.isVariableStatement(statement) ? fromVariables(statement, gone) : 'whole';
}

function fromImport({ importClause: clause }: ImportDeclaration, gone: Set<Node>): Removal {
  if (!clause?.namedBindings) return 'whole';
  const { name, namedBindings: named } = clause;
  const file = clause.getSourceFile();
  const inner = ts.isNamedImports(named)
    ? fromList(named.elements, (each) => gone.has(each))
    : gone.has(named)
      ? 'whole'
      : [];
  if (!name) return inner;
  if (inner === 'whole')
    return gone.has(clause) ? 'whole' : [replace(file, name.end, named.end, '')];
  return gone.has(clause)
    ? [replace(file, name.getStart(), named.getStart(), ''), ...inner]
    : inner;
}

function fromVariables({ declarationList }: VariableStatement, gone: Set<Node>): Removal {
  const edits: TextEdit[] = [];
  const outer = fromList(declarationList.declarations, (variable) => {
    if (!ts.isObjectBindingPattern(variable.name)) return gone.has(variable);
    const inner = fromList(variable.name.elements, (each) => gone.has(each));
    if (inner !== 'whole') edits.push(...inner);
    return inner === 'whole';
  });
  return outer === 'whole' ? outer : [...outer, ...edits];
}

/** Takes items out of a list with commas, which keeps or lacks its trailing comma as before. */
function fromList<Item extends Node>(
  list: NodeArray<Item>,
  isGone: (item: Item) => boolean,
): Removal {
  const goes = list.map(isGone);
  if (!goes.includes(true)) return [];
  const lastKept = goes.lastIndexOf(false);
  if (lastKept < 0) return 'whole';
  const file = list[0].getSourceFile();
  // An item's `pos` is right behind the comma before it.
  const endWithComma = (at: number) => list[at + 1]?.pos ?? list.end;
  const hasSemicolon = /^\s*;/.test(file.text.slice(list.end));
  const firstKept = goes.indexOf(false);
  const edits = list.flatMap((item, at): TextEdit[] => {
    if (!goes[at]) return [];
    const [start, end] = [item.getStart(), endWithComma(at)];
    // The first item that stays moves up behind the `{` or the `var`.
    if (at < firstKept && !startsLine(file.text, list[0].getStart()))
      return [replace(file, start, list[at + 1].getStart(), '')];
    if (at < lastKept || (startsLine(file.text, start) && !hasSemicolon))
      return [cut(file, start, end)];
    // At the end of the list, the space to keep is the one before the closing brace.
    const hasComment = file.text.slice(item.pos, start).trim() !== '';
    return [replace(file, hasComment ? skipSpaceBack(file.text, start) : item.pos, end, '')];
  });
  if (list.hasTrailingComma || lastKept === list.length - 1) return edits;
  const comma = endWithComma(lastKept) - 1;
  return [...edits, { start: comma, end: comma + 1, text: '' }];
}
