import { describe, expect, test } from 'vitest';
import { editorsWith } from '../support/editors';
import { createProject } from '../support/project';

const project = createProject();
const setup = `
import { removeAll, select, selectEntries, updateAll } from 'keytrail/select';
import * as ops from 'keytrail/ops';
declare const o: {
  users: { name: string; home?: { city: string; zip: number } }[];
  feed: ({ type: 'reply'; to: number } | { type: 'post'; tags: string[] })[];
  gauges: Record<string, { max: number; maxHold: number; 'a*': 1 | 2 }>;
  fixed: readonly number[];
  at: [number, string];
};
`;

describe.each(editorsWith(project))('completions in $editor', ({ completions }) => {
  test.each([
    ['', ['at', 'feed', 'fixed', 'gauges', 'users']],
    ['users[', ['users[*]', 'users[0]']],
    ['at[', ['at[*]', 'at[0]', 'at[1]']],
    ['users[*].', ['users[*].home', 'users[*].name']],
    ['users[*].na', ['users[*].home', 'users[*].name']],
    ['users[0-9].home.', ['users[0-9].home.city', 'users[0-9].home.zip']],
    ['users[*].home.city|', ['users[*].home.city|city', 'users[*].home.city|zip']],
    ['users[*].*!', ['users[*].*!home', 'users[*].*!name']],
    ['*!feed[*].home.', ['*!feed[*].home.city', '*!feed[*].home.zip']],
    ['gauges.*.', ['gauges.*.max', 'gauges.*.maxHold', 'gauges.*["a*"]']],
    ['gauges.*.max', ['gauges.*.max', 'gauges.*.maxHold']],
    ['feed[ty', ['feed[type=']],
    ['feed[type=', ['feed[type=post]', 'feed[type=reply]']],
    ['feed[type=reply].', ['feed[type=reply].to', 'feed[type=reply].type']],
  ])('%j', async (typed, offered) => {
    expect(await completions(`${setup} select(o, '${typed}¦')`)).toEqual(offered);
  });

  test.each([
    'selectEntries',
    'updateAll',
    'removeAll',
    'ops.push',
    'ops.increment',
    'ops.remove',
    'ops.renameKey',
    'ops.typeOf',
    'ops.pick',
    'ops.group',
  ])('in %s', async (name) => {
    for (const above of ['users[*].home', 'users[0].home'])
      expect(await completions(`${setup} ${name}(o, '${above}.¦')`)).toEqual([
        `${above}.city`,
        `${above}.zip`,
      ]);
  });

  test('for the keys of each match', async () => {
    expect(await completions(`${setup} ops.pick(o, 'users[*].home', ['¦'])`)).toEqual([
      'city',
      'zip',
    ]);
    expect(await completions(`${setup} ops.group(o, 'users', '¦')`)).toEqual(['home', 'name']);
  });
});

test.each([
  ["select(o, 'users[*].nam')", `'"users[*].name"'`],
  ["select(o, 'users[*].hoem.city')", `'"users[*].home.city"'`],
  ["select(o, 'users[*].name|hoem')", '"users[*].name|home"'],
  ["select(o, 'feed[type=replay]')", `'"feed[type=reply]"'`],
  ["select(o, 'feed[typ=reply]')", `'"feed[type=reply]"'`],
  ["select(o, 'gauges[*]')", '"gauges.*"'],
  ["select(o, 'users[*]name')", 'this selector is malformed'],
  ["ops.trim(o, 'users[*].nam')", `'"users[*].name"'`],
  ["ops.trim(o, 'users[0].nam')", `'"users[0].name"'`],
  ["ops.increment(o, 'users[*].name')", 'this is not a number'],
  ["ops.increment(o, 'fixed[*]')", 'this property is readonly'],
  ['ops.increment(o, \'gauges.*["a*"]\')', 'the result may not fit the type of this property'],
  ["ops.pop(o, 'fixed')", 'this array is readonly'],
  ["ops.pop(o, 'at')", 'this is a tuple'],
  ["ops.remove(o, 'users[*].name')", 'this property is required'],
  ["ops.sum(o, 'users')", 'this is not an array of numbers'],
])('the error of %s is at the selector, and says what would do', (call, ...parts) => {
  const errors = project.errors(`${setup} ${call}`);
  expect(errors.map(({ at }) => at)).toEqual([/'.*'/.exec(call)[0]]);
  for (const part of parts) expect(errors[0].message).toContain(part);
});

test('a wrong value is marked at the value', () => {
  expect(project.errors(`${setup} ops.push(o, 'feed[type=post].tags', 5)`)).toMatchObject([
    {
      at: '5',
      message: "Argument of type 'number' is not assignable to parameter of type 'string'.",
    },
  ]);
});

test.each([
  ["select(o, 'users[*].home.city')", 'string[]'],
  ["removeAll(o, 'users[*].home').users", '{ name: string; }[]'],
  ["ops.pop(o, 'feed[*].tags')", '(string | undefined)[]'],
])('hovering the result of %s shows data', (call, type) => {
  expect(project.hover(`${setup} const fo¦und = ${call}`).replace(/\s+/g, ' ')).toBe(
    `const found: ${type}`,
  );
});

test.each([
  ["select(hook, 'pull_request.labels[*].name')", 5000],
  ["select(document, '**.*.**.id')", 30_000],
  ["removeAll(hook, '**.login')", 10_000],
  ["ops.trim(hook, 'pull_request.labels[*].name')", 5000],
])('%s costs the compiler at most %i instantiations', (call, budget) => {
  const [without, withCall] = ['', call].map((code) => {
    const { program, source } = project.compile(
      `${setup} declare const hook: import('@octokit/webhooks-types').PullRequestOpenedEvent; ${code}`,
    );
    expect(program.getSemanticDiagnostics(source)).toEqual([]);
    return program.getInstantiationCount();
  });
  expect(withCall - without).toBeLessThanOrEqual(budget);
});
