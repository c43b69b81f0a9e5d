import { expect, test } from 'vitest';
import { createProject } from '../support/project';

const project = createProject();
const setup = `
import { keepIndexed, memoize } from 'keytrail/helpers';
declare const rows: { user: { id: number; name: string } }[];
declare function load(row: (typeof rows)[number]): string;
`;

test.each(["memoize(load, 'user.¦')", "keepIndexed(rows, 'user.¦')"])(
  '%s completes, and names the key for a typo',
  (call) => {
    expect(project.completions(setup + call)).toEqual(['user.id', 'user.name']);
    const [error] = project.errors(setup + call.replace('¦', 'nmae'));
    expect(error.message).toContain('"user.name"');
  },
);
