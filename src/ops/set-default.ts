import type { PathInput } from '../../types/core/path/keys';
import type { Storable } from '../../types/ops/matches';
import type { PathOf } from '../../types/ops/paths';
import { indexOf } from '../core/path/keys';
import type { Keys } from '../core/path/parse';
import { bottomUp, type DataPlace, rootPlace } from '../core/selector/place';
import { guardedPlan, type Plan, selectorPlan } from '../core/selector/plan';
import { deepCopy } from '../core/value/copy';
import { hasProperties, isPlainData } from '../core/value/kind';
import { transactConfirmed, writeConfirmed } from '../core/write/confirm';
import { guardedKeys, readData } from '../core/write/guard';
import { enterPlace, guardedWalk } from './shared/edit';

/**
 * Stores `value` where a path reads `undefined`. The keys after the last wildcard need not exist.
 * Returns the object.
 *
 * @example
 * setDefault(team, 'users[*].role', 'guest');
 */
export function setDefault<T, const P extends PathInput>(
  object: T,
  path: PathOf<T, P, 'writable'>,
  value: Storable<T, P>,
): T;
export function setDefault(object: unknown, path: PathInput, value: unknown): unknown {
  const plan = selectorPlan(path);
  const vacancies = plan
    ? selectedVacancies(object, guardedPlan(plan, path), path)
    : [{ start: rootPlace(object), keys: guardedKeys(path, object) }];
  transactConfirmed((transaction) => {
    const places = vacancies.flatMap(({ start }) => start ?? []);
    for (const place of bottomUp(places).reverse()) enterPlace(place, path, transaction);
    for (const { start, keys } of vacancies) {
      if (readData(start?.value, keys, path) !== undefined) continue;
      // One `[]` shared by all matches would show a later push to one of them in all.
      const own = plan && isPlainData(value) ? deepCopy(value, path) : value;
      writeConfirmed(start?.value, keys, own, path, transaction);
    }
  });
  return object;
}

/** A place to fill in, as keys from a value that exists. */
interface Vacancy {
  start: DataPlace | undefined;
  keys: Keys;
}

function selectedVacancies(object: unknown, plan: Plan, selector: PathInput): Vacancy[] {
  let split = plan.length;
  while (plan[split - 1].kind === 'key') split--;
  const tail = plan.slice(split).map(({ named }) => named[0]);
  if (tail.length > 0) return vacanciesBelow(plan.slice(0, split), [tail]);
  const { kind, named } = plan[split - 1];
  const choices = named.map((key) => [key]);
  if (kind === 'choice') return vacanciesBelow(plan.slice(0, -1), choices);
  return guardedWalk(object, plan, selector).map(({ above, key }) => ({
    start: above,
    keys: [key],
  }));

  function vacanciesBelow(head: Plan, tails: Keys[]): Vacancy[] {
    const starts = head.length > 0 ? guardedWalk(object, head, selector) : [rootPlace(object)];
    return starts.flatMap((start) =>
      tails.filter(([key]) => takesKey(start.value, key)).map((keys) => ({ start, keys })),
    );
  }
}

/** A wildcard also matches arrays, dates and functions, which are not meant to gain named keys. */
function takesKey(value: unknown, key: PropertyKey): boolean {
  return Array.isArray(value) ? indexOf(key) >= 0 : hasProperties(value);
}
