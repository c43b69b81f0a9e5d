import fc from 'fast-check';
import { PathError } from 'keytrail';
import { typeOf } from 'keytrail/ops';
import { select } from 'keytrail/select';
import { expect, test } from 'vitest';
import { parse } from '../../../src/core/path/parse';
import { parseSelector } from '../../../src/core/selector/parse';
import { isSelector } from '../../../src/core/selector/plan';
import { pathNoise } from '../../support/arbitraries';
import { expectPathError } from '../../support/helpers';
import { selectorParts, textOf } from '../../support/naive-select';
import { createProject } from '../../support/project';

const malformed: [string, number, string][] = [
  ['a[', 2, 'Expected a key'],
  ['a[*', 3, 'Expected "]"'],
  ['a[0', 3, 'Expected "]"'],
  ['a]', 1, 'Expected "." or "["'],
  ['a[*]b', 4, 'Expected "." or "["'],
  ['a[b.c]', 3, 'Expected "]"'],
  ['a["b', 2, 'The quote is not closed'],
  ['a["b"c]', 5, 'Expected "]"'],
  ['a.b|', 4, 'Expected a key'],
  ['a.|b', 2, 'Expected a key'],
  ['*!', 2, 'Expected a key'],
  ['*!a!b', 3, 'Expected "." or "["'],
  ['a|b!c', 3, 'Expected "." or "["'],
  ['a.b**', 3, 'Misplaced "**"'],
  ['***', 0, 'Misplaced "**"'],
  ['a[**]', 2, 'Misplaced "**"'],
  ['a[!]', 3, 'Expected an index'],
  ['a[!b]', 3, 'Expected an index'],
  ['a[1-]', 2, 'Expected an index'],
  ['a[-0]', 2, 'Expected an index'],
  ['a[0-1|b]', 6, 'Expected an index'],
  ['a[b|-1]', 4, 'Expected a key'],
  ['a[9-0]', 2, 'The range runs backwards'],
  ['a[=b]', 2, 'Expected a key'],
  ['a[b=]', 4, 'Expected a value'],
  ['a[b==c]', 4, 'Expected a value'],
  ['a[b!=c]', 3, 'Expected "]"'],
  ['a[b=c*]', 5, 'A value takes no "*"'],
];

test.each(malformed)('%s is malformed at %i', (selector, position, problem) => {
  const error = expectPathError(() => select({}, selector), 'INVALID_SELECTOR');
  expect(error.message).toContain(`${problem} at position ${position}.`);
  expect(error.path).toBe(selector);
});

const noise = fc
  .array(
    fc.constantFrom(
      ...'ab01.[]"\'\\-*|!= ',
      '**',
      '[*]',
      '[!',
      '[a=',
      '["',
      '"]',
      '0-1',
      '1.5',
      '.a',
      '[0]',
    ),
    { maxLength: 8 },
  )
  .map((pieces) => pieces.join(''));

/** A right selector with one character put in or taken out. */
const nearMiss = fc
  .tuple(selectorParts.map(textOf), fc.nat(), fc.constantFrom('', ...'.[]"*|!=-0'))
  .map(([text, spot, added]) => {
    const at = spot % text.length;
    return text.slice(0, at) + added + text.slice(added ? at : at + 1);
  });

function parsed(text) {
  try {
    return parseSelector(text);
  } catch (error) {
    if (!(error instanceof PathError && error.code === 'INVALID_SELECTOR')) throw error;
    expect(Number(/at position (\d+)/.exec(error.message)[1])).toBeLessThanOrEqual(text.length);
    return undefined;
  }
}

test('any text is a selector, a path with the keys that get reads, or refused with a position', () => {
  const seen = { selector: 0, path: 0, refused: 0 };
  fc.assert(
    fc.property(fc.oneof(noise, nearMiss, pathNoise, fc.string({ unit: 'binary' })), (text) => {
      const steps = parsed(text);
      const isPath = steps?.every(({ kind }) => kind === 'key');
      seen[steps ? (isPath ? 'path' : 'selector') : 'refused']++;
      if (steps) expect(isSelector(text)).toBe(!isPath);
      if (isPath) expect(steps.map(({ named }) => named[0])).toEqual(parse(text).map(String));
    }),
    { numRuns: 30_000 },
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(1000);
});

test('the compiler takes and refuses the same text, and knows a selector from a path', () => {
  const texts = [
    ...malformed.map(([text]) => text),
    ...fc.sample(fc.oneof(noise, nearMiss, selectorParts.map(textOf)), 600),
  ]
    // The compiler does not compare numbers.
    .filter(
      (text) =>
        !/-0+[|\]]/.test(text) &&
        ![...text.matchAll(/(\d+)-(\d+)/g)].some(([, first, last]) => +first > +last),
    );
  const lines = texts.map((text) => {
    const literal = JSON.stringify(text);
    if (!parsed(text)) return `select(data, ${literal});`;
    const list = Array.isArray(typeOf({}, text)) ? '[]' : '';
    return `select(data, ${literal}); typeOf(data, ${literal}) satisfies string${list};`;
  });
  const errors = createProject().errors(
    `import { select } from 'keytrail/select'; import { typeOf } from 'keytrail/ops'; declare const data: unknown;\n${lines.join('\n')}`,
  );
  expect(errors.map(({ line }) => texts[line - 1])).toEqual(texts.filter((text) => !parsed(text)));
});

test('the limits of paths apply', () => {
  for (const selector of [
    '*'.padEnd(100_001, 'a'),
    `${'*.'.repeat(10_000)}*`,
    `${'**.'.repeat(10_000)}a`,
  ])
    expectPathError(() => select({}, selector), 'PATH_TOO_LONG');
  expect(select({ a: 1 }, `${'**.'.repeat(9999)}a`)).toEqual([1]);
  expect(select({ a: 1 }, `${'b|'.repeat(49_000)}a`)).toEqual([1]);
  expect(select([1], `[${'1|'.repeat(49_000)}-1]`)).toEqual([1]);
  for (const piece of ['[', '["', '[1|', '[1'])
    expectPathError(() => select({}, `*${piece.repeat(33_000)}`), 'INVALID_SELECTOR');
});

test('selectors stay right as the cache fills and starts afresh', () => {
  const list = Array.from({ length: 300 }, (_, at) => at);
  for (const at of [...list, ...list]) expect(select(list, `[${at}-${at}]`)).toEqual([at]);
});
