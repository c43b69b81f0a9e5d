// A library that wraps the package. It is compiled with its declarations, and never run.
import {
  type CheckedPath,
  type Get,
  get,
  getOrSetDefault,
  getOrThrow,
  has,
  hasValue,
  omit,
  type Path,
  type PathInput,
  type PathTo,
  pick,
  type SetValue,
  set,
  toPath,
  unset,
  update,
} from 'keytrail';
import { groupBy, map, mapValues, sortBy, sumBy } from 'keytrail/collection';

type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;
declare function is<Want>(): <Got>(
  got: Got,
  ...wrong: Same<Got, Want> extends true ? [] : [never]
) => void;

// Wrappers over a known type.
const prefs = { audio: { volume: 7 } };
type Prefs = typeof prefs;
export const pref = <const P extends PathInput>(path: CheckedPath<Prefs, P>) => get(prefs, path);
is<number>()(pref('audio.volume'));
export const need = <const P extends PathInput>(path: CheckedPath<Prefs, P>) =>
  getOrThrow(prefs, path);
export const save = <const P extends PathInput>(
  path: CheckedPath<Prefs, P>,
  value: SetValue<Prefs, P>,
) => void set(prefs, path, value);
export const saveKey = <K extends keyof Prefs>(key: K, value: Prefs[K]) =>
  void set(prefs, key, value);

// Generic components, with stored paths.
export const byKey = <T>(row: T, key: keyof T) => get(row, key);
export const cell = <T>(row: T, column: Path<T>) => get(row, column);
export const typedCell = <T, P extends Path<T>>(row: T, column: P): Get<T, P> => get(row, column);
export const label = <T>(row: T, column: PathTo<T, string>): string => get(row, column);
export const blank = <T>(row: T, column: PathTo<T, string>) => set(row, column, '');
// @ts-expect-error
export const mislabel = <T>(row: T, column: PathTo<T, number>): string => get(row, column);
export const total = <T>(rows: T[], column: PathTo<T, number>): number => sumBy(rows, column);
export const sorted = <T>(rows: T[], key: keyof T): T[] => sortBy(rows, key);
export const grouped = <T>(rows: T[], column: Path<T>) => groupBy(rows, column);
export const without = <T extends object, K extends keyof T>(row: T, key: K): Omit<T, K> =>
  omit(row, key);
export const only = <T extends object, K extends keyof T>(row: T, a: K): Pick<T, K> => pick(row, a);
export const flags = <K extends string>(all: Record<K, number>): Record<K, boolean> =>
  mapValues(all, (n) => n > 0);

// Generic roots: what `?.` takes, we take.
type Pet = { kind?: string; bins: Record<string, { size: number }> };
export const dynamic = <T>(row: T, path: string) => get(row, path);
export const oneKey = <T>(row: T, key: string) => get(row, [key]);
export const optional = <S extends Pet>(pet?: S): string | undefined => get(pet, 'kind');
export const inList = <S extends Pet>(pets: S[]): string | undefined => get(pets, '[0].kind');
export const inBox = <S extends Pet>(box: { pet?: S }): string | undefined => get(box, 'pet.kind');
export const frozen = <S extends Pet>(pet: Readonly<S>) => get(pet, 'kind');
export const usable = <S extends Pet>(pet: S, id: string) => get(pet, ['bins', id])?.size;
export const narrowed = <S extends Pet>(pet: S) => has(pet, 'bins.top') && get(pet, 'kind');
export const stripped = <S extends Pet>(pet: S) => omit(pet, 'kind').bins;
export class Shelf {
  tags: { main?: string } = {};
  lock = { pin: 1 };
  main() {
    return get(this, 'tags.main', 'none').length;
  }
  fill() {
    return getOrSetDefault(this, 'tags.main', 'x');
  }
  open() {
    // @ts-expect-error: a required key
    unset(this, 'lock.pin');
  }
}

// After a check.
declare const body: unknown, cart: { coupon?: { code?: string }; note: string | null };
if (has(body, 'pet.id') && has(body, 'pet.tag')) body.pet.tag;
if (has(body, 'pet.id')) get(body, 'owner.name');
if (has(cart, 'coupon.code')) unset(cart, 'coupon.code');
if (hasValue(cart, 'note')) set(cart, 'note', null);

// Keys that are numbers or enum members, and leaves that are branded.
enum Tier {
  Gold = 'gold',
  Iron = 'iron',
}
declare const site: { pages: { 404: string } },
  shop: { price: Record<Tier, number>; sale: Partial<Record<Tier, number>> };
set(site, 'pages.404', 'gone');
if (has(site, 'pages.404')) is<string>()(site.pages[404]);
is<{ 404: string }>()(pick(site.pages, 404));
update(shop, `price.${Tier.Gold}`, (price) => price + 1);
is<number | undefined>()(get(shop, `sale.${Tier.Gold}`));
// @ts-expect-error: it is gone
omit(shop.price, 'gold').gold;
// @ts-expect-error: a brand is no data
export const brand: Path<{ sku: string & { __brand: 'Sku' } }> = 'sku.__brand';
// @ts-expect-error: the whole-string key wins, and it holds a string
export const clash: PathTo<{ 'a.b': string; a: { b: number } }, number> = 'a.b';

// A string in a union is a primitive in the way, not a target.
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
declare const doc: { [key: string]: Json },
  mail: { to: string | string[] },
  ad: { to: string | { link: string } };
set(doc, 'items[0]', 1);
set(mail, 'to[0]', 'x');
set(ad, 'to.link', 'x');

// Lists of paths that are chosen at run time. (`get` with a dynamic path stays `unknown`.)
declare const brief: boolean,
  member: { name: string; mail: string },
  hidden: string[],
  stock: Record<string, number>,
  id: string;
is<string | undefined>()(pick(member, brief ? ['name'] : ['name', 'mail']).mail);
is<string | undefined>()(omit(member, brief ? [] : ['mail']).mail);
export const spread = { ...omit(member, hidden), ...pick(member, hidden) };
export const fewer: Record<string, number> = omit(stock, id);

// Loose arguments that lodash takes.
declare const loose: ReturnType<typeof JSON.parse>, maybe: string | undefined;
export const keys: string[] = toPath(maybe);
export const looseKeys: string[] = toPath(loose);
map(loose, (_value: unknown, name: string) => name);
