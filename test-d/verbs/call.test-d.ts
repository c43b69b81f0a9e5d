import { expectTypeOf } from 'expect-type';
import { invoke, matchesProperty, method, methodOf, property, propertyOf } from 'keytrail';

interface Row {
  id: number;
  state: 'open' | 'closed';
  owner: { name: string; age: number; greet(name: string, loud?: boolean): string };
  hook?: { run: (mode: 'dry' | 'wet') => number };
  tags: string[];
}
declare const row: Row;
declare const rows: Row[];
declare const path: string;

expectTypeOf(invoke(row, 'owner.greet', 'Ada')).toEqualTypeOf<string>();
expectTypeOf(invoke(row, ['hook', 'run'], 'dry')).toEqualTypeOf<number | undefined>();
expectTypeOf(invoke(row, 'tags.slice', 1, 3)).toEqualTypeOf<string[]>();
expectTypeOf(invoke(row, 'owner.name.split', ',')).toEqualTypeOf<string[]>();
expectTypeOf(invoke(row, path, 1, 2)).toBeUnknown();
// @ts-expect-error
invoke(row, 'owner.greet');
// @ts-expect-error
invoke(row, 'owner.greet', 1);
// @ts-expect-error
invoke(row, 'owner.gret', 'Ada');
// @ts-expect-error
invoke(row, 'owner.name');

expectTypeOf(rows.map(property('owner.name'))).toEqualTypeOf<string[]>();
expectTypeOf(rows.map(property(['tags', 0]))).toEqualTypeOf<(string | undefined)[]>();
expectTypeOf(rows.map(property(path))).toEqualTypeOf<unknown[]>();
// @ts-expect-error
rows.map(property('owner.nam'));
const name = property('owner.name');
expectTypeOf(name(row)).toEqualTypeOf<string>();
expectTypeOf(name({ owner: { name: 1 } })).toEqualTypeOf<number>();
expectTypeOf(rows.map(name)).toEqualTypeOf<string[]>();
// @ts-expect-error
name({ owner: { id: 1 } });
// @ts-expect-error
[{ id: 1 }].map(name);

expectTypeOf(propertyOf(row)('hook.run')).toEqualTypeOf<
  ((mode: 'dry' | 'wet') => number) | undefined
>();
expectTypeOf((['id', 'owner.age'] as const).map(propertyOf(row))).toEqualTypeOf<number[]>();
// @ts-expect-error
propertyOf(row)('hook.ran');

expectTypeOf(rows.map(method('hook.run', 'dry'))).toEqualTypeOf<(number | undefined)[]>();
// @ts-expect-error
rows.map(method('hook.run', 'damp'));
// @ts-expect-error
rows.map(method('hook.ran', 'dry'));
// @ts-expect-error
rows.map(method('id'));
const run = method('hook.run', 'dry');
expectTypeOf(run(row)).toEqualTypeOf<number | undefined>();
// @ts-expect-error
method('hook.run', 1)(row);

expectTypeOf(methodOf(row, 'Ada')('owner.greet')).toEqualTypeOf<string>();
expectTypeOf(methodOf(row, 'dry')('hook.run')).toEqualTypeOf<number | undefined>();
// @ts-expect-error
methodOf(row, 1)('owner.greet');
// @ts-expect-error
methodOf(row, 'Ada')('owner.gret');

expectTypeOf(rows.filter(matchesProperty('state', 'open'))).toEqualTypeOf<Row[]>();
rows.find(matchesProperty('owner', { name: 'Ada' }));
rows.some(matchesProperty('tags', ['a']));
// @ts-expect-error
rows.filter(matchesProperty('state', 'opened'));
// @ts-expect-error
rows.filter(matchesProperty('stat', 'open'));
const isOpen = matchesProperty('state', 'open');
expectTypeOf(isOpen(row)).toEqualTypeOf<boolean>();
// @ts-expect-error
isOpen({ state: 1 });
