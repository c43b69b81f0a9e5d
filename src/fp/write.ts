import type { AnyLiteral, Exact } from '../../types/compiler/inference';
import type { PathInput } from '../../types/core/path/keys';
import type { OrLater } from '../../types/core/read/bind-path';
import type { AnyPath } from '../../types/core/read/checked-path';
import type { NewCopyValue } from '../../types/core/write/new-value';
import type { Removable } from '../../types/core/write/permitted';
import type { Source } from '../../types/fp/arguments';
import type { StepUpdater } from '../../types/fp/path-verbs';
import type { Step } from '../../types/fp/step';

import * as immutable from '../immutable';
import { dataLast } from './data-last';

/**
 * Returns a copy with `value` at the path, sharing all that is off the path.
 *
 * @example
 * pipe(state, set('view.zoom', 2));
 */
export function set<T, const P extends PathInput, Value extends Exact>(
  path: Source<T, P>,
  value: OrLater<T, Value, NewCopyValue<T, P>>,
): Step<'set', [P, Value], T>;
export function set(...args: unknown[]): unknown {
  return dataLast(immutable.set, args);
}

/**
 * Returns a copy with what `updater` makes of the value at the path.
 *
 * @example
 * pipe(state, update('view.zoom', (zoom) => zoom * 2));
 */
export function update<T, const P extends PathInput, Updater = never>(
  path: Source<T, P>,
  updater: OrLater<T, Updater, StepUpdater<T, P>>,
): Step<'update', [P, Updater], T>;
export function update(...args: unknown[]): unknown {
  return dataLast(immutable.update, args);
}

/**
 * Like `set`, but may add a path or change its type, and returns the new type.
 *
 * @example
 * pipe(repo, assoc('owner.name', 'Ada'));
 */
export function assoc<T, const P extends PathInput, Value extends AnyLiteral>(
  path: AnyPath<T, P>,
  value: Value,
): Step<'assoc', [P, Value], T>;
export function assoc(...args: unknown[]): unknown {
  return dataLast(immutable.assoc, args);
}

/**
 * Returns a copy without the property at the path. In an array it leaves a hole.
 *
 * @example
 * pipe(user, unset('session.token'));
 */
export function unset<T, const P extends PathInput>(
  path: Source<T, P> & Removable<T, P>,
): Step<'unset', [P], T>;
export function unset(...args: unknown[]): unknown {
  return dataLast(immutable.unset, args);
}
