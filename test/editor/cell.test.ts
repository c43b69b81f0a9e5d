import { expect, test } from 'vitest';
import { createProject } from '../support/project';

const project = createProject({ declaration: true });
const setup = `
import { type Cell, createCell } from 'keytrail/cell';
type Config = { db: { host?: string; port?: number } };
declare const cell: Cell<Config>;
`;
const calls = [
  "get('db.¦')",
  "get('db.¦', 1)",
  "set('db.¦')",
  "set('db.¦', 1)",
  "update('db.¦', () => 1)",
  "unset('db.¦')",
  "compareAndSet('db.¦', 1, 2)",
  "watch('db.¦', () => {})",
];

test.each(calls)('%s completes', (call) => {
  expect(project.completions(`${setup} cell.${call}`)).toEqual(['db.host', 'db.port']);
});

test.each(calls.filter((call) => call !== "set('db.¦')"))('%s names the key for a typo', (call) => {
  const [error, ...others] = project.errors(`${setup} cell.${call.replace('¦', 'prot')}`);
  expect(others).toEqual([]);
  expect(error.at).toBe("'db.prot'");
  expect(error.message).toContain('"db.port"');
  expect(error.message).not.toContain('overload');
});

test('a path completes as in get where the type is a type parameter', () => {
  const within = (call) =>
    project.completions(`${setup} import { get } from 'keytrail';
      function use<T extends Config>(held: Cell<T>, value: T) { ${call} }`);
  expect(within("held.get('db.¦')")).toContain('db.port');
  expect(within("held.get('db.¦')")).toEqual(within("get(value, 'db.¦')"));
});
