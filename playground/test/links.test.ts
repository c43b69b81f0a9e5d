import assert from 'node:assert/strict';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { enter, rows } from '../scripts/visit';
import { onPage, session, typeAtEnd } from './pages';

const fragmentOf = (text: string) => `#config/${gzipSync(text).toString('base64url')}`;
const textOf = ({ hash }: URL) =>
  hash.includes('/') ? gunzipSync(Buffer.from(hash.split('/')[1], 'base64url')).toString() : '';

const saved = (page: Page, text: string) => page.waitForURL((url) => textOf(url) === text);
const notice = (page: Page, text: string) => page.getByRole('status').getByText(text).waitFor();
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
/** Changes only the fragment, so the page stays open. */
const follow = (page: Page, fragment: string) => page.goto(session.home + fragment);

/** The page draws this row at the moment when it would otherwise start the run. */
async function isHeld(page: Page, shown: string): Promise<void> {
  await page.locator('.view-lines').getByText(shown).first().waitFor();
  await rows(page, 'results', 'Not run until you ask').waitFor();
  assert.equal(await rows(page, 'results').count(), 1);
}

onPage("a reload keeps the reader's own text, and runs it", async (page) => {
  const code = "'é😀'.repeat(2);";
  await page.getByRole('link', { name: 'Extraction' }).click();
  await rows(page, 'results', 'milestone').first().waitFor();
  await enter(page, code);
  await saved(page, code);
  await page.reload();
  await rows(page, 'results', 'é😀é😀').waitFor();
  assert.equal(await page.locator('nav [aria-current="true"]').innerText(), 'Extraction');

  await press(page, 'Reset');
  await page.waitForURL(/#extraction$/);
});

onPage('a link that is copied opens in another browser, and runs only when asked', async (own) => {
  await enter(own, '6 * 7;');
  await press(own, 'Copy link');
  await notice(own, 'The link is copied');
  const link = new URL(await own.evaluate(() => navigator.clipboard.readText()));
  assert.equal(link.href, own.url());

  const { page, faults, countRuns } = await session.visit({}, link.hash);
  await isHeld(page, '7');
  // Neither an edit, nor a reload, nor a look at an example counts as asking.
  await typeAtEnd(page, ' undeclared;');
  await rows(page, 'errors', "'undeclared'").waitFor();
  await saved(page, '6 * 7; undeclared;');
  await page.reload();
  await isHeld(page, 'undeclared');
  assert.equal(countRuns(), 0);
  await page.getByRole('link', { name: 'Webhook payload' }).click();
  await rows(page, 'results', 'fix-login').waitFor();
  await page.getByRole('link', { name: 'From a link' }).click();
  await isHeld(page, 'undeclared');
  assert.equal(countRuns(), 1);

  await press(page, 'Run it');
  await rows(page, 'results', '42').waitFor();
  assert.equal(countRuns(), 2);
  await page.reload();
  await rows(page, 'results', '42').waitFor();
  assert.deepEqual(faults, []);
  await page.context().close();
});

onPage(
  'each link that an open page is sent to waits, and replaces no edit',
  async (page, countRuns) => {
    await press(page, 'Run it');
    await rows(page, 'results', "'FIRST'").waitFor();
    await follow(page, fragmentOf("'second'.toUpperCase();"));
    await isHeld(page, 'second');
    assert.equal(countRuns(), 1);

    // Back gives the text that was allowed, and Undo does not lead from it to the one that was not.
    await page.goBack();
    await rows(page, 'results', "'FIRST'").waitFor();
    await page.locator('.view-lines').click();
    await page.keyboard.press('ControlOrMeta+Z');
    await typeAtEnd(page, ' 1;');
    await saved(page, "'first'.toUpperCase(); 1;");
    await page.goForward();
    await isHeld(page, 'second');

    await page.getByRole('link', { name: 'Config', exact: true }).click();
    await rows(page, 'results', '8080').waitFor();
    await enter(page, '6 * 7;');
    await saved(page, '6 * 7;');
    await follow(page, fragmentOf("'third'.toUpperCase();"));
    await isHeld(page, 'third');
    await page.getByRole('link', { name: 'Config', exact: true }).click();
    await rows(page, 'results', '42').waitFor();
  },
  fragmentOf("'first'.toUpperCase();"),
);

onPage(
  'what the reader takes out of a link before running it stays out',
  async (page) => {
    await enter(page, '6 * 7;');
    await isHeld(page, '7');
    await press(page, 'Run it');
    await page.keyboard.press('ControlOrMeta+Z');
    await typeAtEnd(page, ' 1;');
    await saved(page, '6 * 7; 1;');
    await press(page, 'Reset');
    await saved(page, '6 * 7;');
  },
  fragmentOf("'unwanted'.toUpperCase();"),
);

const whole = fragmentOf("'whole'.toUpperCase();");
const changed = `${whole.slice(0, 30)}${whole[30] === 'A' ? 'B' : 'A'}${whole.slice(31)}`;

onPage(
  'a bad link gets a message, and leaves the editor as it was',
  async (page) => {
    await notice(page, 'This link is damaged');
    await rows(page, 'results', '8080').waitFor();
    await enter(page, '6 * 7;');
    await page.waitForURL(({ hash }) => !whole.startsWith(hash));
    await saved(page, '6 * 7;');

    for (const [fragment, message] of [
      [changed, 'is damaged'],
      ['#config/', 'is damaged'],
      ['#config/%E0 !', 'is damaged'],
      ['#conf', 'names no example'],
      ['#from-a-link', 'names no example'],
      [fragmentOf(' '.repeat(50_001)), 'holds over 50 kB'],
      [fragmentOf(' '.repeat(20_000_000)), 'holds over 50 kB'],
      [`#config/${'A'.repeat(200_000)}`, 'holds over 50 kB'],
    ]) {
      await follow(page, fragment);
      await notice(page, message);
      assert.match(await page.locator('.view-lines').innerText(), /^6\s\*\s7;$/);
      await page.goBack();
      await page.locator('#notice:empty').waitFor({ state: 'attached' });
    }
  },
  whole.slice(0, -8),
);

onPage('a text that is too long for a link is reported, and still runs', async (page) => {
  const longest = '6 * 7; //'.padEnd(50_000, '-');
  await enter(page, longest);
  await saved(page, longest);
  await page.reload();
  await rows(page, 'results', '42').waitFor();

  await typeAtEnd(page, '\n7 * 8;');
  await notice(page, 'too long for a link');
  await rows(page, 'results', '56').waitFor();
  await press(page, 'Copy link');
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), longest);
  await notice(page, 'too long for a link');
});

onPage('a browser that refuses to copy the link gets another way', async (page) => {
  await page.evaluate('navigator.clipboard.writeText = () => Promise.reject(new Error())');
  await press(page, 'Copy link');
  await notice(page, 'Copy it from the address bar');
});
