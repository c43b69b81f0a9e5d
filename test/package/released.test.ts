// The programs in `released/` compiled with a release, so they must compile with every later one.
// `npm run test:package` compiles them. This test keeps a change from editing one to make it pass.
// To add a program, write a new file and add its line to `released.sha256`.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (name) =>
  readFileSync(new URL(name, import.meta.url), 'utf8').replaceAll('\r\n', '\n');
const hashOf = (text) => createHash('sha256').update(text).digest('hex');

test('no released program has been edited or removed', () => {
  const names = readdirSync(new URL('released', import.meta.url));
  const lines = names.map((name) => `${hashOf(read(`released/${name}`))}  ${name}`);
  expect(lines.sort()).toEqual(read('released.sha256').trim().split('\n').sort());
});
