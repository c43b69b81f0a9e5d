import { expect, test } from 'vitest';
import { createProject } from '../support/project';
import { chainText, pathText, realTypes, samplePaths } from '../support/real-types';

const project = createProject({ noUncheckedIndexedAccess: true });
const types = {
  ...realTypes,
  'a union of webhooks': "import('@octokit/webhooks-types').IssuesEvent",
  'every ESTree node': "import('estree').Node",
  'an ESTree function': "import('estree').FunctionDeclaration | null",
};

test.each(Object.entries(types))('get on %s has the type of the optional chain', (_name, type) => {
  const paths = samplePaths(type, type.includes('.Node') ? 25 : 60, 1, 6);
  const imports = `import { expectTypeOf } from 'expect-type'; import { get } from 'keytrail'; declare const o: ${type};`;

  const lines = paths.flatMap((keys) =>
    [pathText(keys), keys.join('.'), keys].map(
      (path) =>
        `{ const chain = ${chainText(keys)}; expectTypeOf(get(o, ${JSON.stringify(path)})).toEqualTypeOf<typeof chain>(); }`,
    ),
  );
  expect(project.errors(imports + lines.join('\n')).map(({ line }) => lines[line])).toEqual([]);

  const typos = paths.flatMap((keys, at) => {
    const wrong = keys.with(at % keys.length, `${keys[at % keys.length]}zq`);
    return [pathText(wrong), wrong].map((path) => `get(o, ${JSON.stringify(path)});`);
  });
  const refused = project.errors(imports + typos.join('\n')).map(({ line }) => typos[line]);
  expect(refused).toEqual(typos);
});
