// Every export against every kind of live object. The plain object is the oracle.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { entryPoints } from '../support/entry-points';
import { hosts, picture, tracking } from './hosts';
import { KEY_ORDER, sample, type Use } from './uses';

const page = readFileSync(new URL('../../docs/reference/stores.md', import.meta.url), 'utf8');

for (const { name, specifier } of entryPoints) {
  const exported = await import(specifier);
  const { uses } = await import(`./${name}.uses.ts`);

  describe(specifier, () => {
    test('every export has an entry', () => {
      expect(Object.keys(uses).sort()).toEqual(Object.keys(exported).sort());
    });

    for (const [exportName, listed] of Object.entries(uses))
      for (const [at, use] of [listed ?? []].flat().entries())
        describe(`${exportName} ${at + 1}`, () => rules(use));
  });
}

async function outcome(run, state) {
  const result = run(state);
  return { result: picture(await result), data: picture(state) };
}

function rules({ run, fail, except = {} }: Use) {
  const untouched = picture(sample());

  test(fail ? 'changes a plain object' : 'leaves a plain object alone', async () => {
    const state = sample();
    const { result, data } = await outcome(run, state);
    if (fail) expect([data, Object.isFrozen(state.box)]).not.toEqual([untouched, false]);
    else expect([data, result === undefined]).toEqual([untouched, false]);
  });

  for (const [host, make] of Object.entries(hosts)) {
    test(`on ${host}`, async () => {
      const expected = await outcome(run, sample());
      const { state, seen } = make(sample());
      if (except[host] === KEY_ORDER) {
        expect(page).toContain(KEY_ORDER);
        expect(await outcome(run, state)).not.toEqual(expected);
        const plain = sample();
        run(plain);
        expect(state).toEqual(plain);
        return;
      }
      if (except[host]) {
        expect(page).toContain(except[host]);
        expect(await outcome(run, state).catch(() => 'throws')).not.toEqual(expected);
        expect(picture(state)).toEqual(untouched);
        return;
      }
      expect(await outcome(run, state)).toEqual(expected);
      if (seen) expect(seen()).toEqual(expected.data);
    });

    if (!fail) continue;
    test(`on ${host}, a call that throws has changed nothing`, () => {
      const { state, seen } = make(sample());
      expect(() => fail(state)).toThrow(/from the callback|\(path: /);
      expect(picture(state)).toEqual(untouched);
      if (seen) expect(seen()).toEqual(untouched);
    });
  }

  if (fail) return;

  test.each(Object.entries(tracking))('is tracked by %s', async (_host, { make, watch }) => {
    const state = make({});
    // A result may share parts of the state, so its picture is taken only when it is compared.
    const latest = (data) => (async () => run(data))().catch(() => 'throws');
    let last: unknown;
    const stop = watch(() => {
      last = latest(state);
    });
    // Keys come and go one at a time, at the root and in `box`.
    const { box, ...rest } = sample();
    const edits = [
      ...Object.entries({ box: {}, ...rest }).map(
        ([key, value]) =>
          () =>
            (state[key] = value),
      ),
      ...Object.entries(box).map(
        ([key, value]) =>
          () =>
            (state.box[key] = value),
      ),
      ...sample().rows.map(() => () => state.rows.pop()),
      ...Object.keys(box).map((key) => () => delete state.box[key]),
    ];
    for (const edit of edits) {
      edit();
      expect(picture(await last)).toEqual(picture(await latest(JSON.parse(JSON.stringify(state)))));
    }
    stop();
  });
}
