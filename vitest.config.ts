import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = fileURLToPath(new URL('src', import.meta.url));

/** Left to `npm run test:full`. */
const slow = [
  'test/editor/slips.test.ts',
  'test/stored/{released-lists,sound-fields,unions}.test.ts',
  'test/matrix/{after-a-check,editor,generated-types,matrix,oracle}.test.ts',
];

export default defineConfig({
  resolve: {
    alias: [
      { find: /^keytrail$/, replacement: `${source}/index.ts` },
      { find: /^keytrail\/(\w+)$/, replacement: `${source}/$1/index.ts` },
    ],
  },
  test: {
    projects: [
      { extends: true, test: { name: 'quick', include: ['test/**/*.test.ts'], exclude: slow } },
      { extends: true, test: { name: 'slow', include: slow } },
    ],
    // Prints the tests that fail, with their logs, and then the totals.
    reporters: ['minimal'],
    silent: 'passed-only',
    // The default spares a core, which is half of a small machine.
    maxWorkers: '100%',
    setupFiles: ['test/support/setup.ts'],
    // Some tests start a compiler or npm. None measures time.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
