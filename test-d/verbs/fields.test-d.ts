import { expectTypeOf } from 'expect-type';
import { type CheckedPath, extract, type PathError, type PathTo, tryExtract } from 'keytrail';

interface Ticket {
  number: number;
  milestone: { title: string } | null;
  labels: { name: string }[];
}
declare const ticket: Ticket;
declare const json: unknown;
declare const loose: any;
declare const text: string;
declare const index: number;
declare const isNumber: (value: unknown) => value is number;
declare const isText: (value: unknown) => value is string;
declare const texts: {
  '~standard': { validate: (value: unknown) => { value: string[] }; types?: { output: string[] } };
};

expectTypeOf(
  extract(json, {
    id: ['number', isNumber],
    byKeys: [['labels', 0, 'name'], isText],
    byIndex: [`labels[${index}].name`, isText],
    milestone: ['milestone.title', isText, null],
    fitting: ['milestone.title', isText, 'none'],
    absent: ['milestone.title', isText, undefined],
    topics: ['topics', texts, []],
    names: ['labels[*].name', isText],
    orEmpty: ['labels[*].name', isText, []],
    orNull: ['labels[*].name', isText, null],
    either: [text, isText],
    raw: 'a.b',
    all: 'a[*].b',
  }),
).toEqualTypeOf<{
  id: number;
  byKeys: string;
  byIndex: string;
  milestone: string | null;
  fitting: string;
  absent: string | undefined;
  topics: string[];
  names: string[];
  orEmpty: string[];
  orNull: string[] | null;
  either: string | string[];
  raw: unknown;
  all: unknown[];
}>();

expectTypeOf(
  extract(ticket, { id: 'number', title: 'milestone.title', names: 'labels[*].name', any: text }),
).toEqualTypeOf<{ id: number; title: string | undefined; names: string[]; any: unknown }>();
expectTypeOf(extract(loose, { id: ['a.b', isNumber] })).toEqualTypeOf<{ id: number }>();

const stored = { id: ['number', isNumber], names: ['labels[*].name', isText, []] } as const;
expectTypeOf(extract(ticket, stored).id).toEqualTypeOf<number>();
extract(ticket, stored).names.map((name) => name.trim());

expectTypeOf(
  extract(json, {
    on: ['on', (value): value is boolean => value === !!value],
    id: ['id', isNumber],
  }),
).toEqualTypeOf<{ on: boolean; id: number }>();

// @ts-expect-error: no such path
extract(ticket, { id: 'nubmer' });
// @ts-expect-error: no such path
extract(ticket, { title: ['milestone.titel', isText, null] });
// @ts-expect-error: no such path
extract(ticket, { title: [['milestone', 'titel'], isText] });
// @ts-expect-error: no such selector
tryExtract(ticket, { names: ['labels[*].nmae', isText] });
// @ts-expect-error: an array of keys needs a check after it
extract(json, { title: ['milestone', 'title'] });
// @ts-expect-error: a field in brackets needs a check
extract(json, { id: ['number'] });
// @ts-expect-error: a check needs a path
extract(json, { id: isNumber });
// @ts-expect-error: a plain test is no type guard
extract(json, { id: ['number', () => true] });

const tried = tryExtract(ticket, { id: ['number', isNumber] });
if (tried.issues) expectTypeOf(tried.issues.map(({ field }) => field)).toEqualTypeOf<string[]>();
else expectTypeOf(tried.value).toEqualTypeOf<{ id: number }>();

declare const error: PathError;
expectTypeOf(error.issues?.[0]?.field).toEqualTypeOf<string | undefined>();

export function summary<T extends Ticket>(data: T) {
  // @ts-expect-error: no such path
  extract(data, { id: 'nubmer' });
  const got = extract(data, { id: 'number', names: 'labels[*].name', n: ['number', isNumber] });
  got.id.toFixed();
  got.n.toFixed();
  got.names.map((name) => name.trim());
  return got;
}
expectTypeOf(summary(ticket)).toEqualTypeOf<{ id: number; names: string[]; n: number }>();

export function titled<T>(data: T, path: PathTo<T, string>): string {
  return extract(data, { title: path }).title + extract(data, { title: [path, isText] }).title;
}
export function wrapped<T, const P extends string>(data: T, path: CheckedPath<T, P>) {
  return extract(data, { found: path });
}
expectTypeOf(wrapped(ticket, 'number')).toEqualTypeOf<{ found: number }>();
