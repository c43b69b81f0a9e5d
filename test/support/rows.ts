import fc from 'fast-check';

/** Few values, so that ties and matches are common. */
const number = fc.constantFrom(0, -0, 1, 2, 2.5, -1, Number.NaN, null, undefined);
const text = fc.constantFrom('', 'a', 'b', 'B', '__proto__', 'constructor', null, undefined);
const maybe = (arbitrary) => fc.oneof({ arbitrary, weight: 6 }, fc.constantFrom(null, undefined));
const partial = (shape) => fc.record(shape, { requiredKeys: [], noNullPrototype: true });

const shape = {
  n: number,
  s: text,
  'o.n': fc.constantFrom(1, 2),
  o: maybe(partial({ n: number, s: text })),
  list: fc.array(number, { maxLength: 2 }),
};

export const row = maybe(partial(shape));

const listOf = (element) =>
  fc.oneof(
    { arbitrary: fc.array(element, { maxLength: 8 }), weight: 8 },
    fc.array(element, { minLength: 40, maxLength: 70 }),
    fc.sparseArray(element, { maxLength: 5 }),
  );

export const rows = maybe(listOf(row));
export const numbers = maybe(listOf(number));
export const byName = fc.dictionary(fc.constantFrom('x', 'y', 'z', '2', '1', 'a.b'), row);

const path = fc.constantFrom('n', 's', 'o.n', 'o.s', 'o["n"]', 'list[0]', 'list.length', 'none.x');
const keys = fc.constantFrom(['o', 'n'], ['list', 0], ['n'], ['o.s']);

/** An iteratee of each form. */
export const forms = {
  'a function': fc.constantFrom(
    (each) => each?.o?.n,
    (each) => each?.s,
    (_, key) => key,
  ),
  'a path': fc.oneof(path, fc.constant(0)),
  'a path and a value': fc.oneof(
    fc.tuple(fc.oneof(path, keys), fc.oneof(number, text)),
    fc.tuple(fc.constant('o'), shape.o),
    fc.tuple(fc.constant('list'), shape.list),
  ),
  'a partial object': fc.oneof(
    partial(shape),
    ...Object.entries(shape).map(([key, value]) => partial({ [key]: value })),
  ),
  nothing: fc.constantFrom(undefined, null),
};

/** What `orderBy` takes in its list, where an array is a path. */
export const criterion = fc.oneof(path, keys, forms['a function'], forms['a partial object']);
