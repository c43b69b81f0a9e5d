import type { PathInput } from '../../types/core/path/keys';
import type { Defined } from '../../types/core/value/defined';
import type { Swappable } from '../../types/ops/arguments';
import type { KeyOfObject, Matched } from '../../types/ops/matches';
import type { PathOf } from '../../types/ops/paths';
import { hasClassField } from '../core/value/fields';
import { rename } from '../core/write/rekey';
import { keyArgument } from './shared/arguments';
import { changeEach } from './shared/change-each';
import { OBJECT } from './shared/kinds';

/**
 * Exchanges the values of two keys of an object. If only one is there, it becomes the other.
 * Returns the root object.
 *
 * @example
 * toggleProperty({ view: { left: 1, right: 2 } }, 'view', 'left', 'right'); // { view: { left: 2, right: 1 } }
 */
export function toggleProperty<
  T,
  const P extends PathInput,
  const First extends KeyOfObject<T, P>,
  const Second extends KeyOfObject<T, P>,
>(
  object: T,
  path: PathOf<T, P, 'object'>,
  first: First,
  second: Second & Swappable<Defined<Matched<T, P>>, First, Second>,
): T;
export function toggleProperty(
  object: unknown,
  path: PathInput,
  first: PropertyKey,
  second: PropertyKey,
): unknown {
  const [one, other] = [keyArgument(first, path), keyArgument(second, path)];
  changeEach(object, path, OBJECT, (target, current) => {
    const [hasOne, hasOther] = [one, other].map(
      (key) => Object.hasOwn(target, key) || hasClassField(target, key),
    );
    if (hasOne && hasOther) {
      const held = target[one];
      current.put(target, one, target[other], path);
      current.put(target, other, held, path);
    } else if (hasOne) rename(target, one, other, current);
    else if (hasOther) rename(target, other, one, current);
  });
  return object;
}
