// Drives the built page in Chromium, by the keyboard, for the tests and the README's picture.
import type { BrowserContextOptions, Page } from 'playwright-core';
import { launchChromium } from '../../scripts/chromium';
import { buildSite, playground, serve } from './site';

/** Only a failing run waits this long. */
const PATIENCE_MS = 90_000;

/** Builds and serves the page, and starts a browser. */
export async function startSession() {
  await buildSite();
  const browser = await launchChromium();
  // The page is then in a subfolder, where a URL that is not relative would fail.
  const server = await serve(playground, 0);
  const home = `${server.url}dist/`;

  return {
    home,
    /**
     * Opens the page. `faults` gathers its errors, and its requests for anything but its own files.
     * `countRuns` tells how many workers it has started to run code in.
     */
    async visit(options: BrowserContextOptions = {}, fragment = '') {
      const permissions = ['clipboard-read', 'clipboard-write'];
      const context = await browser.newContext({ ...options, permissions });
      context.setDefaultTimeout(PATIENCE_MS);
      const faults: string[] = [];
      await context.route(
        ({ href }) => !href.startsWith(home),
        (route) => {
          faults.push(`Asked for ${route.request().url()}`);
          return route.abort();
        },
      );
      const page = await context.newPage();
      page.on('pageerror', (error) => faults.push(`${error.stack}`));
      page.on('console', (message) => {
        if (['error', 'warning'].includes(message.type())) faults.push(message.text());
      });
      let runs = 0;
      page.on('worker', (worker) => {
        if (worker.url().endsWith('/runner.worker.js')) runs++;
      });
      await page.goto(home + fragment);
      await page.locator('#results li').first().waitFor();
      return { page, faults, countRuns: () => runs };
    },
    async close() {
      await browser.close();
      await server.close();
    },
  };
}

/** Pastes over all that is in the editor. Typing would close each bracket and quote twice. */
export async function enter(page: Page, code: string): Promise<void> {
  await page.locator('.view-lines').click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.evaluate((text) => navigator.clipboard.writeText(text), code);
  await page.keyboard.press('ControlOrMeta+V');
}

/** The row of the open list of completions that offers exactly `text`. */
export function completion(page: Page, text: string) {
  return page.locator('.suggest-widget.visible .label-name').getByText(text, { exact: true });
}

/** The rows of a list that hold `text`. */
export function rows(page: Page, list: 'errors' | 'results', text?: string | RegExp) {
  return page.locator(`#${list} li`, { hasText: text });
}
