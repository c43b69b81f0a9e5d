import type { FieldIssue } from '../../types/core/read/check';
import type { CheckedFields, Extracted, FieldsInput } from '../../types/verbs/extract';
import { refuseArgument } from '../core/path/arguments';
import { pathText } from '../core/path/format';
import { report } from '../core/path/report';
import { type Extraction, readField } from '../core/selector/field';
import { type Container, isContainer } from '../core/value/container';

/**
 * Reads and checks several fields at once, and gives them as one object.
 *
 * @param fields By name, `[path, check, fallback?]` as for `getAs`, or a path alone as for `get`.
 * A selector gives an array, and its check runs on each match.
 * @throws One `PathError` for all the bad fields. Each of its `issues` has a `field`, a `path` and a `message`.
 * @example
 * extract(json, {
 *   id: ['issue.number', z.number()],
 *   labels: ['issue.labels[*].name', z.string(), []],
 * }); // { id: number; labels: string[] }
 */
export function extract<T, const Fields extends FieldsInput>(
  data: T,
  fields: CheckedFields<T, Fields>,
): Extracted<T, Fields>;
export function extract(data: unknown, fields: unknown): unknown {
  const extraction: Extraction = { data, field: '', issues: [], absent: 0 };
  const value = readFields(extraction, fields);
  const { issues, absent } = extraction;
  if (issues.length === 0) return value;
  const count = new Set(issues.map(({ field }) => field)).size;
  throw report(
    absent === issues.length ? 'MISSING' : 'INVALID_VALUE',
    `Cannot extract ${count} ${count === 1 ? 'field' : 'fields'}`,
    issues,
    ({ message, path }) => `${message} (path: ${pathText(path)})`,
  );
}

/**
 * Like `extract`, but gives `{ value }` or `{ issues }`, as a Standard Schema does.
 *
 * @param fields By name, `[path, check, fallback?]` as for `getAs`, or a path alone as for `get`.
 * @throws A `PathError` for a malformed field or an asynchronous check, and never for bad data.
 * @example
 * const result = tryExtract(json, { id: ['issue.number', z.number()] });
 * if (!result.issues) result.value.id; // number
 */
export function tryExtract<T, const Fields extends FieldsInput>(
  data: T,
  fields: CheckedFields<T, Fields>,
):
  | { value: Extracted<T, Fields>; issues?: undefined }
  | { value?: undefined; issues: FieldIssue[] };
export function tryExtract(data: unknown, fields: unknown): unknown {
  const extraction: Extraction = { data, field: '', issues: [], absent: 0 };
  const value = readFields(extraction, fields);
  return extraction.issues.length === 0 ? { value } : { issues: extraction.issues };
}

function readFields(extraction: Extraction, fields: unknown): Container {
  if (!isContainer(fields) || typeof fields === 'function' || Array.isArray(fields))
    refuseArgument(fields, 'fields', 'an object of fields by name', []);
  // A copy has all the keys at once, which is faster than adding each, and keeps `__proto__` as data.
  const value = { ...fields };
  for (const field of Object.keys(value)) {
    extraction.field = field;
    value[field] = readField(extraction, value[field]);
  }
  return value;
}
