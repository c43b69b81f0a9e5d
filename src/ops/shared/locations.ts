import { toPublicKey } from '../../core/path/keys';
import type { DataPlace } from '../../core/selector/place';

/** A map by property. Two places are one property where they have one parent object and one key. */
export class Locations<Value> {
  private readonly byParent = new Map<unknown, Map<PropertyKey, Value>>();

  get({ above, key }: DataPlace): Value | undefined {
    return this.byParent.get(above?.value)?.get(toPublicKey(key));
  }

  set({ above, key }: DataPlace, value: Value): void {
    const byKey = this.byParent.get(above?.value) ?? new Map();
    this.byParent.set(above?.value, byKey.set(toPublicKey(key), value));
  }
}

export function isSameLocation(one: DataPlace, other: DataPlace): boolean {
  return one.above?.value === other.above?.value && toPublicKey(one.key) === toPublicKey(other.key);
}
