// Mutation testing of matching, judging and updating: `npm run mutate`.
export default {
  testRunner: 'vitest',
  plugins: [import.meta.resolve('@stryker-mutator/vitest-runner')],
  vitest: { configFile: 'test/tools/vitest.config.js', related: false },
  mutate: [
    'src/{judge,match,run/update}/**/*.ts',
    'src/text/{bytes,pattern,regex}.ts',
    'src/suite/{cram,markdown,tesh}/*rewrite*.ts',
    'src/files/write-file.ts',
    // These only word a failure, or give a hint.
    '!src/judge/{hints/**,*wording.ts}',
    '!src/match/{diff,gaps,tokens/near-miss}.ts',
  ],
  ignorePatterns: ['/build', '/dist/action', '/docs'],
  tempDirName: 'build/stryker',
  disableTypeChecks: false,
  // Each would need the whole of the tests.
  ignoreStatic: true,
  reporters: ['clear-text', 'progress'],
  clearTextReporter: { reportTests: false, logTests: false },
};
