// A user's program with selectors and operations. Each inferred type must be one that a declaration file can name.
import { PathError } from 'keytrail';
import { group, increment, pick, pop, renameKey, typeOf, zipObject } from 'keytrail/ops';
import { type CheckedSelector, removeAll, select, selectEntries, updateAll } from 'keytrail/select';

export interface Team {
  users: { name: string; pin: number; tags: string[] }[];
}
const team = (): Team => ({ users: [{ name: 'Ada', pin: 7, tags: ['a'] }] });

export const names = select(team(), 'users[*].name');
export const entries = selectEntries(team(), '**.pin');
export const updated = updateAll(team(), 'users[*].pin', (pin) => pin + 1);
export const removed = removeAll(team(), 'users[*].pin');
export const removedAnywhere = removeAll(team(), '**.pin');
export const renamed = renameKey(team(), 'users[0].name', 'title');
export const popped = pop(team(), 'users[*].tags');
export const picked = pick(team(), 'users[*]', ['name']);
export const grouped = group(team(), 'users', 'name');
export const zipped = zipObject(team(), 'users[0].tags', 'users');
export const type = typeOf(team(), 'users');

export interface Folder {
  pin: number;
  subs: Folder[];
}
const folder: Folder = { pin: 1, subs: [] };
export const removedInTree = removeAll(folder, '**.pin');

let refusal: unknown;
try {
  // @ts-expect-error
  increment(team(), 'users[*].name');
} catch (error) {
  refusal = error;
}
if (!(refusal instanceof PathError) || names[0] !== 'Ada' || 'pin' in removed.users[0])
  throw new Error('Failed: selectors and operations');

const selectorFor =
  <T extends object>(object: T) =>
  <const P extends string>(selector: CheckedSelector<T, P>) =>
    select(object, selector);
export const ownSelect = selectorFor({ list: [1] });
