import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { root } from '../support/project';

const declared = (folder) =>
  readdirSync(root + folder, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => [
      ...readFileSync(`${root}${folder}/${file}`, 'utf8').matchAll(
        /^(?:export |declare )*(?:type|interface|class) (\w+)/gm,
      ),
    ])
    .map(([, name]) => name);

test('no two types share a name', () => {
  const names = [...declared('types'), ...declared('src')];
  expect(names.filter((name, at) => names.indexOf(name) !== at)).toEqual([]);
});
