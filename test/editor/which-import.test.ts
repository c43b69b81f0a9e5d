// Auto-import offers both, and the wrong one compiles, so each hover names the other.
import { describe, expect, test } from 'vitest';
import { editorsWith } from '../support/editors';
import { createProject } from '../support/project';

const calls = [
  ['set', `(state, 'name', 'Ada')`],
  ['update', `(state, 'name', () => 'Ada')`],
  ['unset', `(state, 'name')`],
];

describe.each(editorsWith(createProject()))('in $editor', ({ documentation }) => {
  async function hover(specifier: string, name: string, args: string) {
    const text = await documentation(`import { ${name} } from '${specifier}';
      declare const state: { name?: string };
      ¦${name}${args};`);
    return text.replace(/\s+/g, ' ');
  }

  test.each(calls)(
    'the %s that writes in place sends React state to the other',
    async (name, args) => {
      const text = await hover('keytrail', name, args);
      expect(text).toContain('in place');
      expect(text).toContain(
        `For React state, or wherever you need a changed copy, import \`${name}\` from \`keytrail/immutable\`.`,
      );
    },
  );

  test.each(calls)('the %s that copies says so, and names the other', async (name, args) => {
    const text = await hover('keytrail/immutable', name, args);
    expect(text).toContain('Returns a copy');
    expect(text).toContain(
      `This is the one for React state. To change the object in place, import \`${name}\` from \`keytrail\`.`,
    );
  });
});
