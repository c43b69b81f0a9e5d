import type { PathInput } from '../../../types/core/path/keys';
import type { FieldIssue, Outcome, Schema } from '../../../types/core/read/check';
import { refuseArgument } from '../path/arguments';
import { describe } from '../path/format';
import { keysAt, keysOf } from '../path/keys';
import type { Keys } from '../path/parse';
import { PathError } from '../path/path-error';
import { settled } from '../read/check';
import { explain } from '../read/issue';
import { read } from '../read/read';
import { expectAll, isShortfall } from './expect';
import { keysFrom, type Lack, lackAlong, lackAt } from './lack';
import { keysTo } from './place';
import type { Plan } from './plan';
import { sourceOf } from './source';
import { collect } from './walk';

/** One call of `extract`: its data, the field that is being read, and what has been found wrong. */
export interface Extraction {
  readonly data: unknown;
  field: string;
  readonly issues: FieldIssue[];
  /** How many of the issues are about something that is not there. */
  absent: number;
}

/** The arguments of `getAs` after the data. */
interface CheckedField {
  path: PathInput;
  /** The check is the `guard` only if it is no schema. */
  schema: Schema['~standard'] | undefined;
  guard: (value: unknown) => unknown;
  hasFallback: boolean;
  fallback: unknown;
}

/** The value of one field. What is wrong with it is added to the issues, and the value then means nothing. */
export function readField(extraction: Extraction, given: unknown): unknown {
  const { data } = extraction;
  if (typeof given === 'string') {
    const { plan, keys } = sourceOf(given);
    return plan ? selectValues(extraction, plan, given) : read(data, keysAt(data, given, keys));
  }
  const field = checkedField(given, extraction.field);
  const { path } = field;
  if (typeof path !== 'string') return checkValue(extraction, field, keysOf(path, data));
  const { plan, keys } = sourceOf(path);
  return plan
    ? checkMatches(extraction, field, plan)
    : checkValue(extraction, field, keysAt(data, path, keys));
}

function checkValue(extraction: Extraction, field: CheckedField, keys: Keys): unknown {
  const { data } = extraction;
  const value = read(data, keys);
  if (value === undefined && field.hasFallback) return field.fallback;
  // An absent value is checked too, since a schema may allow it or have a default of its own.
  const outcome = judge(field, value);
  if (!outcome.issues) return outcome.value;
  return value === undefined
    ? addAbsence(extraction, lackAlong(data, keys))
    : addRefusal(extraction, outcome, keysFrom(data, keys), value);
}

/** It refuses a malformed field at once, and not only for the data that reaches its check. */
function checkedField(given: unknown, name: string): CheckedField {
  if (Array.isArray(given) && given.length <= 3) {
    const check = given[1];
    // Some schemas are functions, so the schema comes first.
    const schema = check?.['~standard'];
    if (schema || typeof check === 'function') {
      const hasFallback = given.length > 2;
      return { path: given[0], schema, guard: check, hasFallback, fallback: given[2] };
    }
  }
  const wanted =
    'a path string, or [path, check, fallback?] with a type guard or a Standard Schema';
  refuseArgument(given, 'field', wanted, [name]);
}

function selectValues(extraction: Extraction, plan: Plan, selector: string): unknown {
  return withinLimits(extraction, () =>
    collect(extraction.data, plan, selector, ({ value }) => value),
  );
}

function checkMatches(extraction: Extraction, field: CheckedField, plan: Plan): unknown {
  const places = withinLimits(extraction, () => expectAll(extraction.data, plan, field.path)) ?? [];
  const first = places[0];
  if (first && isShortfall(first) && plan.slice(0, first.lacks).every(isKeyStep)) {
    // No wildcard has been passed, so it is the list itself that is missing.
    if (field.hasFallback) return field.fallback;
    return addAbsence(extraction, lackAt(first, plan[first.lacks]));
  }
  return places.map((place) => {
    const isShort = isShortfall(place);
    // A check may allow a missing value, but it says nothing of a missing inner list.
    if (isShort && !plan.slice(place.lacks).every(isKeyStep))
      return addAbsence(extraction, lackAt(place, plan[place.lacks]));
    const outcome = judge(field, isShort ? undefined : place.value);
    if (!outcome.issues) return outcome.value;
    return isShort
      ? addAbsence(extraction, lackAt(place, plan[place.lacks]))
      : addRefusal(extraction, outcome, keysTo(place), place.value);
  });
}

/** What the check of a field makes of a value, in the form of a schema's answer. */
function judge({ path, schema, guard }: CheckedField, value: unknown): Outcome {
  const advice = 'Use a synchronous one, or getAsAsync for this field';
  const answer = settled(schema ? schema.validate(value) : guard(value), path, advice);
  // This is what the standard has a schema answer.
  if (schema) return answer as Outcome;
  return answer ? { value } : GUARD_REFUSED;
}

const GUARD_REFUSED = { issues: [] };

function addRefusal(extraction: Extraction, outcome: Outcome, keys: Keys, value: unknown): void {
  const { field, issues } = extraction;
  if (!outcome.issues?.length) {
    const refuser = outcome === GUARD_REFUSED ? 'type guard' : 'schema';
    issues.push({ field, path: keys, message: `The ${refuser} refused ${describe(value)}` });
    return;
  }
  const subject = { keys, value };
  for (const issue of outcome.issues) {
    const { keys: path, message } = explain(issue, subject);
    issues.push({ field, path, message });
  }
}

function addAbsence(extraction: Extraction, absence: Lack): void {
  extraction.absent++;
  extraction.issues.push({ field: extraction.field, ...absence });
}

/** Data that a walk must give up on is an issue like any other, since no data makes `tryExtract` throw. */
function withinLimits<Result>(extraction: Extraction, walk: () => Result): Result | undefined {
  try {
    return walk();
  } catch (error) {
    if (!(error instanceof PathError && error.code === 'CYCLE')) throw error;
    extraction.issues.push({ field: extraction.field, path: [], message: error.message });
    return undefined;
  }
}

const isKeyStep = ({ kind }: Plan[number]) => kind === 'key';
