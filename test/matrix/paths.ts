import { type Keys, pathText } from '../support/real-types';
import { leaves, misspelled } from './model';
import type { Root } from './roots';
import type { Row } from './rows';

/** How much a kind of path tells the compiler. Each level includes those before it. */
export const TELLS = { nothing: 0, exists: 1, type: 2, keys: 3 };

/** A path as an argument, with what its method must declare for it. */
export interface Spelling {
  argument: string;
  typeParameter?: string;
  parameter?: string;
  /** The type of what may be stored at the path, where that is not a number. */
  stores?: string;
}

export interface PathUse {
  tells: number;
  right: Spelling;
  wrong?: Spelling;
  keys?: Keys;
  /** The type of the value at the path, where the generic code can name it. */
  reads?: string;
  /** Whether a read may give `null`, whatever the type of the leaf. */
  mayBeNull?: true;
  /** What a caller passes, where the method is a wrapper that hands the path's type on. */
  passed?: Keys;
}

interface Target {
  row: Row;
  /** The type that the path leads into, and another one. */
  type: string;
  foreign: string;
  /** The keys of the leaf at the top, below an object and below an array. */
  top: Keys;
  nested: Keys;
  indexed: Keys;
}

export function targetOf(row: Row, root: Root): Target {
  const { key } = leaves[row.leaf];
  const start = row.intoRows ? [0] : [];
  const above = [...start, ...(root.above ?? [])];
  return {
    row,
    type: row.intoRows ? `${root.type}[]` : root.type,
    foreign: root.type === 'Stall' ? 'Foreign' : 'U',
    top: row.intoRows ? start : [key],
    nested: [...above, 'inner', key],
    indexed: [...above, 'rows', 0, key],
  };
}

export const paths = {
  literal: ({ nested }) => written(nested, quoted),
  array: ({ nested, row }) =>
    written(nested, (keys) => (row.array ?? '$').replace('$', JSON.stringify(keys))),
  template: ({ indexed }) =>
    written(indexed, (keys) => `\`${pathText(keys).replaceAll('[0]', `[\${index}]`)}\``),
  keyof: ({ row, type, foreign, top }) => ({
    tells: TELLS.exists,
    right: stored(row, type, `keyof (${type})`, JSON.stringify(top[0]), `${type}[P]`),
    wrong: declared(`keyof ${foreign}`),
    reads: `${type}[keyof (${type})]`,
  }),
  Path: ({ row, type, foreign, nested }) => ({
    tells: TELLS.exists,
    right: stored(row, type, `core.Path<${type}>`, quoted(nested), `core.SetValue<${type}, P>`),
    wrong: declared(`core.Path<${foreign}>`),
  }),
  PathTo: ({ row, type, foreign }) => ({
    tells: TELLS.type,
    right: oneOf(row, type, `core.PathTo<${type}, ${leaves[row.leaf].type}>`),
    wrong: declared(`core.PathTo<${foreign}, ${leaves[row.leaf].type}>`),
  }),
  FieldPath: ({ row, type, foreign }) => ({
    tells: TELLS.type,
    right: oneOf(row, type, `core.FieldPath<${type}, ${leaves[row.leaf].type}>`),
    wrong: declared(`core.FieldPath<${foreign}, ${leaves[row.leaf].type}>`),
    mayBeNull: true,
  }),
  CheckedPath: ({ row, type, foreign, nested }) => {
    const checked = row.selector ? 'selectors.CheckedSelector' : 'core.CheckedPath';
    const anyPath = row.array || row.selector ? 'string' : 'core.PathInput';
    return {
      tells: TELLS.exists,
      right: {
        ...declared(`${checked}<${type}, P>`),
        typeParameter: `const P extends ${row.leaf === 'any' ? anyPath : quoted(nested)}`,
        stores: `core.SetValue<${type}, P>`,
      },
      wrong: {
        ...declared(`${checked}<${foreign}, P>`),
        typeParameter: `const P extends ${anyPath}`,
      },
      reads: row.selector ? undefined : `core.Get<${type}, P>`,
      passed: nested,
    };
  },
  dynamic: () => ({ tells: TELLS.nothing, right: declared('string') }),
} satisfies Record<string, (target: Target) => PathUse>;

export type PathKind = keyof typeof paths;

export const quoted = (keys: Keys) => `'${pathText(keys)}'`;

export const withTypo = (keys: Keys) => [...keys.slice(0, -1), misspelled(`${keys.at(-1)}`)];

function written(keys: Keys, spell: (keys: Keys) => string): PathUse {
  return {
    tells: TELLS.keys,
    keys,
    right: { argument: spell(keys) },
    wrong: { argument: spell(withTypo(keys)) },
  };
}

function declared(parameter: string): Spelling {
  return { argument: 'path', parameter };
}

/**
 * Any member of `all` will do for a read. As for the compiler's own `o[key]`, a write needs a type
 * parameter that ties the value to the path, and a call that needs a certain leaf one that fits.
 */
function stored(row: Row, type: string, all: string, fitting: string, stores: string): Spelling {
  if (row.leaf === 'any' && !row.call.includes('$value')) return oneOf(row, type, all);
  const constraint = row.leaf === 'any' ? all : `${all} & ${fitting}`;
  return { ...declared('P'), typeParameter: `P extends ${constraint}`, stores };
}

/**
 * A call that builds its result along the path gives one for each member of a known union, which
 * is rightly long. A type parameter keeps it to the one that the caller passes.
 */
function oneOf(row: Row, type: string, all: string): Spelling {
  const builds = ['changed', 'picked', 'keys'].includes(row.result);
  return builds && ['Stall', 'Crate<T>'].includes(type)
    ? { ...declared('P'), typeParameter: `P extends ${all}` }
    : declared(all);
}
