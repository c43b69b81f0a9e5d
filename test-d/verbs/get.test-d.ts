import { expectTypeOf } from 'expect-type';
import { type Get, get } from 'keytrail';

declare const i: number;
declare const id: string;

// Unions
declare const parcel: {
  via: { by: 'air'; code: string } | { by: 'sea'; code: number } | { by: 'hand' };
};
expectTypeOf(get(parcel, 'via.code')).toEqualTypeOf<string | number | undefined>();
expectTypeOf(get(parcel, 'via.by')).toEqualTypeOf<'air' | 'sea' | 'hand'>();
expectTypeOf(get(parcel.via, 'code')).toEqualTypeOf<string | number | undefined>();
// @ts-expect-error
get(parcel, 'via.cod');
declare const mixed: { v: string | { n: number } | number[] | null };
expectTypeOf(get(mixed, 'v.n')).toEqualTypeOf<number | undefined>();
expectTypeOf(get(mixed, 'v.length')).toEqualTypeOf<number | undefined>();
expectTypeOf(get(mixed, 'v[0]')).toEqualTypeOf<string | number | undefined>();

// Optional parents and defaults
declare const car: { trailer?: { axles: number; note: string | null } };
expectTypeOf(get(car, 'trailer.axles')).toEqualTypeOf<number | undefined>();
expectTypeOf(get(car, 'trailer.axles', 0)).toEqualTypeOf<number>();
expectTypeOf(get(car, 'trailer.axles', null)).toEqualTypeOf<number | null>();
expectTypeOf(get(car, 'trailer.axles', undefined)).toEqualTypeOf<number | undefined>();
expectTypeOf(get(car, 'trailer.axles', id)).toEqualTypeOf<number | string>();
expectTypeOf(get(car, 'trailer.note', 'none')).toEqualTypeOf<string | null>();
declare const perhaps: number | undefined;
expectTypeOf(get(car, 'trailer.axles', perhaps)).toEqualTypeOf<number | undefined>();
// @ts-expect-error
get(car, 'trailer.axels');
// @ts-expect-error
get(car, 'trailer.axels', 0);
// @ts-expect-error
get(car, 'trailor.axles');
// @ts-expect-error
get(car, 'trailer.axles.more');
declare const settings: {
  mode?: 'a' | 'b';
  tags?: string[];
  pair?: [number, number];
  log?: { level: 'info' | 'warn' };
  on?: boolean;
  hook?: (code: number) => string;
  port: number;
};
expectTypeOf(get(settings, 'mode', 'a')).toEqualTypeOf<'a' | 'b'>();
expectTypeOf(get(settings, 'mode', 'c')).toEqualTypeOf<'a' | 'b' | 'c'>();
expectTypeOf(get(settings, 'tags', [])).toEqualTypeOf<string[]>();
expectTypeOf(get(settings, 'pair', [0, 0])).toEqualTypeOf<[number, number]>();
expectTypeOf(get(settings, 'log', { level: 'info' })).toEqualTypeOf<{ level: 'info' | 'warn' }>();
expectTypeOf(get(settings, 'on', false)).toEqualTypeOf<boolean>();
expectTypeOf(get(settings, 'hook', (code) => code.toFixed())).toEqualTypeOf<
  (code: number) => string
>();
expectTypeOf(get(settings, 'port', 'none')).toEqualTypeOf<number>();
declare const anything: unknown;
expectTypeOf(get(settings, 'mode', anything)).toBeUnknown();
// @ts-expect-error The wanted result type must not hide `undefined`.
export const axles: number = get(car, 'trailer.axles');

// Dictionaries
declare const zoo: { pens: Record<string, { size: number }> };
expectTypeOf(get(zoo, 'pens.north.size')).toEqualTypeOf<number | undefined>();
expectTypeOf(get(zoo, 'pens[7].size')).toEqualTypeOf<number | undefined>();
expectTypeOf(get(zoo, ['pens', 7, 'size'])).toEqualTypeOf<number | undefined>();
expectTypeOf(get(zoo.pens, 'north.size')).toEqualTypeOf<number | undefined>();
expectTypeOf(get(zoo, 'pens["a.b"].size')).toEqualTypeOf<number | undefined>();
// @ts-expect-error
get(zoo, 'pens.north.sise');
// @ts-expect-error
get(zoo.pens, 'north.sise');
declare const headers: { host: 'h'; [name: string]: string };
expectTypeOf(get(headers, 'host')).toEqualTypeOf<'h'>();
expectTypeOf(get(headers, 'other')).toEqualTypeOf<string | undefined>();
expectTypeOf(get(headers, 'db.host')).toEqualTypeOf<string | undefined>();
declare const attributes: { id: number; [name: `data-${string}`]: string };
expectTypeOf(get(attributes, 'data-x')).toEqualTypeOf<string | undefined>();
// @ts-expect-error
get(attributes, 'dat-x');
declare const codes: { 404: 'gone'; 500?: 'down'; '201'?: 'made' };
expectTypeOf(get(codes, '404')).toEqualTypeOf<'gone'>();
expectTypeOf(get(codes, 404)).toEqualTypeOf<'gone'>();
expectTypeOf(get(codes, '[500]')).toEqualTypeOf<'down' | undefined>();
expectTypeOf(get(codes, 201)).toEqualTypeOf<'made' | undefined>();
// @ts-expect-error
get(codes, 403);

// Arrays and tuples
declare const album: { tracks: { secs: number }[]; at: [number, string]; grid: boolean[][] };
expectTypeOf(get(album, 'tracks.0.secs')).toEqualTypeOf<number | undefined>();
expectTypeOf(get(album, `tracks[${i}].secs`)).toEqualTypeOf<number | undefined>();
expectTypeOf(get(album, ['tracks', 0, 'secs'])).toEqualTypeOf<number | undefined>();
expectTypeOf(get(album, ['tracks', '0', 'secs'])).toEqualTypeOf<number | undefined>();
expectTypeOf(get(album, 'at[1]')).toEqualTypeOf<string>();
expectTypeOf(get(album, ['at', 1])).toEqualTypeOf<string>();
expectTypeOf(get(album, 'at.length')).toEqualTypeOf<2>();
expectTypeOf(get(album, 'grid[1][2]')).toEqualTypeOf<boolean | undefined>();
expectTypeOf(get(album.grid, '[1][2]')).toEqualTypeOf<boolean | undefined>();
expectTypeOf(get(album, 'tracks.[0].secs')).toEqualTypeOf<number | undefined>();
// @ts-expect-error
get(album, 'tracks.secs');
// @ts-expect-error
get(album, 'at[2]');
// @ts-expect-error
get(album, ['at', 2]);
// @ts-expect-error
get(album, 'tracks[01]');
// @ts-expect-error
get(album, ['tracks', 0, 'sex']);
// @ts-expect-error
get(album, ['trucks', 0, 'secs']);
declare const open: readonly [string, number?, ...boolean[]];
expectTypeOf(get(open, 0)).toEqualTypeOf<string>();
expectTypeOf(get(open, '1')).toEqualTypeOf<number | undefined>();
expectTypeOf(get(open, '[5]')).toEqualTypeOf<boolean | undefined>();

// Keys that need quoting, and whole-string keys of the root
declare const hosts: { 'eu.west': { load: number }; m: { '': { v: 5 }; "it's": 1; 'a.b': 2 } };
expectTypeOf(get(hosts, '["eu.west"].load')).toEqualTypeOf<number>();
expectTypeOf(get(hosts, 'eu.west')).toEqualTypeOf<{ load: number }>();
expectTypeOf(get(hosts, 'm..v')).toEqualTypeOf<5>();
expectTypeOf(get(hosts, "m['it\\'s']")).toEqualTypeOf<1>();
// @ts-expect-error
get(hosts, 'eu.west.load');
// @ts-expect-error
get(hosts, 'm.a.b');
declare const both: { 'a.b': string; a: { b: number; c?: 1 }; 'a.c'?: 2; 'a]': 3; '': 4 };
expectTypeOf(get(both, 'a.b')).toEqualTypeOf<string>();
expectTypeOf(get(both, ['a', 'b'])).toEqualTypeOf<number>();
expectTypeOf(get(both, 'a.c')).toEqualTypeOf<1 | 2 | undefined>();
expectTypeOf(get(both, 'a]')).toEqualTypeOf<3>();
expectTypeOf(get(both, '')).toEqualTypeOf<4>();
expectTypeOf(get(both, [])).toEqualTypeOf<undefined>();
declare const tag: unique symbol;
declare const tagged: { [tag]: { n: number } };
expectTypeOf(get(tagged, tag)).toEqualTypeOf<{ n: number }>();
expectTypeOf(get(tagged, [tag, 'n'])).toEqualTypeOf<number>();
// @ts-expect-error
get(car, tag);

// Recursive and huge types
interface Folder {
  label: string;
  subs: Folder[];
}
declare const root: Folder;
expectTypeOf(get(root, 'subs[0].subs[1].label')).toEqualTypeOf<string | undefined>();
type Five<Text extends string> = `${Text}${Text}${Text}${Text}${Text}`;
declare const far: `${Five<Five<'subs[0].subs[1].'>>}label`;
expectTypeOf(get(root, far)).toEqualTypeOf<string | undefined>();
// @ts-expect-error
get(root, 'subs[0].lable');
type Ten<V> = Record<`k${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`, V>;
declare const huge: Ten<Ten<Ten<Ten<Ten<Ten<Ten<number>>>>>>>;
expectTypeOf(get(huge, 'k1.k2.k3.k4.k5.k6.k7')).toEqualTypeOf<number>();
// @ts-expect-error
get(huge, 'k1.k2.kx');

// Dynamic paths and holes
declare const names: string[];
declare const keys: readonly PropertyKey[];
expectTypeOf(get(album, id)).toBeUnknown();
expectTypeOf(get(zoo.pens, id)).toBeUnknown();
expectTypeOf(get(album, id, 1)).toBeUnknown();
expectTypeOf(get(album, names)).toBeUnknown();
expectTypeOf(get(album, keys)).toBeUnknown();
expectTypeOf(get(album, ['tracks', ...names])).toBeUnknown();
expectTypeOf(get(album.tracks, i)).toEqualTypeOf<{ secs: number } | undefined>();
expectTypeOf(get(album, `tracks.${i}.secs`)).toEqualTypeOf<number | undefined>();
expectTypeOf(get(album, `tracks[${id}].secs`)).toEqualTypeOf<number | undefined>();
expectTypeOf(get(album, ['at', i])).toEqualTypeOf<number | string | undefined>();
expectTypeOf(get(zoo, ['pens', id, 'size'])).toEqualTypeOf<number | undefined>();
expectTypeOf(get(zoo, `pens.${id}.size`)).toEqualTypeOf<number | undefined>();
expectTypeOf(get(zoo, `pens["${id}"].size`)).toEqualTypeOf<number | undefined>();
expectTypeOf(get(zoo, `pens.${id}`)).toEqualTypeOf<{ size: number } | undefined>();
expectTypeOf(get(zoo.pens, `${id}.size`)).toEqualTypeOf<number | undefined>();
expectTypeOf(get(car, `trailer.${id}`)).toBeUnknown();
expectTypeOf(get(car, ['trailer', id, 'x'])).toBeUnknown();
// @ts-expect-error
get(album, `tracks[${i}].sex`);
// @ts-expect-error
get(zoo, ['pens', id, 'sise']);
// @ts-expect-error
get(zoo, `pens.${id}.typo.size`);
declare const userId: string & { brand: 'user' };
declare const users: { byId: Record<typeof userId, { age: number }> };
expectTypeOf(get(users, ['byId', userId, 'age'])).toEqualTypeOf<number | undefined>();

// Unions of paths
declare const either: 'at[0]' | 'at[1]';
declare const oneWrong: 'at[0]' | 'at[2]';
declare const side: 'at' | 'grid';
declare const wrongSide: 'at' | 'grit';
expectTypeOf(get(album, either)).toEqualTypeOf<number | string>();
expectTypeOf(get(album, [side, 0])).toEqualTypeOf<number | boolean[] | undefined>();
// @ts-expect-error
get(album, oneWrong);
// @ts-expect-error
get(album, [wrongSide, 0]);

// Opaque types
declare const loose: { a: any; u: unknown; o: object; e: {}; n: number };
expectTypeOf(get(loose, 'a.x[0].y')).toBeAny();
expectTypeOf(get(loose, 'a.x', 1)).toBeAny();
expectTypeOf(get(loose, ['a', id])).toBeAny();
expectTypeOf(get(loose, 'u.x.y')).toBeUnknown();
expectTypeOf(get(loose, 'o.x')).toBeUnknown();
expectTypeOf(get(loose, 'e.x')).toBeUnknown();
expectTypeOf(get(loose.a, 'x.y')).toBeAny();
expectTypeOf(get(anything, 'x.y')).toBeUnknown();
// @ts-expect-error
get(loose, 'z.x');
expectTypeOf(get(null, 'a.b')).toEqualTypeOf<undefined>();
expectTypeOf(get(undefined, ['a', 0])).toEqualTypeOf<undefined>();
expectTypeOf(get(null, id)).toEqualTypeOf<undefined>();
expectTypeOf(get(null, 'a.b', i)).toEqualTypeOf<number>();
declare const maybeAlbum: typeof album | null;
expectTypeOf(get(maybeAlbum, 'at[0]')).toEqualTypeOf<number | undefined>();
// @ts-expect-error
get(maybeAlbum, 'att');

// Built-in members
declare const kit: {
  name: string;
  on: Date;
  map: Map<string, 1>;
  run: () => void;
  gone: undefined;
};
expectTypeOf(get(kit, 'name.length')).toEqualTypeOf<number>();
expectTypeOf(get(kit, 'name[0]')).toEqualTypeOf<string | undefined>();
expectTypeOf(get(kit, 'on.getTime')).toEqualTypeOf<() => number>();
expectTypeOf(get(kit, 'map.size')).toEqualTypeOf<number>();
expectTypeOf(get(kit, 'run.name')).toEqualTypeOf<string>();
expectTypeOf(get(kit, 'gone')).toEqualTypeOf<undefined>();
// @ts-expect-error
get(kit, 'map.entry');
// @ts-expect-error
get(kit, 'run.nam');
declare class Safe {
  private code: number;
  label: string;
}
declare const safe: Safe;
// @ts-expect-error
get(safe, 'code');

// The exported type
expectTypeOf<Get<typeof album, 'at[1]'>>().toEqualTypeOf<string>();
expectTypeOf<Get<typeof album, ['at', 0]>>().toEqualTypeOf<number>();
expectTypeOf<Get<typeof album, 'at[2]'>>().toBeNever();
expectTypeOf<Get<typeof album, 'trucks[0].secs'>>().toBeNever();
