import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = fileURLToPath(new URL('src', import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^keytrail$/, replacement: `${source}/index.ts` },
      { find: /^keytrail\/(\w+)$/, replacement: `${source}/$1/index.ts` },
    ],
  },
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    // Some tests start a compiler or npm. None measures time.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
