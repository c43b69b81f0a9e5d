import { expectTypeOf } from 'expect-type';
import * as helpers from 'keytrail/helpers';

const { defaults } = helpers;
declare const options: { url: string; method?: 'GET' | 'POST'; body?: string };
declare const extra: { body?: number; tag?: string };
declare const maybe: { tag: string } | undefined;
declare const counts: Record<string, number>;
declare const layers: { tag: string }[];

expectTypeOf(defaults(options, { method: 'GET' as const, retries: 2 })).toEqualTypeOf<{
  url: string;
  method: 'GET' | 'POST';
  body?: string;
  retries: number;
}>();
expectTypeOf(defaults(options, { method: 'GET' }).method).toEqualTypeOf<'GET' | 'POST'>();
expectTypeOf(defaults(options, { url: 1 }).url).toEqualTypeOf<string>();
expectTypeOf(defaults(options, extra).body).toEqualTypeOf<string | number | undefined>();
expectTypeOf(defaults(options, extra, { tag: 0 }).tag).toEqualTypeOf<string | number>();
expectTypeOf(defaults({ a: undefined, b: null }, { a: 1, b: 1 })).toEqualTypeOf<{
  a: number;
  b: null;
}>();
expectTypeOf(defaults(counts, { total: false }).total).toEqualTypeOf<number | boolean>();
expectTypeOf(defaults(options, ...layers).tag).toEqualTypeOf<string | undefined>();
expectTypeOf(defaults(options, null)).toEqualTypeOf<typeof options>();
expectTypeOf(defaults(options, maybe).tag).toEqualTypeOf<string | undefined>();
// @ts-expect-error
defaults(options, 5);

expectTypeOf(['6', '08'].map(helpers.parseInt)).toEqualTypeOf<number[]>();
expectTypeOf(helpers.endsWith(null, 3)).toEqualTypeOf<boolean>();
expectTypeOf(helpers.unescape(helpers.escape(undefined))).toEqualTypeOf<string>();
// @ts-expect-error
helpers.parseInt('10', '2');
// @ts-expect-error
helpers.endsWith('text');
