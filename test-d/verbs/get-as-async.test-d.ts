import { expectTypeOf } from 'expect-type';
import { getAsAsync } from 'keytrail';

declare const json: unknown;
declare const config: { port: unknown };
declare const isNumber: (value: unknown) => value is number;
declare const text: {
  '~standard': {
    validate: (value: unknown) => Promise<{ value: string }>;
    types?: { output: string };
  };
};

expectTypeOf(getAsAsync(json, 'a.b', text)).toEqualTypeOf<Promise<string>>();
expectTypeOf(getAsAsync(config, 'port', isNumber)).toEqualTypeOf<Promise<number>>();
expectTypeOf(getAsAsync(json, 'a.b', text, null)).toEqualTypeOf<Promise<string | null>>();
// @ts-expect-error: no such key
getAsAsync(config, 'prot', isNumber);
