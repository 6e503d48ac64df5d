import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Not its warnings about the missing sources of other packages' source maps.
  logLevel: 'error',
  test: {
    testTimeout: 60_000,
    hookTimeout: 120_000,
    // Its JSON imports need a bundler.
    server: { deps: { inline: ['@actions/workflow-parser'], external: [/dist\/lib\//] } },
    setupFiles: ['test/support/setup.ts'],
    // Most tests wait for child processes, so more workers than cores pays.
    maxWorkers: 3,
    maxConcurrency: 2,
    projects: [
      {
        extends: true,
        test: {
          name: 'main',
          include: ['test/**/*.test.ts'],
          exclude: ['test/system/**', '**/node_modules/**'],
        },
      },
      {
        extends: true,
        test: { name: 'system', include: ['test/system/**/*.test.ts'], testTimeout: 240_000 },
      },
    ],
  },
});
