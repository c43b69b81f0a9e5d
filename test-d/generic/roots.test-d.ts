import { expectTypeOf } from 'expect-type';
import {
  at,
  type CheckedPath,
  type Get,
  get,
  has,
  omit,
  type Path,
  type PathInput,
  pick,
  type SetValue,
  set,
  update,
} from 'keytrail';

export function revision<T extends { meta: { rev: number } }>(doc: T): number {
  // @ts-expect-error
  get(doc, 'meta.ref');
  // @ts-expect-error
  const _text: string = get(doc, 'meta.rev');
  const _byKeys: number = get(doc, ['meta', 'rev']);
  return get(doc, 'meta.rev');
}

export function firstTag<T extends { meta?: { tags: string[] } }>(doc: T): string | undefined {
  // @ts-expect-error
  const _sure: string = get(doc, 'meta.tags[0]');
  const _withDefault: string = get(doc, 'meta.tags[0]', '');
  return get(doc, 'meta.tags[0]');
}

export function body<V>(reply: { body: { data: V } }): V {
  return get(reply, 'body.data');
}

export function items<V>(reply: { body?: { items: V[] } }, fallback: V): V | undefined {
  const _withDefault: V = get(reply, 'body.items[0]', fallback);
  return get(reply, 'body.items[0]');
}

export function innerId<T extends { id: number }>(reply: { body: T }): number {
  // @ts-expect-error
  get(reply, 'body.di');
  return get(reply, 'body.id');
}

export function store<V>(reply: { body: { data: V } }, data: V): void {
  set(reply, 'body.data', data);
  // @ts-expect-error
  set(reply, 'body.data', 1);
}

export function bump<T extends { meta: { rev: number; readonly id: string } }>(doc: T): T {
  // @ts-expect-error
  set(doc, 'meta.rev', 'one');
  // @ts-expect-error
  set(doc, 'meta.id', 'x');
  has(doc, 'meta.rev');
  update(doc, 'meta.rev', (rev) => rev + 1);
  return set(doc, 'meta.rev', 1);
}

export function dynamic<T>(object: T, path: string, keys: string[]): unknown {
  set(object, path, 1);
  update(object, keys, () => 1);
  return get(object, path);
}

export function byKey<T, Key extends keyof T>(object: T, key: Key): Get<T, Key> {
  return get(object, key);
}

export function byStoredPath<P extends Path<Config>, Wrong extends 'db.port' | 'db.prot'>(
  path: P,
  wrong: Wrong,
): Get<Config, P> {
  // @ts-expect-error
  get(config, wrong);
  return get(config, path);
}

export function summary<T extends { meta: { rev: number } }>(doc: T): number {
  pick(doc, ['meta.rev']);
  omit(doc, 'meta.rev');
  // @ts-expect-error
  pick(doc, ['meta.ref']);
  return at(doc, ['meta.rev'])[0];
}

export class Counter {
  state = { count: 0 };
  reset(): number {
    set(this, 'state.count', 0);
    return get(this, 'state.count');
  }
}

const read = <T, P extends string>(object: T, path: CheckedPath<T, P>): Get<T, P> =>
  get(object, path);
const write = <T, const P extends PathInput>(
  object: T,
  path: CheckedPath<T, P>,
  value: SetValue<T, P>,
): T => set(object, path, value);

interface Config {
  db: { port: number; readonly host: string };
}
declare const config: Config;
const setting = <const P extends PathInput>(path: CheckedPath<Config, P>): Get<Config, P> =>
  get(config, path);

expectTypeOf(read(config, 'db.port')).toEqualTypeOf<number>();
expectTypeOf(setting(['db', 'host'])).toEqualTypeOf<string>();
write(config, 'db.port', 1);
// @ts-expect-error
read(config, 'db.prot');
// @ts-expect-error
setting('db.prot');
// @ts-expect-error
write(config, 'db.port', '1');
// @ts-expect-error
write(config, 'db.host', 'x');

// As on a known root, a key that is chosen at run time may be missing from a pick.
export function chosen<T extends { name: string; mail: string }>(
  member: T,
  brief: boolean,
  key: 'name' | 'mail',
) {
  const sure: Pick<T, 'name'> = pick(member, brief ? ['name'] : ['name', 'mail']);
  const some: Partial<Pick<T, 'name' | 'mail'>> = pick(member, [key]);
  // @ts-expect-error
  pick(member, brief ? ['name'] : ['name', 'mail']).mail.length;
  // @ts-expect-error
  pick(member, key).mail.length;
  return [sure, some];
}
