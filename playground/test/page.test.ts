import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Page } from 'playwright-core';
import { root } from '../../scripts/compilers';
import { playground } from '../scripts/site';
import { completion, enter, rows } from '../scripts/visit';
import { onPage, typeAtEnd } from './pages';

const UNDECLARED = "Cannot find name 'undeclared'.";
const errorTexts = (page: Page) => page.locator('#errors .text').allInnerTexts();

onPage(
  'a path that is typed gets completions and a result, and a typo gets an error',
  async (page) => {
    await typeAtEnd(page, "get(config, 'server.prot');\n");
    await rows(page, 'errors', 'server.port').waitFor();
    await page.locator('.squiggly-error').waitFor();

    await page.keyboard.type("get(config, '");
    await completion(page, 'features').waitFor();
    await page.keyboard.type('server.');
    await completion(page, 'server.host').waitFor();
    await completion(page, 'server.tls').waitFor();
    await page.screenshot({ path: join(root, '.tmp/playground.png') });

    await completion(page, 'server.host').click();
    await rows(page, 'results', /^29'localhost'type: string$/).waitFor();
    await rows(page, 'errors').nth(1).waitFor({ state: 'detached' });
    assert.match(await rows(page, 'errors').innerText(), /^28\b.*server\.port/s);
  },
);

const lastResults: Record<string, RegExp> = {
  config: /restarts: 1/,
  extraction: /^colors: No "color" at issue\.labels\[1\]/,
  'generic-table': /kiln +\| ada +\| 40 .*quill.*loom/s,
  'layered-config': /^248080type: number$/,
  'webhook-payload': /^28'urgent'type: string$/,
};

for (const name of readdirSync(join(playground, 'examples')).map((file) => basename(file, '.ts'))) {
  onPage(`the example ${name} compiles and runs`, async (page) => {
    await page.locator(`nav a[href="#${name}"]`).click();
    assert.ok(name in lastResults, 'Add the last result of the example to this test');
    await rows(page, 'results', lastResults[name]).waitFor();
    assert.deepEqual(await page.locator('#results .failed').allInnerTexts(), []);

    // An empty list might only be late. One that holds this error holds all the others.
    await typeAtEnd(page, 'undeclared;');
    await rows(page, 'errors', "'undeclared'").waitFor();
    assert.deepEqual(await errorTexts(page), [UNDECLARED]);
  });
}

onPage('every entry point has its types and its code', async (page) => {
  await enter(
    page,
    [
      "import { compile } from 'keytrail/compile';",
      "import { map, pipe } from 'keytrail/fp';",
      "import { assoc } from 'keytrail/immutable';",
      "import { isEqual } from 'keytrail/ops';",
      "pipe([{ a: 1 }], map('a'));",
      "await Promise.resolve(assoc({}, 'b', 2));",
      "isEqual({ a: [1], b: [1] }, 'a', 'b');",
      'typeof compile;',
      'undeclared;',
    ].join('\n'),
  );
  await rows(page, 'results', 'Uncaught ReferenceError').waitFor();
  await rows(page, 'errors', "'undeclared'").waitFor();
  assert.deepEqual(await errorTexts(page), [UNDECLARED]);
  assert.deepEqual((await page.locator('#results .text').allInnerTexts()).slice(0, 4), [
    '[ 1 ]',
    '{ b: 2 }',
    'true',
    "'function'",
  ]);
  assert.equal(await page.locator('#results .type').first().innerText(), 'type: number[]');
});

onPage('code that fails is reported, and the page goes on', async (page) => {
  for (const [code, report] of [
    ['const = 1', 'syntax error'],
    ["import { set } from 'keytrail'; set({}, '__proto__.a', 1);", 'Uncaught PathError'],
    ["import 'lodash';", "Cannot import 'lodash'"],
    ["setTimeout(() => { throw new Error('late'); });", 'Uncaught Error: late'],
    ["void Promise.reject('refused');", "Uncaught 'refused'"],
    ['for (;;) console.log(1);', 'Stopped after'],
  ]) {
    await enter(page, code);
    await rows(page, 'results', report).waitFor();
  }
  assert.equal(await rows(page, 'results', 'Only the first 200').count(), 1);
  assert.equal(await rows(page, 'results').count(), 202);

  await enter(page, "'<b>' + 'text</b>';");
  await rows(page, 'results', "'<b>text</b>'").waitFor();
});

onPage('edits outlast a look at another example, and Reset can be undone', async (page) => {
  await enter(page, '6 * 7;');
  await page.getByRole('link', { name: 'Webhook payload' }).click();
  await rows(page, 'results', 'fix-login').waitFor();
  await page.goBack();
  await rows(page, 'results', '42').waitFor();

  await page.getByRole('button', { name: 'Reset' }).click();
  await rows(page, 'results', '8080').waitFor();
  await page.keyboard.press('ControlOrMeta+Z');
  await rows(page, 'results', '42').waitFor();
});

onPage('Tab indents, and leaves the editor after Escape, as the page says', async (page) => {
  const isInEditor = () => page.locator('#editor:focus-within').isVisible();
  await page.getByText('To leave the editor, press Esc and then Tab').waitFor();
  await enter(page, '6 * 7;');
  await rows(page, 'results', '42').waitFor();

  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await page.locator('#results button:focus').waitFor();

  await page.keyboard.press('Shift+Tab');
  assert.ok(await isInEditor());
  await page.keyboard.press('Escape');
  await page.keyboard.press('Shift+Tab');
  await page.locator('header :focus').waitFor();

  // Any other key after Escape gives Tab back to the editor.
  for (const key of ['Tab', 'Escape', 'Home', 'Tab']) await page.keyboard.press(key);
  await page.locator('.view-line', { hasText: /^\s{2}6/ }).waitFor();
  assert.ok(await isInEditor());
});
