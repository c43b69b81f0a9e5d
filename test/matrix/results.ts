import { chainText } from '../support/real-types';
import { leaves } from './model';
import { type PathUse, TELLS } from './paths';
import type { Row } from './rows';

interface Use {
  /** The way from `got` to a value that is put to use. `$keys` stands for those of the path. */
  reach: string;
  /** What that value is. */
  is: 'leaf' | 'number' | 'string' | 'boolean';
  /** The least that a path must tell for the compiler's own access to allow this use. */
  from: number;
}

const { nothing, exists, type, keys } = TELLS;

/** What a call may give. */
const results = {
  leaf: { reach: 'got', is: 'leaf', from: type },
  leaves: { reach: 'got?.[0]', is: 'leaf', from: type },
  entries: { reach: 'got[0]?.[1]', is: 'leaf', from: type },
  leafAtOne: { reach: 'got?.one', is: 'leaf', from: type },
  picked: { reach: 'got$keys', is: 'leaf', from: keys },
  root: { reach: 'got?.title', is: 'string', from: nothing },
  rows: { reach: 'got[0]?.title', is: 'string', from: nothing },
  halves: { reach: 'got[0][0]?.title', is: 'string', from: nothing },
  rootAtOne: { reach: 'got.one?.title', is: 'string', from: nothing },
  groups: { reach: 'got?.[1]?.[0]?.title', is: 'string', from: type },
  keyed: { reach: 'got[1]?.title', is: 'string', from: type },
  /** The root with something else at the path, or with nothing there. */
  changed: { reach: 'got?.title', is: 'string', from: keys },
  boolean: { reach: 'got', is: 'boolean', from: nothing },
  number: { reach: 'got', is: 'number', from: nothing },
  string: { reach: 'got', is: 'string', from: nothing },
  keys: { reach: 'got.length', is: 'number', from: nothing },
  length: { reach: 'got.length', is: 'number', from: nothing },
  promise: { reach: 'got.then.length', is: 'number', from: nothing },
  /** These may be anything for a path that is known only at run time. */
  checkedBoolean: { reach: 'got', is: 'boolean', from: exists },
  checkedNumber: { reach: 'got', is: 'number', from: exists },
  checkedString: { reach: 'got', is: 'string', from: exists },
  /** A number that comes of the value at the path, or several. */
  derived: { reach: 'got', is: 'number', from: type },
  derivedList: { reach: 'got?.[0]', is: 'number', from: type },
  derivedAtOne: { reach: 'got?.[1]', is: 'number', from: type },
  width: { reach: 'got?.width', is: 'number', from: type },
  /** Nothing, or nothing of a type that the compiler could know. */
  opaque: undefined,
} satisfies Record<string, Use | undefined>;

export type Result = keyof typeof gots;

/**
 * Statements that use `got` as far as the path allows. Reading a member refuses `never`, which
 * an assignment alone would let through.
 */
export function usesOf(
  row: Row,
  path: Pick<PathUse, 'tells' | 'keys' | 'reads' | 'mayBeNull'>,
): string {
  const use: Use | undefined = results[row.result];
  if (!use) return '';
  const reach = use.reach.replace('$keys', chainText(path.keys ?? []).slice('o'.length));
  if (path.tells >= use.from) {
    const { type, member } = leaves[use.is === 'leaf' ? row.leaf : use.is];
    // As in lodash, values that are all `null` add up to `null`.
    const showsLeaf = use.from === TELLS.type || row.name === 'sumBy';
    const empty = path.mayBeNull && showsLeaf ? 'null | undefined' : 'undefined';
    return `const used: ${type} | ${empty} = ${reach}; (${reach})?.${member};`;
  }
  if (use.is !== 'leaf' || use.from === keys) return '';
  if (path.reads) return `const used: ${path.reads} | undefined = ${reach};`;
  // Only `unknown` and `any` take every value, and the declaration shows which of them it is.
  return path.tells === nothing && row.result === 'leaf'
    ? 'const used: typeof got = anything as unknown;'
    : '';
}
