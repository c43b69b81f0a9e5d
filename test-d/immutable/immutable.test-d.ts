import { expectTypeOf } from 'expect-type';
import { assoc, remove, set, unset, update } from 'keytrail/immutable';

interface State {
  readonly iban: string;
  readonly log: readonly string[];
  readonly view?: { readonly zoom: number; readonly mode: 'a' | 'b' };
  readonly via: { by: 'air' } | { by: 'sea' };
}
declare const state: State;
declare const path: string;

expectTypeOf(set(state, 'iban', 'x')).toEqualTypeOf<State>();
set(state, 'log[0]', 'x');
set(state, path, 1);
// @ts-expect-error
set(state, 'iban', 1);
// @ts-expect-error
set(state, 'ibna', 'x');
// @ts-expect-error
set(state, 'via.by', 'sea');

expectTypeOf(update(state, 'view.zoom', (zoom) => (zoom ?? 1) * 2)).toEqualTypeOf<State>();
update(state, 'view.mode', () => 'b');
// @ts-expect-error
update(state, 'view.zoom', (zoom) => zoom);

expectTypeOf(unset(state, 'view')).toEqualTypeOf<State>();
expectTypeOf(remove(state, 'log[0]')).toEqualTypeOf<State>();
// @ts-expect-error
unset(state, 'iban');
// @ts-expect-error
remove(state, 'view.zoom');
// @ts-expect-error
remove(state, 'logs[0]');

declare const doc: { id: number; meta: { rev: number; tag?: string } };
expectTypeOf(assoc(doc, 'meta.rev', 'two')).toEqualTypeOf<{
  id: number;
  meta: { rev: string; tag?: string };
}>();
expectTypeOf(assoc(doc, 'meta.tag', 'x').meta).toEqualTypeOf<{ rev: number; tag: string }>();
expectTypeOf(assoc(doc, ['by', 0, 'name'], 'Ada').by).toEqualTypeOf<{ name: string }[]>();
expectTypeOf(assoc(doc, 'id.old', 1).id).toEqualTypeOf<{ old: number }>();
expectTypeOf(assoc(doc, 'constructor.name', 1).constructor).toEqualTypeOf<{ name: number }>();
expectTypeOf(assoc(doc, path, 1)).toBeUnknown();
declare const rich: {
  mode: 'a' | 'b';
  at: [1, 2];
  list: number[];
  by: Record<string, number>;
  opt?: { x: 1 };
};
expectTypeOf(assoc(rich, 'mode', 'a').mode).toEqualTypeOf<'a'>();
expectTypeOf(assoc(rich, 'at[1]', 'x').at).toEqualTypeOf<[1, string]>();
expectTypeOf(assoc(rich, 'list[0]', 'x').list).toEqualTypeOf<(number | string)[]>();
expectTypeOf(assoc(rich, 'by.ada', 'x').by.ada).toEqualTypeOf<string>();
expectTypeOf(assoc(rich, ['by', path], 'x').by).toEqualTypeOf<{ [key: string]: number | string }>();
expectTypeOf(assoc(rich, 'opt.y', true).opt).toEqualTypeOf<{ x: 1; y: boolean } | { y: boolean }>();
// @ts-expect-error
assoc(doc, 'meta.rev', 'two').meta.rev.toFixed();

// The copy would hold an array or an object in the place of the string.
// @ts-expect-error
set({ name: 'Ada' }, 'name[0]', 'E');
// @ts-expect-error
set({ name: 'Ada' }, 'name.length', 1);
// That also holds where a string, a branded string or a function is one member of a union.
declare const label: {
  text: string | null;
  id: string & { brand: 'id' };
  either: string | { length: 2 };
};
// @ts-expect-error
set(label, 'text.length', 1);
// @ts-expect-error
set(label, 'id.length', 1);
// @ts-expect-error
set(label, 'id.brand', 'id');
// @ts-expect-error
set(label, 'text.trim', () => '');
declare const price: { net: number };
// @ts-expect-error
set(price, 'net.toFixed', () => '');
