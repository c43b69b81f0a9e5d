import { expectTypeOf } from 'expect-type';
import { get, has, hasIn, hasValue, set } from 'keytrail';

declare const id: string;
declare const i: number;

type Car = { trailer?: { axles: number; note: string | null; lamp?: { on: boolean } } | null };
export function parents(car: Car) {
  if (has(car, 'trailer.axles')) expectTypeOf(car.trailer.axles).toEqualTypeOf<number>();
  else expectTypeOf(car).toEqualTypeOf<Car>();
  if (has(car, ['trailer', 'lamp', 'on'])) {
    expectTypeOf(car.trailer.lamp.on).toEqualTypeOf<boolean>();
    expectTypeOf(get(car, 'trailer.lamp.on')).toEqualTypeOf<boolean>();
  }
  if (has(car, 'trailer.note')) expectTypeOf(car.trailer.note).toEqualTypeOf<string | null>();
  if (hasValue(car, 'trailer.note')) expectTypeOf(car.trailer.note).toEqualTypeOf<string>();
  // @ts-expect-error
  has(car, 'trailer.axels');
  // @ts-expect-error
  hasIn(car, 'trailer.axels');
  // @ts-expect-error
  hasValue(car, 'trailer.axels');
}

export function keepsUndefined(note: { text: string | undefined }) {
  if (has(note, 'text')) expectTypeOf(note.text).toEqualTypeOf<string | undefined>();
  if (hasValue(note, 'text')) expectTypeOf(note.text).toEqualTypeOf<string>();
  else expectTypeOf(note.text).toEqualTypeOf<string | undefined>();
}

type Air = { by: 'air'; flight: { code: string } };
type Sea = { by: 'sea'; ship?: string };
export function unions(via: Air | Sea, parcel: { via: Air | Sea }, maybe: Air | null) {
  if (has(via, 'flight.code')) expectTypeOf(via).toEqualTypeOf<Air>();
  else expectTypeOf(via).toEqualTypeOf<Sea>();
  if (has(via, 'ship')) expectTypeOf(via.by).toEqualTypeOf<'sea'>();
  else expectTypeOf(via).toEqualTypeOf<Air | Sea>();
  if (has(via, 'by')) expectTypeOf(via.by).toEqualTypeOf<'air' | 'sea'>();
  else expectTypeOf(via).toEqualTypeOf<Air | Sea>();
  if (has(parcel, 'via.flight')) expectTypeOf(parcel.via.flight.code).toEqualTypeOf<string>();
  else expectTypeOf(parcel.via).toEqualTypeOf<Air | Sea>();
  if (has(maybe, 'by')) expectTypeOf(maybe).toEqualTypeOf<Air>();
  else expectTypeOf(maybe).toEqualTypeOf<null>();
}

export function severalPaths(via: Air | Sea, path: 'flight' | 'ship') {
  if (!has(via, path)) expectTypeOf(via).toEqualTypeOf<Air | Sea>();
  if (!has(via, [path])) expectTypeOf(via).toEqualTypeOf<Air | Sea>();
}

export function opaque(json: unknown, loose: any, wrapped: { body: unknown }, object: object) {
  if (has(json, 'a.b')) expectTypeOf(json.a.b).toBeUnknown();
  else expectTypeOf(json).toBeUnknown();
  if (hasValue(json, 'list[0].b')) expectTypeOf(json.list[0].b).toEqualTypeOf<{}>();
  if (has(wrapped, 'body.id')) expectTypeOf(wrapped.body.id).toBeUnknown();
  if (has(object, 'id')) expectTypeOf(object.id).toBeUnknown();
  else expectTypeOf(object).toEqualTypeOf<object>();
  if (has(loose, 'a.b')) expectTypeOf(loose.other).toBeAny();
  else expectTypeOf(loose).toBeAny();
}

export function opaqueByDynamicPath(json: unknown, some: {}) {
  if (!has(json, id)) expectTypeOf(json).toBeUnknown();
  if (!hasValue(json, [id, 'a'])) expectTypeOf(json).toBeUnknown();
  if (!has(json, [])) expectTypeOf(json).toBeUnknown();
  if (!has(some, id)) expectTypeOf(some).toEqualTypeOf<{}>();
}

export function collections(rows: { id: number }[], counts: Record<string, number>, pair: [1, 2]) {
  if (has(rows, '[0].id')) expectTypeOf(get(rows, '[0].id')).toEqualTypeOf<number>();
  else expectTypeOf(rows).toEqualTypeOf<{ id: number }[]>();
  if (has(counts, 'a')) expectTypeOf(get(counts, 'a')).toEqualTypeOf<number>();
  else expectTypeOf(counts).toEqualTypeOf<Record<string, number>>();
  if (!has(rows, i)) expectTypeOf(rows).toEqualTypeOf<{ id: number }[]>();
  if (!has(counts, id)) expectTypeOf(counts).toEqualTypeOf<Record<string, number>>();
  if (!has(counts, [id])) expectTypeOf(counts).toEqualTypeOf<Record<string, number>>();
  if (!has(pair, id)) expectTypeOf(pair).toEqualTypeOf<[1, 2]>();
}

declare class Circle {
  get area(): number;
  draw(): void;
}
export function inherited(circle: Circle, shape: Circle | Air) {
  if (!has(circle, 'area')) expectTypeOf(circle).toEqualTypeOf<Circle>();
  if (!has(shape, 'area')) expectTypeOf(shape).toEqualTypeOf<Circle | Air>();
  if (!has(shape, 'draw')) expectTypeOf(shape).toEqualTypeOf<Circle | Air>();
  if (!hasIn(shape, 'draw')) expectTypeOf(shape).toEqualTypeOf<Air>();
}

export function literals() {
  const inferred = { a: { b: 1 } };
  const constant = { a: 1 } as const;
  if (!has(inferred, 'a.b')) expectTypeOf(inferred.a.b).toEqualTypeOf<number>();
  if (!has(inferred, id)) expectTypeOf(inferred.a.b).toEqualTypeOf<number>();
  if (!has(constant, id)) expectTypeOf(constant.a).toEqualTypeOf<1>();
}

export function keepsReadonly(account: { readonly alias?: string; note?: string }) {
  if (hasValue(account, 'note')) set(account, 'note', 'x');
  if (hasValue(account, 'alias')) {
    // @ts-expect-error
    account.alias = 'x';
  }
}

export function afterwards(car: Car, via: Air | Sea) {
  if (has(car, 'trailer.axles')) car.trailer.axles++;
  if (has(via, 'by')) via.by.length;
  expectTypeOf(car).toEqualTypeOf<Car>();
  expectTypeOf(via).toEqualTypeOf<Air | Sea>();
}
