import type { Call, Load } from '../find/model';
import { groupBy } from '../group-by';
import { ts } from '../typescript';
import type { TextEdit } from './edits';
import { type ExistingLoad, existingLoad, localNameIn } from './existing';
import { endOf, lineBreakAt } from './layout';
import { type Naming, prefixed } from './naming';

/** How some calls get their functions from one entry point. */
export interface Loading {
  callees: Map<Call, string>;
  /** A new statement, to go beside lodash's. */
  statement?: string;
  /** An addition to a statement that is there. */
  edit?: TextEdit;
}

/** Loads the one entry point of `calls`, which are in source order, in the style of `load`. */
export function loadEntryPoint(calls: Call[], load: Load, naming: Naming): Loading {
  const { entryPoint } = calls[0].movable;
  const existing = existingLoad(load, entryPoint, calls[0].node.pos);
  if (load.style === 'import =') return loadWhole(calls, load, naming, existing?.whole);

  const callees = new Map<Call, string>();
  const items: string[] = [];
  for (const [name, same] of groupBy(calls, ({ movable }) => movable.name)) {
    let local = existing && localNameIn(existing, name);
    if (!local || !naming.isUnshadowed(local)) {
      local = naming.forFunction(same, load);
      items.push(
        local === name ? name : `${name}${load.style === 'import' ? ' as' : ':'} ${local}`,
      );
    }
    for (const call of same) callees.set(call, local);
  }
  items.sort();
  if (items.length === 0) return { callees };
  return existing?.list
    ? { callees, edit: { ...prepend(existing.list, items), serves: calls } }
    : { callees, statement: statementFor(load, entryPoint, braced(load, items)) };
}

/** `import =` has no list of names, and a CommonJS file may not be allowed the other `import`. */
function loadWhole(calls: Call[], load: Load, naming: Naming, existing?: string): Loading {
  const { entryPoint } = calls[0].movable;
  const isLoaded = existing !== undefined && naming.isUnshadowed(existing);
  const whole = isLoaded
    ? existing
    : naming.fresh(entryPoint.split('/').reduce(prefixed), load.statement.parent);
  return {
    callees: new Map(calls.map((call) => [call, `${whole}.${call.movable.name}`])),
    statement: isLoaded ? undefined : statementFor(load, entryPoint, whole),
  };
}

export function quotedLike(specifier: Load['specifier'], text: string): string {
  const [quote] = specifier.getText();
  return quote + text + quote;
}

function statementFor({ style, statement, specifier }: Load, entryPoint: string, names: string) {
  const module = quotedLike(specifier, entryPoint);
  const end = statement.getSourceFile().text[endOf(statement) - 1] === ';' ? ';' : '';
  if (style === 'import') return `import ${names} from ${module}${end}`;
  const type = style === 'typed require' ? `: typeof import(${module})` : '';
  // The same keyword gives the same scope: a `var` is seen outside its block.
  return `${statement.getFirstToken()?.getText()} ${names}${type} = require(${module})${end}`;
}

/** Puts spaces inside the braces, unless the file's first list of imports has none. */
function braced({ statement }: Load, items: string[]): string {
  const first = statement.getSourceFile().forEachChild((node) => {
    const list = ts.isImportDeclaration(node)
      ? node.importClause?.namedBindings
      : ts.isVariableStatement(node) && node.declarationList.declarations[0]?.name;
    return list && /^{ ?\w/.exec(list.getText())?.[0];
  });
  const space = !first || first.includes(' ') ? ' ' : '';
  return `{${space}${items.join(', ')}${space}}`;
}

/** Adds items at the front of a list, where no trailing comment can be parted from its item. */
function prepend(list: NonNullable<ExistingLoad['list']>, items: string[]): TextEdit {
  const [first] = list;
  const file = first.getSourceFile();
  const start = first.getStart();
  const isOnOwnLine = /[\r\n]/.test(file.text.slice(first.pos, start));
  const gap = isOnOwnLine ? lineBreakAt(file, start) : ' ';
  return { start, end: start, text: items.map((item) => `${item},${gap}`).join('') };
}
