// Every export against the live objects that cannot do all that a plain one does. Each call is
// right, or refuses with nothing changed, or is an exception that docs/reference/stores.md lists.
import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { PathError } from 'keytrail';
import { describe, expect, test, vi } from 'vitest';
import { entryPoints } from '../support/entry-points';
import { modelOf, picture, views } from './hosts';
import { sample, type Use } from './uses';

const page = readFileSync(new URL('../../docs/reference/stores.md', import.meta.url), 'utf8');
vi.spyOn(console, 'warn').mockImplementation(() => {});

/** These assign as lodash does, and do not read back. */
const UNCHECKED = ['set', 'setWith', 'update', 'updateWith', 'compile'];
const UNCHECKED_LINE = 'do not read back';

/** These list the keys of a model, or ask for an own one, and so see its record and not its fields. */
const LISTING =
  `compile countBy countProperties filter filterObject find findKey findLast findLastKey
  flatMap flatten flattenPaths getLength groupBy has keyBy map mapKeys mapObject mapValues mergeFields
  mergeFieldsWith mergeWith omit omitBy omitFrom partition pickBy reject select selectEntries some
  sortObjectKeys sortObjectValues unflatten unflattenPaths updateAll`.split(/\s+/);
const LISTING_LINE = 'see the record and not the fields';

for (const { name, specifier } of entryPoints) {
  const { uses } = await import(`./${name}.uses.ts`);
  for (const [exportName, listed] of Object.entries(uses))
    for (const [at, use] of [listed ?? []].flat().entries())
      describe(`${specifier} ${exportName} ${at + 1}`, () => rules(exportName, use));
}

async function outcome(run, state) {
  try {
    return { result: picture(await run(state)), data: picture(state) };
  } catch (error) {
    return { error, data: picture(state) };
  }
}

const isRefusal = ({ error, result }) => error instanceof PathError || result === false;

/** `false` is a result like any other for a read. `tryExtract` refuses with `{ issues }`. */
const isReadRefusal = ({ error, result }) =>
  error instanceof PathError || result?.entries?.[0]?.[0] === 'issues';

function rules(name: string, { run, fail, except }: Use) {
  const untouched = picture(sample());
  const isUnchecked = !!fail && UNCHECKED.includes(name);

  test.each(Object.entries(views))('on %s', async (view, make) => {
    // Freezing is no assignment, and Vue lets it through.
    if (name === 'deepFreeze' && view.startsWith('Vue')) {
      expect(page).toContain('`readonly()` does not stop `deepFreeze`');
      return;
    }
    const actual = await outcome(run, make(sample()));
    expect(actual.data).toEqual(untouched);
    if (!fail) expect(actual).toEqual(await outcome(run, sample()));
    else if (isUnchecked) expect(page).toContain(UNCHECKED_LINE);
    else expect(actual).toSatisfy(isRefusal);
  });

  test('on a model', async () => {
    const model = () => ({ ...sample(), box: modelOf(sample().box) });
    const actual = await outcome(run, model());
    if (!isDeepStrictEqual(actual, await outcome(run, sample()))) {
      expect(actual.data).toEqual(untouched);
      if (LISTING.includes(name)) expect(page).toContain(LISTING_LINE);
      // A model is an instance, so what the page says of those holds for it too.
      else if (except?.instance) expect(page).toContain(except.instance);
      else expect(fail ? isRefusal(actual) : isReadRefusal(actual)).toBe(true);
    }
    if (fail)
      expect(await outcome(fail, model())).toEqual({ error: expect.any(Error), data: untouched });
  });

  test('on process.env', async () => {
    const strings = () => ({ ...sample(), box: { w: '2', h: '1' } });
    const expected = await outcome(run, strings());
    const actual = await inEnv(strings().box, () =>
      outcome(run, { ...sample(), box: process.env }),
    );
    if (actual.error || (fail && actual.result === false)) {
      expect(actual.data).toEqual(picture(strings()));
      if (!expected.error) expect(actual).toSatisfy(isRefusal);
    } else if (!fail) expect(actual).toEqual(expected);
    else {
      const plain = strings();
      run(plain);
      const values = Object.entries(plain.box);
      if (!isUnchecked) expect(values.filter(([, value]) => typeof value === 'object')).toEqual([]);
      const box = Object.fromEntries(values.map(([key, value]) => [key, `${value}`]));
      expect(actual.data).toEqual(picture({ ...plain, box }));
    }
  });
}

/** Runs `run` while the real `process.env` holds just these variables. */
async function inEnv(variables, run) {
  const fill = (all) => {
    for (const key of Object.keys(process.env)) delete process.env[key];
    Object.assign(process.env, all);
  };
  const saved = { ...process.env };
  fill(variables);
  try {
    return await run();
  } finally {
    fill(saved);
  }
}

test('process.env is the real one here, which keeps only strings', async () => {
  expect(await inEnv({ n: 1 }, () => ({ ...process.env }))).toEqual({ n: '1' });
});
