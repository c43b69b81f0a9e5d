import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { site } from '../scripts/site';
import { onPage } from './pages';

onPage('the docs open beside the playground, and lead back to it', async (page) => {
  const [docs] = await Promise.all([
    page.context().waitForEvent('page'),
    page.getByRole('link', { name: 'Docs' }).click(),
  ]);
  await docs.getByRole('heading', { level: 1, name: 'keytrail' }).waitFor();
  await docs.locator('nav a[href$="reference/api.html"]').click();
  await docs.locator('h2#extract').waitFor();
  await docs.locator('main table').first().waitFor();
  await docs.locator('header').getByRole('link', { name: 'Playground' }).click();
  await docs.locator('#results li').first().waitFor();
});

test('every link in the docs leads to a file of the site, and to a heading that it has', () => {
  const links = readdirSync(`${site}/manual`, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.html'))
    .flatMap((path) => {
      const page = pathToFileURL(`${site}/manual/${path}`);
      const tags = readFileSync(page, 'utf8').matchAll(
        /<(?:a|img|link) [^>]*?(?:href|src)="(.*?)"/g,
      );
      return [...tags].map(([, href]) => ({ path, href, url: new URL(href, page) }));
    })
    .filter(({ url }) => url.protocol === 'file:');
  assert.ok(links.some(({ href }) => href.includes('.html#')));

  const leadsSomewhere = (url: URL) =>
    existsSync(url) &&
    (!url.hash || readFileSync(url, 'utf8').includes(`id="${url.hash.slice(1)}"`));
  const dead = links.filter(({ url }) => !leadsSomewhere(url));
  assert.deepEqual(
    dead.map(({ path, href }) => `${path}: ${href}`),
    [],
  );
});
