import type { Spelling } from './paths';
import type { Root } from './roots';
import { type Row, tables } from './rows';

/** One line that brings into scope what the calls of an entry point use. */
export function importsFor(entry: string): string {
  const { names, specifier } = tables.find((table) => table.entry === entry);
  return [
    `import { ${names.join(', ')} } from '${specifier}';`,
    "import * as core from 'keytrail';",
    "import type * as selectors from 'keytrail/select';",
  ].join(' ');
}

/** The start of a method on one line, up to where its call stands in the constant `got`. */
export function methodStart(name: string, row: Row, root: Root, path: Spelling, value = '1') {
  const data = root.parameter ? 'o' : 'this';
  const takesValue = path.stores && row.call.includes('$value');
  const parameters = [
    root.parameter && `o: ${root.parameter}`,
    path.parameter && `path: ${path.parameter}`,
    takesValue && `value: ${path.stores}`,
  ].filter(Boolean);
  const parts = {
    root: data,
    rows: 'rows',
    path: path.argument,
    value: takesValue ? 'value' : value,
  };
  const call = row.call.replace(/\$(\w+)/g, (_, part) => parts[part]);
  return [
    `${name}${path.typeParameter ? `<${path.typeParameter}>` : ''}(${parameters.join(', ')}) {`,
    root.before,
    row.call.includes('$rows') && `const rows = [${data}];`,
    `const got = ${call};`,
  ]
    .filter(Boolean)
    .join(' ');
}
