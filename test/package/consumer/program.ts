// A user's program. The install check compiles it as ESM and as CommonJS, with declarations, and runs both.
import {
  type CheckedPath,
  get,
  has,
  matchesProperty,
  method,
  methodOf,
  omit,
  PathError,
  pick,
  property,
  propertyOf,
  set,
} from 'keytrail';
import { compile } from 'keytrail/compile';
import { assoc } from 'keytrail/immutable';

function check(holds: boolean, what: string): void {
  if (!holds) throw new Error(`Failed: ${what}`);
}

const data: { users: { name: string; boss?: { id: number } }[] } = { users: [{ name: 'Ada' }] };
const name: string = get(set(data, 'users[0].name', 'Grace'), 'users[0].name', '');
// @ts-expect-error
check(get(data, 'users[0].nam') === undefined && name === 'Grace', 'get and set');

try {
  assoc({}, '__proto__.x', 1);
  check(false, 'the guard');
} catch (error) {
  check(error instanceof PathError, 'one PathError for all entry points');
}

// Each inferred type here must be one that a declaration file can name.
export const readName = property('name');
export const shout = method('name.toUpperCase');
export const isAda = matchesProperty('name', 'Ada');
export const fromData = propertyOf(data);
export const callOnData = methodOf(data);
const readerFor =
  <T extends object>(object: T) =>
  <const P extends string>(path: CheckedPath<T, P>) =>
    get(object, path);
export const ownReader = readerFor(data);
export const first = compile('users[0]');
export const picked = pick(data, 'users[0].name');
export const omitted = omit(data, 'users[0].name');
export const built = assoc(data, 'meta.tags[0]', 'new');
export const narrowed = has(data, 'users') ? data : undefined;

check(readName(data.users[0]) === 'Grace' && first.has(data), 'stored accessors');
