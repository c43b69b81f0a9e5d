// @vitest-environment happy-dom
// The recipes of docs/reference/cell.md, taken from that page. Each is bundled once for a server and once for
// a browser, so that the two sides have a cell each, as in an application.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from 'svelte/compiler';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const root = join(import.meta.dirname, '../..');
const page = readFileSync(join(root, 'docs/reference/cell.md'), 'utf8');

function recipe(heading, language) {
  const section = page.split(/^## /m).find((each) => each.startsWith(`${heading}\n`));
  return new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'ms').exec(section)[1];
}

/** Bundles the recipe as `./session`, with the `files` that use it. Gives the path of the bundle. */
function bundle(heading, platform, files) {
  const folder = join(root, '.tmp/recipes', heading, platform);
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries({ 'session.ts': recipe(heading, 'ts'), ...files }))
    writeFileSync(join(folder, name), text);
  // The API of esbuild does not start among the globals of a simulated browser.
  execFileSync(
    join(root, 'node_modules/.bin/esbuild'),
    [
      'main.js',
      '--bundle',
      '--outfile=bundle.cjs',
      '--format=cjs',
      '--log-level=error',
      `--platform=${platform}`,
      '--conditions=development',
      '--define:process.env.NODE_ENV="development"',
      ...['OPTIONS_API', 'PROD_DEVTOOLS', 'PROD_HYDRATION_MISMATCH_DETAILS'].map(
        (flag) => `--define:__VUE_${flag}__=false`,
      ),
      `--alias:keytrail=${root}/src/index.ts`,
      `--alias:keytrail/cell=${root}/src/cell/index.ts`,
    ],
    { cwd: folder },
  );
  return join(folder, 'bundle.cjs');
}

/** Runs a program in a process with no DOM, and gives an element with the HTML that it prints. */
function serve(heading, files) {
  const container = document.createElement('div');
  container.innerHTML = execFileSync(process.execPath, [bundle(heading, 'node', files)], {
    encoding: 'utf8',
  });
  return container;
}

function load(heading, files) {
  const module = { exports: Object() };
  new Function('module', readFileSync(bundle(heading, 'browser', files), 'utf8'))(module);
  return module.exports;
}

/** Counts the watchers that a cell is given from here on, and that are not stopped. */
function countWatchers(cell, method) {
  const add = cell[method];
  const open = new Set();
  cell[method] = (...args) => {
    const stop = add(...args);
    open.add(stop);
    return () => {
      open.delete(stop);
      stop();
    };
  };
  return open;
}

// The frameworks report a failed hydration on the console.
let complaints: unknown[];
beforeEach(() => {
  complaints = [];
  for (const level of ['warn', 'error'] as const)
    vi.spyOn(console, level).mockImplementation((...args) => complaints.push(args));
});
afterEach(() => {
  vi.restoreAllMocks();
});

test('React renders on a server, hydrates after a write, and follows the cell', () => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  const app = `
    import { createElement as h } from 'react';
    import { Greeting, useValue } from './session';
    export const renders = { greeting: 0 };
    const Counted = () => (renders.greeting++, Greeting());
    const Whole = () => Object.keys(useValue()).join();
    export const app = h('div', null, h('p', null, h(Counted)), h('p', null, h(Whole)));`;
  const container = serve('React', {
    'app.js': app,
    'main.js': `
      import { renderToString } from 'react-dom/server';
      import { app } from './app';
      process.stdout.write(renderToString(app));`,
  });
  const texts = () => [...container.querySelectorAll('p')].map((each) => each.textContent);
  expect(texts()).toEqual(['Hello, Ada (0 tags)', 'name']);

  const client = load('React', {
    'app.js': app,
    'main.js': `export { act } from 'react'; export { hydrateRoot } from 'react-dom/client';
      export * from './app'; export * from './session';`,
  });
  const { act, session, renders } = client;
  const watchers = countWatchers(session, 'watch');
  session.set({ name: 'Grace', visits: 0 });
  let mounted: { unmount(): void };
  act(() => {
    mounted = client.hydrateRoot(container, client.app, {
      onRecoverableError: (error) => complaints.push(error),
    });
  });
  expect(texts()).toEqual(['Hello, Grace (0 tags)', 'name,visits']);

  renders.greeting = 0;
  act(() => session.set('visits', 1));
  expect(renders.greeting).toBe(0);
  act(() => session.set('tags', ['a']));
  expect([renders.greeting, ...texts()]).toEqual([1, 'Hello, Grace (1 tags)', 'name,visits,tags']);
  expect(watchers.size).toBe(2);
  act(() => mounted.unmount());
  expect([watchers.size, complaints]).toEqual([0, []]);
});

test('Vue renders on a server with no watcher, hydrates after a write, and follows the cell', async () => {
  const container = serve('Vue', {
    'main.js': `
      import { createSSRApp } from 'vue';
      import { renderToString } from 'vue/server-renderer';
      import { Greeting, session } from './session';
      session.watch = session.subscribe = () => process.exit(1);
      renderToString(createSSRApp(Greeting)).then((html) => process.stdout.write(html));`,
  });
  expect(container.innerHTML).toBe('<p>Hello, Ada</p>');

  const { createApp, createSSRApp, nextTick, Greeting, session } = load('Vue', {
    'main.js': `export { createApp, createSSRApp, nextTick } from 'vue'; export * from './session';`,
  });
  const watchers = countWatchers(session, 'watch');
  session.set('name', 'Grace');
  const app = createSSRApp(Greeting);
  app.mount(container);
  await nextTick();
  expect(container.textContent).toBe('Hello, Grace');
  session.set('name', 'Edith');
  await nextTick();
  expect([container.textContent, watchers.size]).toEqual(['Hello, Edith', 1]);
  app.unmount();
  expect(watchers.size).toBe(0);

  // A component that comes later starts from the current value.
  createApp(Greeting).mount(container);
  expect([container.textContent, complaints]).toEqual(['Hello, Edith', []]);
});

test('Svelte renders on a server, hydrates after a write, and follows the cell', async () => {
  const component = (generate) => compile(recipe('Svelte', 'svelte'), { generate }).js.code;
  const container = serve('Svelte', {
    'greeting.js': component('server'),
    'main.js': `
      import { render } from 'svelte/server';
      import Greeting from './greeting';
      process.stdout.write(render(Greeting).body);`,
  });
  expect(container.textContent).toBe('Hello, Ada (0)');

  const { flushSync, hydrate, unmount, get, Greeting, session, store } = load('Svelte', {
    'greeting.js': component('client'),
    'main.js': `export { flushSync, hydrate, unmount } from 'svelte'; export { get } from 'svelte/store';
      export { default as Greeting } from './greeting'; export * from './session';`,
  });
  const watchers = countWatchers(session, 'subscribe');
  session.set('name', 'Grace');
  expect(get(store)).toBe(session.get());
  const button = container.querySelector('button');
  const app = hydrate(Greeting, { target: container, recover: false });
  flushSync();
  expect(button.textContent).toBe('Hello, Grace (0)');
  button.click();
  flushSync();
  expect([button.textContent, watchers.size]).toEqual(['Hello, Grace (1)', 1]);
  await unmount(app);
  expect([watchers.size, complaints]).toEqual([0, []]);
});
