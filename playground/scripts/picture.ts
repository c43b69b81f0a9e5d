// Takes the README's picture: the completions for a path that is being typed, and the error for a typo.
import { join } from 'node:path';
import { root } from '../../scripts/compilers';
import { completion, enter, rows, startSession } from './visit';

const CODE = `import { get } from 'keytrail';
type Member = { name: string; address?: { city: string; street: string; zip: number } };
const team: { members: Member[] } = { members: [] };

get(team, 'members[0].address.ctiy');
`;
const WIDTH = 860;

const path = join(root, 'docs/completions.png');
const session = await startSession();
try {
  const viewport = { width: WIDTH, height: 440 };
  const { page } = await session.visit({ viewport, deviceScaleFactor: 2 });
  await page.addStyleTag({ content: '#hint { display: none }' });
  await enter(page, CODE);
  await page.keyboard.type("get(team, 'members[0].address.");
  await completion(page, 'members[0].address.street').waitFor();
  await rows(page, 'errors', 'members[0].address.city').first().waitFor();
  // The unfinished path is an error too. Waiting for it gives the same picture each time.
  await page.locator('.squiggly-error').nth(1).waitFor();

  // From the top of the editor to the end of the typo's error.
  const editor = await page.locator('#editor').boundingBox();
  const error = await rows(page, 'errors').first().boundingBox();
  if (!editor || !error) throw new Error('The editor or the error is not on the screen');
  const height = error.y + error.height - editor.y;
  await page.screenshot({ path, clip: { x: 0, y: editor.y, width: WIDTH, height } });
  console.log(`Wrote ${path}`);
} finally {
  await session.close();
}
