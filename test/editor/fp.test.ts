import { describe, expect, test } from 'vitest';
import { editorsWith } from '../support/editors';
import { createProject } from '../support/project';

const project = createProject();
const setup = `
import * as c from 'keytrail/collection';
import * as f from 'keytrail/fp';
import { flow, pipe } from 'keytrail/fp';
interface Repo { name: string; state: 'open' | 'closed'; owner: { id: number; login: string } }
declare const repo: Repo;
declare const repos: Repo[];
`;

/** Calls with a path into a `Repo` at `$`. The steps after it would fail too if it made their data wrong. */
const calls = [
  'c.map(repos, $)',
  'c.filter(repos, [$, 1])',
  'c.groupBy({ repo }, $)',
  'c.sumBy(repos, $)',
  "c.orderBy(repos, ['name', $], ['desc'])",
  "c.sortBy(repos, 'name', $)",
  'c.orderBy(repos, [(each) => each.name, $])',
  'c.unionBy(repos, repos, $)',
  'c.unionBy(repos, repos, repos, $)',
  'c.sortedIndexBy(repos, repo, $)',
  'c.invokeMap(repos, $)',
  'repos.map(c.iteratee($))',
  'pipe(repos, f.map($), f.filter((id) => id > 1), (ids) => ids.map((id) => id.toFixed()))',
  "pipe(repos, (all) => all.slice(1), f.orderBy(['name', $]), f.take(3), f.map('name'))",
  "pipe(repos, f.filter((each) => each.name), f.sortBy($, (each) => each.name), f.map('name'))",
  "pipe(repos, f.filter([$, 1]), f.map('name'))",
  'pipe(repos, f.groupBy($), f.mapValues((group) => group.length), f.get(1))',
  "pipe(repos, f.groupBy('state'), f.mapValues(f.sumBy($)))",
  'pipe(repos, f.sumBy($), (sum) => sum.toFixed())',
  'pipe(repos, f.differenceBy(repos, $))',
  'pipe(repos, f.map(f.get($)), f.map((id) => id.toFixed()))',
  'pipe(repos, f.filter(f.has($)))',
  'pipe(repos, flow(f.take(1), f.map($)))',
  'pipe(repos, f.toObject($, (each) => each.name))',
  'pipe(repo, f.get($), (id) => id.toFixed())',
  'pipe(repo, f.getOr(0, $), (id) => id.toFixed())',
  "pipe(repo, f.set($, 1), f.get('name'))",
  "pipe(repo, f.update($, (id) => id + 1), f.get('name'))",
  "pipe(repo, f.pick('name', $), f.get('owner.id'))",
  "pipe(repo, f.omit($), f.get('name'))",
  "pipe(repo, f.move($, 'id'), f.get('id'), (id) => id.toFixed())",
  "pipe(repo, f.copy($, 'id'), f.get('id'))",
  "pipe(repo, f.updateTo((id) => id + 1, $), f.get('name'))",
  "pipe(repo, f.replaceField($, (id) => id + 1), f.get('name'))",
  "pipe(repo, f.setFieldWith('next', $, (id) => id + 1), f.get('next'))",
  "pipe(repo, f.findAt(['name', $]))",
  "pipe(repo, f.getFields({ id: $ }), f.get('id'))",
  'flow((each: Repo) => each, f.get($))',
  "f.move($, 'id', repo)",
  'f.hasMethodOf(repo)($)',
];

test.each(calls)(
  'a typo in %s gives one error, at the path, naming the path that was meant',
  (call) => {
    const errors = project.errors(setup + call.replace('$', "'owner.idd'"));
    expect(errors).toHaveLength(1);
    // In an object, the compiler marks the key of a wrong value.
    expect(errors[0].at).toBe(call.includes('getFields') ? 'id' : "'owner.idd'");
    expect(errors[0].message).toMatch(
      /^(Argument of t|T)ype '"owner.idd"' is not assignable to [a-z ]+'"owner.id"( \| undefined)?'/,
    );
  },
);

/** While the path is wrong, TypeScript 7 goes by a signature of these that has not seen the item. */
const blindOn7 = [
  "pipe(repo, f.updateTo((id) => id + 1, $), f.get('name'))",
  "pipe(repo, f.replaceField($, (id) => id + 1), f.get('name'))",
  "f.move($, 'id', repo)",
];

describe.each(editorsWith(project))('completions in $editor', ({ editor, completions }) => {
  test.each(calls)('completes in %s', async (call) => {
    expect(await completions(setup + call.replace('$', "'owner.¦'"))).toEqual(
      editor === 'TypeScript 7' && blindOn7.includes(call)
        ? ['owner.']
        : ['owner.id', 'owner.login'],
    );
  });

  test('follow the changes of earlier steps', async () => {
    expect(
      await completions(`${setup} pipe(repo, f.move('owner.id', 'owner.key'), f.get('owner.¦'))`),
    ).toEqual(['owner.key', 'owner.login']);
  });

  test('offer the keys of a partial object, and the values of a literal', async () => {
    expect(await completions(`${setup} pipe(repos, f.filter({ owner: { ¦ } }))`)).toEqual([
      'id',
      'login',
    ]);
    expect(await completions(`${setup} c.filter(repos, ['state', '¦'])`)).toEqual([
      'closed',
      'open',
    ]);
  });

  test.each(['f.assoc($, 1)', 'f.setField($, () => 1)', "f.move('name', $)"])(
    'offer known keys where a new one is allowed: %s',
    async (step) => {
      expect(await completions(`${setup} pipe(repo, ${step.replace('$', "'owner.¦'")})`)).toContain(
        'owner.login',
      );
    },
  );
});

test.each([
  ["pipe(repos, f.sumBy('name'))", 'this is not a number'],
  ["pipe(repo, f.unset('name'))", 'this property is required'],
  ["f.map('owner.idd')(repos)", 'expected: ["owner.id"]'],
  ["flow(f.take(1), f.map('owner.idd'))(repos)", 'expected: ["owner.id"]'],
  ["pipe(repo, f.renameFields({ 'owner.idd': 'id' }), f.get('id'))", 'expected: "owner.id";'],
])('%s says why it is refused', (call, reason) => {
  expect(project.errors(setup + call).map(({ message }) => message)).toEqual([
    expect.stringContaining(reason),
  ]);
});

test.each([
  ["c.groupBy(repos, 'state')", '{ open?: Repo[] | undefined; closed?: Repo[] | undefined; }'],
  ["pipe(repos, f.take(3), f.map('owner.id'))", 'number[]'],
  ["pipe(repo.owner, f.move('id', 'meta.id'))", '{ login: string; meta: { id: number; }; }'],
  ["f.map('owner.id')", 'f.Step<"map", ["owner.id"], unknown>'],
])('hovering the result of %s shows data', (call, type) => {
  expect(project.hover(`${setup} const fo¦und = ${call}`).replace(/\s+/g, ' ')).toBe(
    `const found: ${type}`,
  );
});
