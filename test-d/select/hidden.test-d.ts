import { expectTypeOf } from 'expect-type';
import { removeAll, select } from 'keytrail/select';

declare class Failure extends Error {
  cause: { token: string; status: number };
  errors: { token: string }[];
}
declare class Incoming {
  get headers(): { authorization: string; host: string };
}
declare const entry: { err: Failure; req: Incoming; plain: Error };

// A key that is spelled out reaches a cause and a getter.
expectTypeOf(select(entry, 'err.cause.token')).toEqualTypeOf<string[]>();
expectTypeOf(select(entry, 'err.errors[*].token')).toEqualTypeOf<string[]>();
expectTypeOf(select(entry, 'req.headers.authorization')).toEqualTypeOf<string[]>();
expectTypeOf(select(entry, 'plain.cause.token')).toEqualTypeOf<unknown[]>();
expectTypeOf(removeAll(entry, 'err.cause.token').err.cause).toEqualTypeOf<{ status: number }>();
expectTypeOf(removeAll(entry, 'req.headers.authorization').req.headers).toEqualTypeOf<{
  host: string;
}>();

// What `**` may take from them is optional.
const safe = removeAll(entry, '**.token|authorization');
expectTypeOf(safe.err.cause.token).toEqualTypeOf<string | undefined>();
expectTypeOf(safe.err.errors.map(({ token }) => token)).toEqualTypeOf<(string | undefined)[]>();
expectTypeOf(safe.req.headers.authorization).toEqualTypeOf<string | undefined>();
