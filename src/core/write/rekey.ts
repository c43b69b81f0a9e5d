import { PathError } from '../path/path-error';
import { type Container, isEnumerable } from '../value/container';
import { refusesReflection } from '../value/stores';
import { refuseIgnored } from './confirm';
import {
  addProperty,
  checkNoField,
  isOrdinary,
  isShadowed,
  movableProperty,
  removeProperty,
  restoreProperty,
} from './property';
import { checkResizable } from './splice';
import type { PathChange } from './transact';

/**
 * Moves the properties at `keys` to the end of an object as `moves` lists them: each a new key and the
 * old key whose property it gets. They go one at a time, so that no watcher sees the object emptied.
 */
export function rekey(
  object: Container,
  keys: readonly PropertyKey[],
  moves: readonly (readonly [to: PropertyKey, from: PropertyKey])[],
  { path, onUndo }: PathChange,
): void {
  checkResizable(object, path);
  const steps = moves.map(([to, from]) => ({
    to,
    from,
    property: movableProperty(object, from, path),
  }));
  if (
    steps.some(({ to, property }) => isShadowed(object, to) || !isOrdinary(property.descriptor)) &&
    refusesReflection(object)
  ) {
    throw new PathError(
      'INVALID_VALUE',
      path,
      'A draft cannot move an accessor, a hidden property or a __proto__ key. Change a copy, and assign that',
    );
  }
  const byKey = new Map(steps.map((step) => [step.from, step]));
  onUndo(() => {
    for (const step of keys.flatMap((key) => byKey.get(key) ?? [])) {
      Reflect.deleteProperty(object, step.to);
      Reflect.deleteProperty(object, step.from);
      if (!Object.hasOwn(object, step.from)) restoreProperty(object, step.from, step.property);
    }
  });
  for (const { to, from, property } of steps) {
    removeProperty(object, from, path);
    if (!addProperty(object, to, property)) refuseIgnored(path);
  }
}

/** Gives an own property a new key, in the position of its old one. */
export function rename(
  object: Container,
  from: string | symbol,
  to: string | symbol,
  change: PathChange,
): void {
  checkNoField(object, from, change.path);
  // Keys before it can stay where they are, and so can those that no listing shows.
  const all = Reflect.ownKeys(object);
  const keys = all
    .slice(all.indexOf(from))
    .filter((key) => key === from || isEnumerable(object, key));
  rekey(
    object,
    keys,
    keys.map((key) => [key === from ? to : key, key]),
    change,
  );
}
