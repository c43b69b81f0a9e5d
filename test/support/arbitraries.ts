import fc from 'fast-check';

/** Few keys, so that generated paths often hit generated data. */
export const key = fc.constantFrom(
  'a',
  'b',
  'c',
  '0',
  '1',
  '2',
  '',
  'a.b',
  '-1',
  '01',
  '1.5',
  'a]',
);

const leaf = fc.constantFrom(undefined, null, 0, 1, Number.NaN, '', 'text', true, false);

export const { value, container } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 4, depthSize: 'max' }, leaf, tie('container'), tie('container')),
  container: fc.oneof(
    fc.dictionary(key, tie('value'), { maxKeys: 5, noNullPrototype: true }),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.sparseArray(tie('value'), { maxLength: 3 }),
  ),
}));

/** Any text made of the pieces of the path syntax, mostly malformed. */
export const pathNoise = fc
  .array(
    fc.constantFrom(
      ...'ab01.[]"\'\\-\n *',
      '[]',
      '["',
      '"]',
      "['",
      "']",
      '[0]',
      '[1.5]',
      '[-1',
      '\u2028',
      '😀',
    ),
    { maxLength: 12 },
  )
  .map((pieces) => pieces.join(''));

export const keys = fc.array(
  fc.oneof({ arbitrary: key, weight: 4 }, fc.constantFrom(0, 1, -0, 1.5)),
  { maxLength: 4 },
);

const spelled = fc
  .array(fc.tuple(key, fc.constantFrom('.$', '.$', '[$]', '["$"]', "['$']")), {
    minLength: 1,
    maxLength: 4,
  })
  .map((parts) =>
    parts
      .map(([name, form]) => form.replace('$', name))
      .join('')
      .replace(/^\./, ''),
  );

/** Noise without the long runs of digits at which writes differ from lodash's on purpose. */
const shortNoise = pathNoise.filter((text) => !/\d{4}/.test(text));

export const path = fc.oneof(spelled, keys, shortNoise, fc.constantFrom(0, 1, -0, 1.5));

function locations(node, above) {
  if (typeof node !== 'object' || node === null) return [];
  return Object.keys(node).flatMap((name) => [
    [...above, name],
    ...locations(node[name], [...above, name]),
  ]);
}

/** A path for `data`: often one that exists in it, or that goes one key further. */
export function pathInto(data) {
  const existing = locations(data, []);
  if (existing.length === 0) return path;
  const hit = fc
    .tuple(fc.constantFrom(...existing), fc.array(key, { maxLength: 1 }))
    .map((parts) => parts.flat());
  return fc.oneof(
    path,
    hit,
    hit.map((names) => names.join('.')),
  );
}

export const dataAndPath = container.chain((data) => fc.tuple(fc.constant(data), pathInto(data)));

export const dataAndPaths = container.chain((data) =>
  fc.tuple(fc.constant(data), fc.array(pathInto(data), { maxLength: 4 })),
);
