import { refuseFrozen } from '../../core/write';
import type { Edit } from './edit';

/**
 * Runs `change`, which touches no element before `start` and calls no code of the user's, so that
 * it can be undone. A refusal by the engine becomes a clear error.
 */
export function editList<Result>(
  list: unknown[],
  start: number,
  edit: Edit,
  change: () => Result,
): Result {
  const { length } = list;
  const before = list.slice(start);
  edit.onUndo(() => {
    Reflect.set(list, 'length', length);
    for (let index = start; index < length; index++) {
      if (index - start in before) Reflect.set(list, index, before[index - start]);
      else Reflect.deleteProperty(list, index);
    }
  });
  try {
    return change();
  } catch (error) {
    if (error instanceof TypeError) refuseFrozen(edit.path);
    throw error;
  }
}

/** The caller's arguments are still on the stack, and spreading them all again could overflow it. */
const MOST_SPREAD = 1000;

/** `Array.prototype.splice` within an edit. A negative `index` counts from the end. */
export function splice(
  list: unknown[],
  index: number,
  count: number,
  added: unknown[],
  edit: Edit,
): unknown[] {
  checkResizable(list, edit);
  const start = index < 0 ? Math.max(list.length + index, 0) : Math.min(index, list.length);
  return editList(list, start, edit, () => {
    const removed = list.splice(start, count);
    for (let at = 0; at < added.length; at += MOST_SPREAD)
      list.splice(start + at, 0, ...added.slice(at, at + MOST_SPREAD));
    return removed;
  });
}

/** An object that takes no new keys can lose some, but could not get them back in an undo. */
export function checkResizable(container: object, { path }: Edit): void {
  if (!Object.isExtensible(container)) refuseFrozen(path);
}
