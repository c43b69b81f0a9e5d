import { expectTypeOf } from 'expect-type';
import { fromEnv, overlay } from 'keytrail';

interface Config {
  level: 'info' | 'debug';
  db: { host: string; pool: { max: number } };
  allow: string[];
  servers: { host: string; tags: string[] }[];
  via: { by: 'air'; code: string } | { by: 'hand' };
  limits: Record<string, { max: number }>;
  pages: { 404: string };
  tls?: { cert: string };
  note: string | null;
  since: Date;
  onError: (error: Error) => void;
}
declare const base: Config;
declare const env: Record<string, string | undefined>;
declare const json: unknown;
declare const loose: any;
declare const text: string;
declare const maybe: { level: 'debug' } | undefined;

// A layer is a deep part, and the result has the base's type.
expectTypeOf(overlay(base)).toEqualTypeOf<Config>();
expectTypeOf(overlay(base, { db: { pool: { max: 1 } } }, undefined, maybe)).toEqualTypeOf<Config>();
expectTypeOf(overlay(base, ...[maybe, maybe].slice())).toEqualTypeOf<Config>();
overlay(base, base, {}, { level: 'debug', note: null, tls: undefined, since: new Date() });
overlay(base, { allow: ['a'], servers: [{ host: 'a', tags: ['b'] }] }, { allow: [] });
overlay(base, { limits: { api: { max: 1 } }, pages: { 404: 'gone' } }, { pages: { '404': '' } });
overlay(base, { via: { by: 'air', code: 'LH4' } }, { via: { code: 'LH5' } });
overlay(base, { onError: (error) => expectTypeOf(error).toEqualTypeOf<Error>() });
overlay(base, {} as Partial<Config>, text ? { level: 'info' } : {});

// @ts-expect-error: no such key
overlay(base, { levle: 'info' });
// @ts-expect-error: no such key
overlay(base, {}, { db: { host: '', pool: { mxa: 1 } } });
// @ts-expect-error: no such key, also beside a layer that is unknown
overlay(base, json, { db: { hots: '' } });
const stored = { db: { host: '', prot: 1 } };
// @ts-expect-error: no such key, also in a variable
overlay(base, stored);
const storedList = { servers: [{ host: '', tags: [], prot: 1 }] };
// @ts-expect-error: no such key, also in an element
overlay(base, storedList);
// @ts-expect-error: not one of the levels
overlay(base, { level: 'loud' });
// @ts-expect-error: any text is not one of the levels
overlay(base, { level: text });
// @ts-expect-error: an array replaces, so its elements must be whole
overlay(base, { servers: [{ host: 'a' }] });
// @ts-expect-error: a discriminant cannot change alone
overlay(base, { via: { by: 'air' } });
// @ts-expect-error: a date is replaced whole
overlay(base, { since: {} });
// @ts-expect-error: null would replace the object
overlay(base, { db: null });
// @ts-expect-error: null would replace the base
overlay(base, null);

expectTypeOf(overlay(base, json)).toEqualTypeOf<unknown>();
expectTypeOf(overlay(base, loose, json, fromEnv(base, env))).toEqualTypeOf<unknown>();
expectTypeOf(overlay(base, loose)).toEqualTypeOf<Config>();
expectTypeOf(overlay(json, { a: 1 })).toEqualTypeOf<unknown>();

declare const parsed: Record<string, unknown>;
expectTypeOf(overlay(base, parsed)).toEqualTypeOf<unknown>();
expectTypeOf(overlay(base, {} as object)).toEqualTypeOf<unknown>();
expectTypeOf(overlay(base, {})).toEqualTypeOf<Config>();
expectTypeOf(overlay(parsed, parsed)).toEqualTypeOf<Record<string, unknown>>();
// @ts-expect-error: a dictionary may hold any key
overlay(base, { db: parsed });

type Json = string | number | null | Json[] | { [key: string]: Json };
type Tree = { name: string; children: Tree[]; next?: Tree };
declare const nested: { tree: Tree; extra: Json };
overlay(nested, { tree: { next: { children: [{ name: '', children: [] }] } } }, nested);
overlay(nested, { extra: { a: [1, { b: null }] } }, fromEnv(nested, env));

// Any text may arrive from the environment.
const config = overlay(base, loose, { level: 'debug' }, fromEnv(base, env, { prefix: 'APP_' }));
expectTypeOf(config.level).toEqualTypeOf<string>();
expectTypeOf(config.db).toEqualTypeOf<Config['db']>();
expectTypeOf(config.allow).toEqualTypeOf<string[]>();
expectTypeOf(config.servers).toEqualTypeOf<unknown[]>();
expectTypeOf(config.note).toEqualTypeOf<string | null>();
expectTypeOf(config.tls?.cert).toEqualTypeOf<string | undefined>();
expectTypeOf(config.since).toEqualTypeOf<Date | string>();
expectTypeOf(config.onError).toEqualTypeOf<Config['onError']>();
expectTypeOf(fromEnv(base, env).db?.pool?.max).toEqualTypeOf<number | undefined>();
expectTypeOf(overlay(base, text ? fromEnv(base, env) : undefined).level).toEqualTypeOf<string>();
expectTypeOf(overlay(base, { ...fromEnv(base, env) }).level).toEqualTypeOf<string>();

const plain = { port: 1, on: false, hosts: ['a'] };
expectTypeOf(overlay(plain, fromEnv(plain, env))).toEqualTypeOf<typeof plain>();

const fixed = { port: 1, on: false, hosts: ['a'], pair: [1, 'a'] } as const;
expectTypeOf(overlay(fixed, fromEnv(fixed, env))).toEqualTypeOf<{
  readonly port: number;
  readonly on: boolean;
  readonly hosts: readonly string[];
  readonly pair: readonly unknown[];
}>();
// @ts-expect-error: the result would not have the base's type
overlay(fixed, { port: 2 });

// Where the base may hold no number, nothing says that the text is one.
declare const sparse: { ttl: number | null; port?: number; tls?: { port: number; days: number } };
const filled = overlay(sparse, fromEnv(sparse, env, { names: { TLS: 'tls.port' } }));
expectTypeOf(filled.ttl).toEqualTypeOf<number | string | null>();
expectTypeOf(filled.port).toEqualTypeOf<number | string | undefined>();
expectTypeOf(filled.tls?.port).toEqualTypeOf<number | string | undefined>();
expectTypeOf(filled.tls?.days).toEqualTypeOf<number | undefined>();

const named = fromEnv(base, env, { names: { MAX: 'db.pool.max', HOST: ['db', 'host'], X: text } });
expectTypeOf(overlay(base, named).db.pool.max).toEqualTypeOf<number>();
// @ts-expect-error: no such path
fromEnv(base, env, { names: { MAX: 'db.pool.mxa' } });
// @ts-expect-error: not a leaf
fromEnv(base, env, { names: { POOL: 'db.pool' } });
// @ts-expect-error: no such choice
fromEnv(base, env, { unknown: 'warn' });
// @ts-expect-error: the layer is of another base
overlay(plain, fromEnv({ port: 'text' }, env));

export function withDefaults<T extends object>(defaults: T, given?: Partial<T>): T {
  return overlay(defaults, given, defaults);
}
export function louder<T extends Config>(defaults: T, file: unknown): T {
  // @ts-expect-error: no such key
  overlay(defaults, { levle: 'debug' });
  expectTypeOf(overlay(defaults, file)).toEqualTypeOf<unknown>();
  return overlay(defaults, { db: { host: 'far' } });
}
export function boxed<Value>(one: Value, other: Value): { held: Value } {
  return overlay({ held: one }, { held: other });
}
export function load<T extends Config>(defaults: T) {
  const loaded = overlay(defaults, fromEnv(defaults, env, { names: { HOST: 'db.host' } }));
  loaded.db.host.trim();
  // @ts-expect-error: any text may have arrived
  loaded satisfies T;
  return loaded;
}
expectTypeOf(load(base).level).toEqualTypeOf<string>();
export function loadAny<T extends object>(defaults: T, given: Partial<T>) {
  return overlay(defaults, given, fromEnv(defaults, env));
}
expectTypeOf(loadAny(base, {}).level).toEqualTypeOf<string>();
