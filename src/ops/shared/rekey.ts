import type { Container } from '../../core/container';
import { refuseFrozen } from '../../core/write';
import type { Edit } from './edit';
import { checkResizable } from './edit-list';

/**
 * Takes the properties at `keys` out of an object, and adds them again as `moves` lists them: each
 * a new key and the old key whose property it gets. No getter or setter runs.
 */
export function rekey(
  object: Container,
  keys: readonly PropertyKey[],
  moves: readonly (readonly [to: PropertyKey, from: PropertyKey])[],
  edit: Edit,
): void {
  checkResizable(object, edit);
  const properties = new Map(keys.map((key) => [key, propertyToMove(object, key, edit)]));
  edit.onUndo(() => {
    for (const [to] of moves) Reflect.deleteProperty(object, to);
    for (const key of keys) Reflect.deleteProperty(object, key);
    for (const [key, property] of properties) Reflect.defineProperty(object, key, property);
  });
  const isDone =
    keys.every((key) => Reflect.deleteProperty(object, key)) &&
    moves.every(([to, from]) => Reflect.defineProperty(object, to, { ...properties.get(from) }));
  if (!isDone) refuseFrozen(edit.path);
}

/** Gives own properties new keys, each in the position of its old one. `names` maps old keys to new. */
export function rename(
  object: Container,
  names: Map<string | symbol, string | symbol>,
  edit: Edit,
): void {
  const all = Reflect.ownKeys(object);
  // Keys before the first that changes can stay where they are.
  const keys = all.slice(all.findIndex((key) => names.has(key)));
  rekey(
    object,
    keys,
    keys.map((key) => [names.get(key) ?? key, key]),
    edit,
  );
}

/** The descriptor of an own property, which must be one that can be deleted. */
export function propertyToMove(
  object: Container,
  key: PropertyKey,
  { path }: Edit,
): PropertyDescriptor {
  const property = Object.getOwnPropertyDescriptor(object, key);
  return property?.configurable ? property : refuseFrozen(path);
}
