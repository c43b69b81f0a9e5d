// Without `strictNullChecks`, `unknown` fits a type whose keys are all optional. Every entry point
// must still check paths into such a type.
import * as k from 'keytrail';
import { createCell } from 'keytrail/cell';
import * as c from 'keytrail/collection';
import { compile } from 'keytrail/compile';
import * as fp from 'keytrail/fp';
import { defaults, keepIndexed, memoize } from 'keytrail/helpers';
import * as copying from 'keytrail/immutable';
import * as ops from 'keytrail/ops';
import { removeAll, select, updateAll } from 'keytrail/select';

export interface Options {
  name?: string;
  retry?: { on?: string[]; times?: number };
  run?: () => number;
}
declare const options: Options;
declare const all: Options[];
// biome-ignore lint/suspicious/noExplicitAny: `unknown` fits this type too
declare const totals: Record<string, any>;

/** Refuses `any` and `unknown`, and a value of another type. */
declare function is<Expected>(): <Actual extends Expected>(
  value: Actual & (0 extends 1 & Actual ? never : unknown),
) => void;

// keytrail
is<string>()(k.get(options, 'retry.on[0]'));
is<string>()(k.get(options, ['retry', 'on', 0]));
is<number>()(k.get(options, 'retry.times', 3));
is<number>()(k.getOrThrow(options, 'retry.times'));
is<number>()(k.result(options, 'run'));
is<number>()(k.invoke(options, 'run'));
is<string>()(k.at(options, 'name')[0]);
is<number>()(k.pick(options, 'retry.times').retry.times);
is<string[]>()(all.map(k.property('name')));
export const entry = <T extends { n: number }>(byId: Record<string, T>) => k.get(byId, 'a.n');
export const named = <T extends Options>(some: T): string => k.get(some, 'name');
k.trySet(options, 'retry.on[0]', 'x');
// @ts-expect-error
k.get(options, 'nmae');
// @ts-expect-error
k.get(options, 'rtery.times');
// @ts-expect-error
k.get(options, ['rtery', 'times']);
// @ts-expect-error
k.has(options, 'retry.tmies');
// @ts-expect-error
k.set(options, 'nmae', 'x');
// @ts-expect-error
k.set(options, 'name', 1);
// @ts-expect-error
k.set(options, 'retry', { times: 'often' });
// @ts-expect-error
k.update(options, 'retry.times', String);
// @ts-expect-error
k.trySet(options, 'retry', { times: 'often' }, { merge: true });
// @ts-expect-error
k.unset(options, 'nmae');
// @ts-expect-error
k.pick(options, 'nmae');
// @ts-expect-error
k.omit(options, 'name').name;
// @ts-expect-error
k.omit(options, 'retry.times').retry.times;
// @ts-expect-error
all.map(k.property('nmae'));
// @ts-expect-error
export const stored: k.Path<Options> = 'nmae';
// @ts-expect-error
export const storedBelow: k.PathTo<Options, string> = 'retry.times';
// @ts-expect-error
export const generic = <T extends Options>(some: T) => k.get(some, 'nmae');

export function checked(json: unknown) {
  if (k.has(json, 'user.id')) k.get(json, 'user.name');
  // @ts-expect-error
  if (k.has(options, 'retry.times')) k.get(options, 'retry.tmies');
}

// keytrail/immutable
is<Options>()(copying.set(options, 'retry.times', 1));
is<number>()(copying.assoc(options, 'more.size', 1).more.size);
// @ts-expect-error
copying.set(options, 'retry.times', 'often');
// @ts-expect-error
copying.unset(options, 'nmae');

// keytrail/select
is<string[]>()(select(options, 'retry.on[*]'));
// @ts-expect-error
select(options, 'rtery.on[*]');
// @ts-expect-error
updateAll(options, 'retry.on[*]', () => 1);
// @ts-expect-error
removeAll(all, '[*].name')[0].name;

// keytrail/ops
is<string>()(ops.pop(options, 'retry.on'));
// @ts-expect-error
ops.push(options, 'retry.on', 1);
// @ts-expect-error
ops.increment(options, 'name');
// @ts-expect-error
ops.merge(options, 'retry', { times: 'often' });
// @ts-expect-error
ops.pickFrom(options, 'retry', 'tmies');

// keytrail/collection
is<number[]>()(c.map(all, 'retry.times'));
is<Record<string, number>>()(c.mapValues(totals, (value) => value * 2));
is<number>()(c.sumBy(all, 'retry.times'));
is<Options[]>()(c.filter(all, { name: 'a' }));
// @ts-expect-error
c.sortBy(all, 'nmae');
// @ts-expect-error
c.filter(all, { name: 1 });
// @ts-expect-error
c.sumBy(all, 'retry');
// @ts-expect-error
c.pickBy(options, Boolean).nmae;

// keytrail/fp
is<number>()(fp.pipe(options, fp.get('retry.times')));
is<string[]>()(fp.pipe(all, fp.sortBy('name'), fp.map('name')));
is<string>()(fp.pipe(options, fp.renameFields({ name: 'title', retry: 'again' })).title);
// @ts-expect-error
fp.pipe(options, fp.get('nmae'));
// @ts-expect-error
fp.get('nmae')(options);
// @ts-expect-error
fp.pipe(options, fp.set('name', 1));
// @ts-expect-error
fp.pipe(options, fp.omit('name')).name;

// keytrail/cell
const cell = createCell(options);
is<number>()(cell.get('retry.times'));
// @ts-expect-error
cell.get('nmae');
// @ts-expect-error
cell.set('retry.times', 'often');

// keytrail/helpers
is<string>()(defaults(options, { name: 'a' }).name);
is<string[]>()(keepIndexed(all, 'name'));
// @ts-expect-error
memoize((some: Options) => some, 'nmae');

// keytrail/compile
is<number>()(compile('retry.times').get(options));
// @ts-expect-error
compile('nmae').get(options);
// @ts-expect-error
compile('name').set(options, 1);
