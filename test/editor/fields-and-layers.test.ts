import { describe, expect, test } from 'vitest';
import { editorsWith } from '../support/editors';
import { createProject } from '../support/project';

const setup = `
import { extract, fromEnv, overlay, tryExtract } from 'keytrail';
interface Config {
  level: 'info' | 'debug';
  db: { host: string; port: number };
  log: { file?: string; color?: boolean };
}
declare const base: Config;
declare const ticket: { id: number; user: { login: string; age: number }; labels: { name: string }[] };
declare const json: unknown;
declare const env: Record<string, string | undefined>;
declare const isText: (value: unknown) => value is string;
`;

describe.each([true, false])('with strict: %s', (strict) => {
  const project = createProject({ strict });

  describe.each(editorsWith(project, { strict }))('completions in $editor', ({ completions }) => {
    test.each([
      ["extract(ticket, { a: '¦' })", ['id', 'labels', 'user']],
      ["extract(ticket, { a: 'id', b: ['user.¦'] })", ['user.age', 'user.login']],
      ["extract(ticket, { a: [['user', '¦'], isText] })", ['age', 'login']],
      ["tryExtract(ticket, { a: ['user.¦', isText, null] })", ['user.age', 'user.login']],
      ["tryExtract(ticket, { a: ['labels[*].¦', isText] })", ['labels[*].name']],
      ['overlay(base, { ¦ })', ['db', 'level', 'log']],
      ['overlay(base, { le¦ })', ['db', 'level', 'log']],
      ['overlay(base, json, { log: { fi¦ } })', ['color', 'file']],
      ["overlay(base, { level: '¦' })", ['debug', 'info']],
      ["fromEnv(base, env, { names: { PORT: 'db.¦' } })", ['db.host', 'db.port']],
      ["fromEnv(base, env, { unknown: '¦' })", ['error', 'ignore']],
    ])('%s', async (call, offered) => {
      expect(await completions(setup + call)).toEqual(offered);
    });
  });

  test.each([
    ["extract(ticket, { a: 'id', b: 'user.logn' }).b.trim()", 'b', `'"user.login"'`],
    ["extract(ticket, { a: ['usr.login', isText] })", "'usr.login'", `'"user.login"'`],
    ["tryExtract(ticket, { a: ['labels[*].nme', isText] })", "'labels[*].nme'", '"labels[*].name"'],
    ["extract(ticket, { a: 'user.country' })", 'a', "there is no key 'country'"],
    ["overlay(base, { levle: 'info' })", 'levle', "Did you mean to write 'level'?"],
    ["overlay(base, json, { log: { fiel: '' } })", 'fiel', "'fiel' does not exist"],
    ["overlay(base, { db: { port: '80' } }).db.host", 'port', "not assignable to type 'number'"],
    ["overlay(base, { level: 'loud' })", 'level', '"loud"'],
    [
      "const log = { file: '', colr: true }; overlay(base, { log })",
      '{ log }',
      "no key 'log.colr'",
    ],
    ["fromEnv(base, env, { names: { PORT: 'db.prot' } })", 'PORT', `'"db.port"'`],
    ["fromEnv(base, env, { names: { LOG: 'log' } })", 'LOG', 'cannot set a whole object'],
  ])('%s has one error', (call, at, text) => {
    expect(project.errors(setup + call)).toMatchObject([
      { at, message: expect.stringContaining(text) },
    ]);
  });

  test.each([
    [
      "extract(ticket, { id: 'id', names: ['labels[*].name', isText, []] })",
      '{ id: number; names: string[]; }',
    ],
    ["extract(json, { a: ['a.b', isText, 0], b: 'b' })", '{ a: string | 0; b: unknown; }'],
    ["tryExtract(ticket, { id: 'id' }).value!", '{ id: number; }'],
    ["overlay(base, { level: 'debug' }, {}, undefined, {} as { db?: { port?: 1 } })", 'Config'],
    ['overlay(base, {}, json)', 'unknown'],
    ["overlay(base, JSON.parse(''))", 'Config'],
    ['overlay(base, fromEnv(base, env)).level', 'string'],
    [
      "overlay(base, fromEnv(base, env, { names: { PORT: 'db.port' } })).db",
      '{ host: string; port: number; }',
    ],
    ['fromEnv(base, env).db!.port!', 'number'],
  ])('%s shows as %s', (call, shown) => {
    const source = `${setup} const got¦ = ${call};`;
    expect(project.errors(source)).toEqual([]);
    expect(project.hover(source).replace(/\s+/g, ' ')).toBe(`const got: ${shown}`);
  });
});
