// Keys that are numbers or members of an enum, leaves that are branded, and primitives in unions.
import { expectTypeOf } from 'expect-type';
import { get, has, omit, type Path, type PathTo, pick, set, toPath, unset, update } from 'keytrail';
import { map } from 'keytrail/collection';
import * as copy from 'keytrail/immutable';
import * as ops from 'keytrail/ops';
import { select } from 'keytrail/select';

enum Tier {
  Gold = 'gold',
  Iron = 'iron',
}
enum Level {
  Low = 10,
  High = 20,
}
declare const site: { pages: { 404: string; 500?: string } };
declare const shop: {
  price: Record<Tier, number>;
  sale: Partial<Record<Tier, number>>;
  stock: Record<Level, boolean>;
  plain: { gold: 1 };
};

set(site, 'pages.404', 'gone');
unset(site, 'pages[500]');
// @ts-expect-error
set(site, 'pages.404', 404);
if (has(site, 'pages.404')) expectTypeOf(site.pages[404]).toEqualTypeOf<string>();
expectTypeOf(pick(site.pages, 404)).toEqualTypeOf<{ 404: string }>();
expectTypeOf(omit(site.pages, '500')).toEqualTypeOf<{ 404: string }>();
update(shop, `price.${Tier.Gold}`, (price) => price + 1);
ops.increment(shop, 'price.gold');
set(shop, 'stock[10]', true);
expectTypeOf(get(shop, `sale.${Tier.Gold}`)).toEqualTypeOf<number | undefined>();
expectTypeOf(get(shop, ['plain', Tier.Gold])).toEqualTypeOf<1>();
expectTypeOf(get(shop, ['stock', 20])).toEqualTypeOf<boolean>();
expectTypeOf(select(shop, 'price.gold|iron')).toEqualTypeOf<number[]>();
expectTypeOf(copy.assoc(shop.price, 'gold', 'free').gold).toEqualTypeOf<string>();
// @ts-expect-error
omit(shop.price, 'gold').gold;
// @ts-expect-error
get(shop, 'stock.30');
expectTypeOf<PathTo<typeof shop.price, number>>().toEqualTypeOf<'gold' | 'iron'>();

type Sku = string & { __brand: 'Sku' };
declare const item: { sku: Sku };
expectTypeOf<Path<typeof item>>().toEqualTypeOf<'sku'>();
expectTypeOf(pick(item, 'sku')).toEqualTypeOf<{ sku: Sku }>();
expectTypeOf(copy.assoc({}, 'sku', item.sku)).toEqualTypeOf<{ sku: Sku }>();
// @ts-expect-error
set(item, 'sku', 'plain');
// @ts-expect-error The whole-string key wins, and it holds a string.
export const clash: PathTo<{ 'a.b': string; a: { b: number } }, number> = 'a.b';

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
declare const doc: { [key: string]: Json };
declare const mail: { to: string | string[]; subject: string };
declare const ad: { to: string | { link: string; search: { name: string } } };
set(doc, 'items[0]', 1);
set(doc, ['items', 0, 'link'], null);
set(mail, 'to[0]', 'x');
set(ad, 'to.link', 'x');
set(ad, 'to.search.name', 'x');
copy.set(ad, 'to.link', 'x');
update(ad, 'to.link', (link) => link ?? '');
// @ts-expect-error
set(ad, 'to.link', 1);
// @ts-expect-error
set(mail, 'subject.length', 1);

// Lists of paths that are chosen at run time.
declare const brief: boolean;
declare const member: { name: string; mail: string; home: { city: string } };
declare const hidden: string[];
declare const stock: Record<string, number>;
declare const id: string;
expectTypeOf(pick(member, brief ? ['name'] : ['name', 'mail'])).toEqualTypeOf<{
  name: string;
  mail?: string;
}>();
expectTypeOf(omit(member, brief ? [] : ['mail']).mail).toEqualTypeOf<string | undefined>();
expectTypeOf({ ...omit(member, hidden), ...pick(member, hidden) }.home?.city).toEqualTypeOf<
  string | undefined
>();
expectTypeOf(omit(stock, id)).toEqualTypeOf<Record<string, number>>();

// Loose arguments that lodash's types take.
declare const loose: any;
declare const maybe: string | undefined;
expectTypeOf(toPath(maybe)).toEqualTypeOf<string[]>();
expectTypeOf(toPath(loose)).toEqualTypeOf<string[]>();
expectTypeOf(get(loose, id)).toBeUnknown();
expectTypeOf(map(loose, (_value: unknown, name: string) => name)).toEqualTypeOf<string[]>();
map(loose, (_value: unknown, index: number) => index);
