import { expectTypeOf } from 'expect-type';
import * as f from 'keytrail/fp';
import { pipe } from 'keytrail/fp';

declare const box: { width: number; height: number };
declare const nested: { a: { b: number; kind: 'leaf' } };
declare const sparse: { id: number; note?: string; meta?: { at: string } };
declare const post: { tags: string | string[] };
declare const shape: { kind: 'circle'; radius: number } | { kind: 'square'; side: number };
declare const users: { id: number; role: 'admin' | 'guest'; profile: { name: string } }[];
declare const plugin: { hooks: { start?: () => void }; offset: number };
declare const path: string;
declare const anything: any;
declare const isString: (value: unknown) => value is string;
declare const camelCase: (text: string) => string;
type Box = typeof box;
type Area = { width: number; height: number; area: number };

// Every way of spreading the arguments over calls.
const area = ({ width, height }: Box) => width * height;
const isWide = ({ width }: Box) => width > 1;
type PerhapsArea = { width: number; height: number; area?: number };
expectTypeOf(f.setFieldWhen('area', area, isWide, box)).toEqualTypeOf<PerhapsArea>();
expectTypeOf(f.setFieldWhen('area', area, isWide)(box)).toEqualTypeOf<PerhapsArea>();
expectTypeOf(f.setFieldWhen('area', area)(isWide, box)).toEqualTypeOf<PerhapsArea>();
expectTypeOf(f.setFieldWhen('area', area)(isWide)(box)).toEqualTypeOf<PerhapsArea>();
expectTypeOf(f.setFieldWhen('area')(area, isWide, box)).toEqualTypeOf<PerhapsArea>();
expectTypeOf(f.setFieldWhen('area')(area, isWide)(box)).toEqualTypeOf<PerhapsArea>();
expectTypeOf(f.setFieldWhen('area')(area)(isWide, box)).toEqualTypeOf<PerhapsArea>();
expectTypeOf(f.setFieldWhen('area')(area)(isWide)(box)).toEqualTypeOf<PerhapsArea>();
expectTypeOf(
  pipe(
    box,
    f.setField('area')((each) => each.width),
  ),
).toEqualTypeOf<Area>();
expectTypeOf([box].map(f.setField('area', (each) => each.width))).toEqualTypeOf<Area[]>();
// @ts-expect-error
f.setFieldWhen('area', area)(isWide, nested);
// @ts-expect-error
f.setFieldWhen('area')(area)(isWide)(nested);
// @ts-expect-error
pipe(nested, f.move('a.c')('d'));

// assoc in other orders
expectTypeOf(f.createObj('a.b', 'new')).toEqualTypeOf<{ a: { b: string } }>();
expectTypeOf(f.createObj(['a', 0])({ b: 1 })).toEqualTypeOf<{ a: { b: number }[] }>();
expectTypeOf(f.setIn('area', box, 1)).toEqualTypeOf<Area>();
expectTypeOf(f.setIn('area')(box)(1)).toEqualTypeOf<Area>();
expectTypeOf(f.setIn('area')(box, 1)).toEqualTypeOf<Area>();
expectTypeOf(f.setIn('area', box)(1)).toEqualTypeOf<Area>();
expectTypeOf(f.setVal(1, box, 'area')).toEqualTypeOf<Area>();
expectTypeOf(f.setVal(1)(box)('area')).toEqualTypeOf<Area>();
expectTypeOf(f.setVal(1)(box, 'area')).toEqualTypeOf<Area>();
expectTypeOf(f.setVal(1, box)('area')).toEqualTypeOf<Area>();
expectTypeOf(f.setState(box, 'area', 1)).toEqualTypeOf<Area>();
expectTypeOf(f.setState(box)('area')(1)).toEqualTypeOf<Area>();
expectTypeOf(f.setState(box)('area', 1)).toEqualTypeOf<Area>();
expectTypeOf(pipe(1, f.setState(box, 'area'))).toEqualTypeOf<Area>();
// @ts-expect-error
f.createObj({}, 1);
// @ts-expect-error
f.setIn(box, 'area', 1);
// @ts-expect-error
f.setVal('area', 1, box);
// @ts-expect-error
f.setState('area', box, 1);

// Writes
expectTypeOf(f.setField('area', (each) => each.width, box)).toEqualTypeOf<Area>();
expectTypeOf(
  pipe(
    box,
    f.setField('width', (each) => `${each.width}px`),
  ),
).toEqualTypeOf<{ width: string; height: number }>();
expectTypeOf(pipe(box, f.setField('area', f.get('width')))).toEqualTypeOf<Area>();
expectTypeOf(pipe(box, f.addField('area', area))).toEqualTypeOf<Area>();
expectTypeOf(
  pipe(
    sparse,
    f.addField('note', (each) => each.id),
  ).note,
).toEqualTypeOf<string | number>();
expectTypeOf(
  pipe(
    sparse,
    f.setFieldHas('note', (each) => each.id),
  ),
).toEqualTypeOf<{ id: number; note?: number; meta?: { at: string } }>();
expectTypeOf(
  pipe(
    box,
    f.setFieldWhen(
      'width',
      () => null,
      (each) => each.width < 0,
    ),
  ),
).toEqualTypeOf<{ width: number | null; height: number }>();
expectTypeOf(
  pipe(
    sparse,
    f.setFieldWhen('meta.n', () => 1, Boolean),
  ).meta,
).toEqualTypeOf<{ at: string; n?: number } | { n: number } | undefined>();
expectTypeOf(
  pipe(
    box,
    f.setFieldWith('area', 'width', (width) => width * 2),
  ),
).toEqualTypeOf<Area>();
expectTypeOf(
  pipe(
    sparse,
    f.replaceField('meta.at', (at) => at.length),
  ),
).toEqualTypeOf<{ id: number; note?: string; meta?: { at: number } }>();
expectTypeOf(pipe({ list: [1] }, f.replaceField('list[0]', String))).toEqualTypeOf<{
  list: (number | string)[];
}>();
expectTypeOf(
  pipe(
    box,
    f.updateTo((width) => [width], 'width'),
  ),
).toEqualTypeOf<{ width: number[]; height: number }>();
expectTypeOf(
  pipe(
    post,
    f.updateToWhen((tag) => [tag], isString, 'tags'),
  ),
).toEqualTypeOf<{ tags: string[] }>();
expectTypeOf(f.updateToWhen(String, (width) => width > 1, 'width', box)).toEqualTypeOf<{
  width: number | string;
  height: number;
}>();
expectTypeOf(pipe(box, f.setField(path, area))).toBeUnknown();
// @ts-expect-error
pipe(nested, f.setField('area', area));
// @ts-expect-error
pipe(box, f.addField('area', 1));
// @ts-expect-error
pipe(box, f.setFieldHas('area', area));
// @ts-expect-error
pipe(box, f.setFieldWith('area', 'widht', String));
// @ts-expect-error
pipe(box, f.replaceField('widht', String));
// @ts-expect-error: the value may be missing
pipe(sparse, f.updateTo(camelCase, 'note'));
// @ts-expect-error
pipe(post, f.updateToWhen(camelCase, Array.isArray, 'tags'));

// Merges
expectTypeOf(f.mergeWith({ area: 1 })(box)).toEqualTypeOf<Area>();
expectTypeOf(f.mergeWith({ width: 'wide' }, box)).toEqualTypeOf<{
  width: string;
  height: number;
}>();
expectTypeOf(pipe(box, f.mergeWith({} as { width?: string; area?: number })).area).toEqualTypeOf<
  number | undefined
>();
expectTypeOf(pipe(box, f.mergeWith({} as { width?: string })).width).toExtend<
  number | string | undefined
>();
expectTypeOf(pipe(box, f.mergeWith({} as { width?: string })).width).not.toExtend<
  number | undefined
>();
expectTypeOf(pipe(box, f.mergeWith({} as Record<string, string>)).width).toEqualTypeOf<
  number | string
>();
expectTypeOf(f.mergeWith({}, box)).toEqualTypeOf<Box>();
expectTypeOf(f.mergeFields(({ width }) => ({ area: width }), box)).toEqualTypeOf<Area>();
expectTypeOf(
  pipe(
    box,
    f.mergeFieldsWith('width', (width) => ({ area: width })),
  ),
).toEqualTypeOf<Area>();
// @ts-expect-error
f.mergeWith(1, box);
// @ts-expect-error
pipe(1, f.mergeWith(box));
// @ts-expect-error
pipe(box, f.mergeFields(area));
// @ts-expect-error
pipe(box, f.mergeFieldsWith('widht', Object));

// Moves
expectTypeOf(pipe(nested, f.move('a.b', 'c'))).toEqualTypeOf<{ a: { kind: 'leaf' }; c: number }>();
expectTypeOf(f.move('a.kind', 'c.d', nested)).toEqualTypeOf<{
  a: { b: number };
  c: { d: 'leaf' };
}>();
expectTypeOf(f.move('a.b', 'a', nested)).toEqualTypeOf<{ a: number }>();
expectTypeOf(f.move('note', 'text')(sparse)).toEqualTypeOf<{
  id: number;
  meta?: { at: string };
  text?: string;
}>();
expectTypeOf(pipe(shape, f.move('radius', 'size'))).toEqualTypeOf<
  { kind: 'circle'; size: number } | { kind: 'square'; side: number }
>();
expectTypeOf(
  pipe(
    box,
    f.move('width', (from) => `${from}Px` as const),
  ),
).toEqualTypeOf<{ widthPx: number; height: number }>();
expectTypeOf(pipe(box, f.move('width', camelCase))).toEqualTypeOf<Record<string, unknown>>();
expectTypeOf(pipe(anything, f.move('a', 'b'))).toBeAny();
expectTypeOf(pipe(box, f.copy('width', 'area'))).toEqualTypeOf<Area>();
expectTypeOf(pipe(sparse, f.copy('meta.at', 'id')).id).toEqualTypeOf<number | string>();
expectTypeOf(pipe(box, f.moveAll(camelCase, ['width']))).toEqualTypeOf<Record<string, unknown>>();
expectTypeOf(f.moveAll((from) => `size.${from}` as const, ['width'], box)).toEqualTypeOf<{
  height: number;
  size: { width: number };
}>();
expectTypeOf(pipe(box, f.renameFields({ width: 'size.x', height: 'size.y' }))).toEqualTypeOf<{
  size: { x: number; y: number };
}>();
expectTypeOf(f.renameFields({ a: 'b', b: 'a' })({ a: 1, b: 'two' })).toEqualTypeOf<{
  a: string;
  b: number;
}>();
expectTypeOf(f.renameFields({ a: 'c', b: 'c' }, { a: 1, b: 'two' })).toEqualTypeOf<{
  c: number | string;
}>();
expectTypeOf(f.renameFields({ width: (key) => key.toUpperCase() }, box)).toEqualTypeOf<
  Record<string, unknown>
>();
// @ts-expect-error
pipe(nested, f.move('a.b', 'c'), f.get('a.b'));
// @ts-expect-error
f.move('a.c', 'd', nested);
// @ts-expect-error
f.move('a.c', 'd')(nested);
// @ts-expect-error
pipe(box, f.copy('widht', 'area'));
// @ts-expect-error
pipe(box, f.moveAll(camelCase, ['width', 'hieght']));
// @ts-expect-error
pipe(box, f.renameFields({ widht: 'x' }));
// @ts-expect-error
f.renameFields({ widht: 'x' })(box);

expectTypeOf(f.renameFields({ width: 'a', height: 'a.b' }, box)).toEqualTypeOf<
  Record<string, unknown>
>();
// @ts-expect-error: it may or may not move
f.renameFields({} as { width?: 'x' }, box);

// Reads
expectTypeOf(pipe(sparse, f.findAt(['note', 'id']))).toEqualTypeOf<string | number | undefined>();
expectTypeOf(pipe(nested, f.findAt(['a.kind', 'a.b']))).toEqualTypeOf<'leaf'>();
expectTypeOf(f.findAt(['a'], { a: null as boolean | null })).toEqualTypeOf<true | undefined>();
expectTypeOf(f.findValueAt(['note', 'id'])(sparse)).toEqualTypeOf<string | number>();
expectTypeOf(f.findValueAt([path] as string[], sparse)).toBeUnknown();
expectTypeOf(
  pipe(
    nested,
    f.getFields({ b: 'a.b', keys: ['a', 'kind'], twice: ({ a }) => a.b * 2, a: f.get('a.b') }),
  ),
).toEqualTypeOf<{ b: number; keys: 'leaf'; twice: number; a: number }>();
expectTypeOf(f.getFields({ b: f.get('a.b') }, nested)).toEqualTypeOf<{ b: number }>();
expectTypeOf(f.getFields({ b: f.get('a.b') })(nested)).toEqualTypeOf<{ b: number }>();
expectTypeOf(f.toObject('id', ['profile', 'name'], users)).toEqualTypeOf<Record<number, string>>();
expectTypeOf(
  pipe(
    users,
    f.toObject('role', (user) => user.id),
  ),
).toEqualTypeOf<{ admin?: number; guest?: number }>();
expectTypeOf(
  pipe(
    box,
    f.doProp((width) => [width], 'width'),
  ),
).toEqualTypeOf<number[]>();
expectTypeOf(f.propDo('width', isString)(box)).toEqualTypeOf<boolean>();
expectTypeOf(f.doPropOf((width) => [width], box, 'width')).toEqualTypeOf<number[]>();
expectTypeOf(f.doPropOf(Math.abs, plugin)('offset')).toEqualTypeOf<number>();
expectTypeOf(f.doPropOf(Math.abs)(plugin, 'offset')).toEqualTypeOf<number>();
expectTypeOf(f.hasMethodAt('hooks.start')(plugin)).toEqualTypeOf<boolean>();
expectTypeOf(f.hasMethodOf(plugin)('hooks.start')).toEqualTypeOf<boolean>();
expectTypeOf(pipe(box, f.transformHas('width', String))).toEqualTypeOf<string>();
expectTypeOf(
  pipe(
    sparse,
    f.transformHas('meta', (meta) => meta.at),
  ),
).toEqualTypeOf<string | typeof sparse>();
// @ts-expect-error
pipe(sparse, f.findAt(['note', 'idd']));
// @ts-expect-error
f.findValueAt(['idd'])(sparse);
// @ts-expect-error
pipe(nested, f.getFields({ b: 'a.c', twice: ({ a }) => a.b }));
// @ts-expect-error
f.toObject('id', 'profile.nam', users);
// @ts-expect-error
f.doProp(camelCase, 'width', box);
// @ts-expect-error
f.propDo('widht', String, box);
// @ts-expect-error
f.doPropOf(Math.abs)(plugin)('hooks');
// @ts-expect-error
f.hasMethodAt('hooks.strat', plugin);
// @ts-expect-error
f.hasMethodOf(plugin, 'hooks.strat');
// @ts-expect-error
pipe(box, f.transformHas('widht', String));
