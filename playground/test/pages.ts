import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import type { Page } from 'playwright-core';
import { startSession } from '../scripts/visit';

export const session = await startSession();
after(session.close);

/**
 * A test of a page that is newly opened at `fragment`, in a browser with no history. It must log no
 * error and ask for nothing but its own files.
 */
export function onPage(
  name: string,
  steps: (page: Page, countRuns: () => number) => Promise<void>,
  fragment = '',
): void {
  test(name, async () => {
    const viewport = { width: 1280, height: 800 };
    const { page, faults, countRuns } = await session.visit({ viewport }, fragment);
    try {
      await steps(page, countRuns);
      assert.deepEqual(faults, []);
    } finally {
      await page.context().close();
    }
  });
}

export async function typeAtEnd(page: Page, text: string): Promise<void> {
  await page.locator('.view-lines').click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type(text);
}
