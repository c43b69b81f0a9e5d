// Runs the built package in headless Chromium on a local page, with and without 'unsafe-eval'.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { launchChromium } from './chromium';
import { root } from './compilers';

const STRICT = "default-src 'none'; script-src 'self'";
const policies: Record<string, string> = { '/strict': STRICT, '/open': `${STRICT} 'unsafe-eval'` };
const scripts = [
  '/test/package/browser/page.js',
  ...readdirSync(join(root, 'dist')).map((file) => `/dist/${file}`),
];

const server = createServer(({ url = '' }, response) => {
  if (url in policies) {
    response.writeHead(200, {
      'content-type': 'text/html',
      'content-security-policy': policies[url],
    });
    response.end(
      '<!doctype html><script type="module" src="/test/package/browser/page.js"></script><body>',
    );
  } else if (scripts.includes(url)) {
    response
      .writeHead(200, { 'content-type': 'text/javascript' })
      .end(readFileSync(join(root, url)));
  } else response.writeHead(404).end();
}).listen(0, '127.0.0.1');
await once(server, 'listening');

const browser = await launchChromium();
try {
  for (const [path, policy] of Object.entries(policies)) {
    const page = await browser.newPage();
    page.on('pageerror', console.error);
    // A server that listens on a port has an `AddressInfo`.
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`);
    assert.deepEqual(JSON.parse((await page.textContent('body')) ?? ''), {
      codeGeneration: policy === STRICT ? 'EvalError' : 'allowed',
      generated: policy !== STRICT,
      compiled: ['Oslo', true, 'none'],
      plain: 'Lima',
      copied: { homes: [{ city: 'Lima' }] },
      guard: 'UNSAFE_PATH',
      dom: 'BODY',
    });
    console.log(`ok     Chromium ${browser.version()} under ${policy}`);
  }
} finally {
  await browser.close();
  server.close();
}
