// What the compiler says of a wrong call, with its usual truncation, and what an editor offers.
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { editorsWith } from '../support/editors';
import { createProject } from '../support/project';

const project = createProject({ noErrorTruncation: false });
const setup = `
import * as k from 'keytrail';
import * as c from 'keytrail/collection';
import * as ops from 'keytrail/ops';
import { select } from 'keytrail/select';
interface Config { host: string; port: number; html_url: string }
declare const config: Config;
declare const pending: Promise<Config>;
declare const hook: import('@octokit/webhooks-types').PullRequestOpenedEvent;
declare const index: number;
declare const o: {
  config: Config;
  none: null;
  seen: Map<string, { count: number }>;
  via: { by: 'air'; code: string } | { by: 'hand'; who: string };
  note: string | null;
  contacts: { name: string; mail: string }[];
  pens: Record<string, { size: number }>;
};
`;

function onlyMessage(call) {
  const errors = project.errors(setup + call);
  expect(errors).toHaveLength(1);
  return errors[0].message;
}

test.each([
  ["k.get(o, 'config.hots')", '"config.host"'],
  ["k.get(o, 'config.hst')", '"config.host"'],
  ["k.get(o, 'config.hostt')", '"config.host"'],
  ["k.get(o, 'config.hosr')", '"config.host"'],
  ["k.get(o, 'config.Host')", '"config.host"'],
  ["k.get(o, 'config.htmlUrl')", '"config.html_url"'],
  ["k.get(o, 'cnotacts[0].name')", '"contacts[0].name"'],
  ["k.get(o, 'contcts').map((contact) => contact.name)", '"contacts"'],
  ["k.has(o, 'cofnig.host') && o.config.host", '"config.host"'],
  ["k.hasValue(o, 'ntoe') && o.note.length", '"note"'],
  ["k.get(hook, 'pull_request.titel')", '"pull_request.title"'],
  ["k.trySet(o, 'cofnig/host', '', { separator: '/' })", '"config/host"'],
  ["select(o, 'contcts[*].name').map((name) => name.length)", '"contacts[*].name"'],
  [`k.get(o, \`contacts[\${index}].nmae\`)`, `\`contacts[\${number}].name\``],
])('%s shows only the path that was meant', (call, meant) => {
  expect(onlyMessage(call)).toContain(`parameter of type '${meant}'.`);
});

test.each([
  ["k.invoke(o, 'contacts.jion', ',')", '"contacts.join"'],
  ["k.has(new Error(), 'code')", "there is no key 'code'"],
  ["k.get({ a: { x: 1 } }, 's.x')", "there is no key 's'"],
  ["c.map(pending, 'name')", 'this is a Promise: await it first'],
  ["c.sortBy(pending, 'host')", 'this is a Promise: await it first'],
])('%s says %s', (call, text) => {
  expect(onlyMessage(call)).toContain(text);
});

test.each([
  ["k.get(config, 'zebra')", '"host"'],
  ["k.get(config, ['zebra'])", '"host"'],
  ["select(config, 'zebra')", '"host"'],
  ["k.get(hook, 'pull_request.zebra')", '"pull_request.'],
])('%s, with nothing near, names the key and lists others', (call, listed) => {
  const message = onlyMessage(call);
  expect(message).toContain("there is no key 'zebra'");
  expect(message).toContain(listed);
  expect(message).not.toContain('keyof');
});

test.each([
  ["k.get(o, 'none.id')", "the value before 'id' is always null or undefined"],
  ["select(o, 'none.*')", "the value before '*' is always null or undefined"],
  ["k.get(pending, 'host')", 'this is a Promise: await it first'],
  ["ops.trim(pending, 'host')", 'this is a Promise: await it first'],
  ["c.map([pending], 'host')", 'this is a Promise: await it first'],
  ["k.get(o, 'seen.first.count')", 'the keys of a Map are not properties'],
  ["select(o, 'seen.first')", 'the keys of a Map are not properties'],
  ["k.set(o, 'via.by', 'hand')", 'no value fits every member of the union'],
  ["k.update(o, 'via.by', () => 'hand')", 'no value fits every member of the union'],
  ["ops.merge(o, 'via', { by: 'hand' })", 'a merge must fit every member of the union'],
  ["ops.trim(o, 'note')", 'this may be null: check it with hasValue first'],
  ["<T>(row: T) => k.get(row, 'id')", "a type parameter needs a constraint to have the key 'id'"],
])('%s says its cause', (call, cause) => {
  expect(onlyMessage(call)).toContain(cause);
});

test.each(['c.groupBy(o.contacts, ¦)', 'k.pick(o, ¦)'])(
  'signature help in %s shows paths',
  (call) => {
    const [parts] = project.signatureAtEach(setup + call);
    expect(ts.displayPartsToString(parts)).toContain('PathInput');
  },
);

describe.each(editorsWith(project))('completions in $editor', ({ completions }) => {
  test('in mid-path keep the rest of the path', async () => {
    expect(await completions(`${setup} k.get(o, 'con¦[0].name')`)).toContain('contacts[0].name');
    expect(await completions(`${setup} select(o, 'con¦[*].name')`)).toContain('contacts[*].name');
  });

  test('in an array path with a dynamic key, which is the way out of a template', async () => {
    expect(await completions(`${setup} k.get(o, ['contacts', index, '¦'])`)).toEqual([
      'mail',
      'name',
    ]);
  });

  test('in a dictionary offer the keys that it declares', async () => {
    const env = 'declare const env: { vars: { HOME: string; [name: string]: string } };';
    expect(await completions(`${setup} ${env} k.get(env, 'vars.¦')`)).toEqual(['vars.HOME']);
    expect(await completions(`${setup} ${env} k.get(env.vars, '¦')`)).toEqual(['HOME']);
  });

  test.each([
    "k.get(o.pens, '¦')",
    "k.get(o, 'pens.¦')",
    "select(o, 'pens.¦')",
    "k.get(o, ['pens', '¦'])",
  ])('in %s have no empty entry', async (call) => {
    const offered = await completions(setup + call);
    expect(offered.filter((entry) => entry === '' || entry.endsWith('.'))).toEqual([]);
  });
});

test.each(["import('estree').Node", "import('estree').Program", 'HTMLElement', 'Document'])(
  'Path of %s is listed in bounded steps',
  (type) => {
    const { program, source } = project.compile(
      `${setup} declare const path: k.Path<${type}>; declare const node: ${type}; k.get(node, path);`,
    );
    expect(program.getSemanticDiagnostics(source)).toEqual([]);
    expect(program.getInstantiationCount()).toBeLessThan(2_000_000);
  },
);
