import type { PathInput } from '../../../types/core/path/keys';
import { checkFunction } from '../../core/path/arguments';
import { isDateValue } from './kinds';

export type Ordering<Value = unknown> = (left: Value, right: Value) => number;

/** The comparator that was passed, or else the natural order. */
export function orderOf<Value>(
  comparator: Ordering<Value> | undefined,
  path: PathInput,
): Ordering<Value> {
  if (comparator === undefined) return naturalOrder;
  checkFunction(comparator, 'comparator', path);
  return comparator;
}

/** Numbers and dates by size, then text by code unit, then all else as it stood. */
export function naturalOrder(left: unknown, right: unknown): number {
  const [one, other] = [measureOf(left), measureOf(right)];
  if (one === undefined || other === undefined)
    return Number(one === undefined) - Number(other === undefined);
  const byKind = Number(typeof one === 'string') - Number(typeof other === 'string');
  return byKind || Number(one > other) - Number(one < other);
}

/** What a value is ordered by. `NaN` and an invalid date have no place in an order. */
export function measureOf(value: unknown): string | number | bigint | undefined {
  if (typeof value === 'string' || typeof value === 'bigint') return value;
  const hasSize = typeof value === 'number' || typeof value === 'boolean' || isDateValue(value);
  return hasSize && !Number.isNaN(+value) ? +value : undefined;
}
