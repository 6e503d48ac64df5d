// The tests that Stryker runs. It sees only what runs in their own process, so the library comes
// from src/, and tests that only start the CLI are left out.
import path from 'node:path';
import { defineConfig } from 'vitest/config';

const root = path.resolve(import.meta.dirname, '../..');

export default defineConfig({
  root,
  logLevel: 'error',
  resolve: { alias: [{ find: /^.*\/dist\/lib\/index\.js$/, replacement: `${root}/src/index.ts` }] },
  test: {
    include: [
      'test/{judge,match,update}/*.test.ts',
      'test/{text/pattern,files/write-file}.test.ts',
    ],
    exclude: ['test/match/scale.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 60_000,
  },
});
