// Selectors as data, each part with its text and its meaning, and the plainest matcher for them.
// Nothing here comes from the parser or the walk, so that the two can be compared.
import fc from 'fast-check';

const isObject = (value) => typeof value === 'object' && value !== null;
const isIndex = (parent, key) => Array.isArray(parent) && /^\d+$/.test(key);

/** The `[keys, value]` of each match. It lists every location, and then tries each in every way. */
export function naiveSelect(root, parts) {
  return locations(root, [], [])
    .filter(({ steps }) => fits(parts, steps))
    .map(({ steps, value }) => [
      steps.map(([parent, key]) => (isIndex(parent, key) ? +key : key)),
      value,
    ]);
}

function locations(value, steps, ancestors) {
  const keys = isObject(value) && !ancestors.includes(value) ? Object.keys(value) : [];
  return [
    { steps, value },
    ...keys.flatMap((key) =>
      locations(value[key], [...steps, [value, key]], [...ancestors, value]),
    ),
  ];
}

function fits([part, ...rest], steps) {
  if (!part) return steps.length === 0;
  if (!part.accepts)
    return fits(rest, steps) || (steps.length > 0 && fits([part, ...rest], steps.slice(1)));
  return steps.length > 0 && part.accepts(...steps[0]) && fits(rest, steps.slice(1));
}

export const textOf = (parts) =>
  parts
    .map(({ text }) => text)
    .join('')
    .replace(/^\./, '');

const BARE = ['a', 'b', 'ab', 'aba', '0', '1'];
const ODD = ['*', 'a.b', 'a|b', '', '"]'];

const literal = (key, text = key) => ({ text, fits: (found) => found === key });
const bare = fc.constantFrom(...BARE).map((key) => literal(key));
const quoted = fc.constantFrom(...BARE, ...ODD).map((key) => literal(key, JSON.stringify(key)));
const glob = fc.constantFrom('*', '*', 'a*', '*a', '*b*', 'a*a', 'a*b*a').map((text) => ({
  text,
  fits: (found) => new RegExp(`^${text.replaceAll('*', '.*')}$`).test(found),
}));
const some = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
const joined = (items) => items.map(({ text }) => text).join('|');
const anyFits = (items, ...found) => items.some((item) => item.fits(...found));

function names(name, form) {
  return fc
    .oneof(fc.tuple(some(name), fc.constant([])), fc.tuple(some(glob), some(name)))
    .map(([included, excluded]) => ({
      text: form(joined(included) + (excluded.length > 0 ? `!${joined(excluded)}` : '')),
      accepts: (_parent, key) => anyFits(included, key) && !anyFits(excluded, key),
    }))
    .filter(({ text }) => text !== '[*]');
}

const single = fc.nat(2).map((index) => ({ text: `${index}`, fits: (at) => at === index }));
const counted = fc.oneof(
  fc
    .constantFrom(1, 2, 9)
    .map((back) => ({ text: `-${back}`, fits: (at, length) => at === length - back })),
  fc.tuple(fc.nat(2), fc.constantFrom(0, 1, 10)).map(([first, more]) => ({
    text: `${first}-${first + more}`,
    fits: (at) => at >= first && at <= first + more,
  })),
);
const indexes = (sign, items) => ({
  text: `[${sign}${joined(items)}]`,
  accepts: (parent, key) =>
    isIndex(parent, key) && anyFits(items, +key, parent.length) === (sign === ''),
});

const filter = fc
  .tuple(fc.constantFrom('a', 'b'), some(fc.constantFrom('1', '"1"', 'true', 'x', 'null', '""')))
  .map(([field, values]) => ({
    text: `[${field}=${values.join('|')}]`,
    accepts(parent, key) {
      const value = isObject(parent[key]) ? parent[key][field] : undefined;
      return (
        isIndex(parent, key) &&
        ['string', 'number', 'boolean'].includes(typeof value) &&
        values.some((text) => text.replaceAll('"', '') === `${value}`)
      );
    },
  }));

const part = fc.oneof(
  { weight: 4, arbitrary: fc.constant({ text: '.**' }) },
  { weight: 4, arbitrary: names(fc.oneof(bare, glob), (text) => `.${text}`) },
  names(fc.oneof(bare, quoted, glob), (text) => `[${text}]`),
  fc.constant({ text: '[*]', accepts: isIndex }),
  fc
    .tuple(fc.array(single, { maxLength: 2 }), some(counted))
    .map((items) => indexes('', items.flat())),
  some(fc.oneof(single, counted)).map((items) => indexes('!', items)),
  filter,
);

export const selectorParts = fc.array(part, { minLength: 1, maxLength: 4 });

const leaf = fc.constantFrom(undefined, null, 1, '1', 'x', '', true);

export const { tree } = fc.letrec((tie) => ({
  child: fc.oneof({ maxDepth: 3, depthSize: 'max' }, leaf, tie('tree'), tie('tree')),
  tree: fc.oneof(
    fc.dictionary(fc.constantFrom('a', 'b', ...BARE, ...ODD), tie('child'), {
      minKeys: 1,
      maxKeys: 4,
      noNullPrototype: true,
    }),
    fc.array(tie('child'), { minLength: 1, maxLength: 4 }),
    fc.sparseArray(tie('child'), { maxLength: 3 }),
  ),
}));

/** A tree with a few more links between its containers, which make cycles and shared branches. */
export const graph = fc
  .tuple(tree, fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 2 }))
  .map(([made, links]) => {
    const root = structuredClone(made);
    const nodes = locations(root, [], [])
      .map(({ value }) => value)
      .filter(isObject);
    for (const [from, to] of links) nodes[from % nodes.length].ab = nodes[to % nodes.length];
    return root;
  });

/** `{ next: { next: … bottom } }`. */
export function chain(depth, bottom, level = (next) => ({ next })) {
  let data = bottom;
  for (let made = 0; made < depth; made++) data = level(data);
  return data;
}
