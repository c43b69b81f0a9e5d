import { expectTypeOf } from 'expect-type';
import { result } from 'keytrail';

declare const app: {
  user(): { name: string; age: () => number; pet?: () => { kind: 'cat' } };
  find: () => { id: number } | undefined;
  delay?: number | (() => number);
  title: string;
};
declare const path: string;

expectTypeOf(result(app, 'title')).toEqualTypeOf<string>();
expectTypeOf(result(app, 'user.name')).toEqualTypeOf<string>();
expectTypeOf(result(app, ['user', 'age'])).toEqualTypeOf<number>();
expectTypeOf(result(app, 'user.pet.kind')).toEqualTypeOf<'cat' | undefined>();
expectTypeOf(result(app, 'title.toUpperCase.length')).toEqualTypeOf<number>();
expectTypeOf(result(app, 'delay')).toEqualTypeOf<number | undefined>();
expectTypeOf(result(app, 'delay', 5)).toEqualTypeOf<number>();
expectTypeOf(result(app, 'delay', () => path)).toEqualTypeOf<number | string>();
expectTypeOf(result(app, 'find.id', 0)).toEqualTypeOf<number>();
// The default stands in for a missing property, not for what a call returns.
expectTypeOf(result(app, 'find', 0)).toEqualTypeOf<{ id: number } | undefined>();
expectTypeOf(result(app, path)).toBeUnknown();
expectTypeOf(result(null, 'a.b', () => path)).toEqualTypeOf<string>();
// @ts-expect-error
result(app, 'user.nam');
// @ts-expect-error The function is called, so its own members are out of reach.
result(app, 'user.length');
