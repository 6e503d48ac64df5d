// Our reports, in the hands of real readers.
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { junitSchema, needs } from '../support/needs.js';
import { folderWith, run, runSuite } from '../support/tesh.js';
import { elementsNamed, elementsOf } from '../support/xml.js';

const EVERY_VERDICT = [
  'P hello',
  '$ true',
  '',
  '! retry 1',
  "$ sh -c 'test -e once || { touch once; kill -ABRT $$; }'",
  '',
  '! retry 1',
  '! name not # TODO',
  '$ echo "]]>"',
  '',
  '$ true',
];

describe.concurrent('JUnit', () => {
  test('has what the common readers need', async () => {
    const xml = (await runSuite(EVERY_VERDICT, { args: ['--junit', 'out/j.xml'] })).read(
      'out/j.xml',
    );
    const [root] = elementsOf(xml);
    expect(root).toMatchObject({
      tag: 'testsuites',
      tests: '4',
      failures: '1',
      skipped: '1',
      time: expect.stringMatching(/^\d+(\.\d{1,3})?$/),
    });
    const cases = elementsNamed(xml, 'testcase');
    expect(
      cases.map(({ classname, file, line, children }) =>
        [classname, file, line, ...children.map(({ tag }) => tag)].join(' '),
      ),
    ).toEqual([
      't.tesh t.tesh 2',
      't.tesh t.tesh 5 flakyFailure',
      't.tesh t.tesh 9 failure rerunFailure',
      't.tesh t.tesh 11 skipped',
    ]);
    expect(new Set(cases.map(({ name }) => name)).size).toBe(4);
    expect(cases[1].children[0]).toMatchObject({
      type: 'SIGABRT',
      message: expect.stringContaining('killed by SIGABRT'),
    });
    expect(cases[2].children[0]).toMatchObject({
      type: 'mismatch',
      text: expect.stringMatching(/\n\(t\.tesh:9:1\)$/),
    });
  });

  test('validates against Jenkins’s schema when strict, and only then', async (context) => {
    needs(context, 'xmllint', junitSchema);
    const validate = async (...args) => {
      const { folder } = await runSuite(EVERY_VERDICT, {
        args: ['--junit', 'j.xml', ...args, 'none/*.tesh'],
      });
      return (
        await run([
          'xmllint',
          '--nonet',
          '--noout',
          '--schema',
          junitSchema,
          path.join(folder, 'j.xml'),
        ])
      ).code;
    };
    expect([await validate('--junit-strict'), await validate()]).toEqual([0, 3]);
  });
});

test('prove reads our TAP, and no name excuses a failure', async (context) => {
  needs(context, 'prove');
  const { stdout } = await runSuite(EVERY_VERDICT, { args: ['--reporter', 'tap'] });
  const proved = await run(['prove', '--exec', 'cat', 'log.tap'], {
    cwd: folderWith({ 'log.tap': stdout }),
  });
  expect(proved.stdout).toMatch(/Tests: 4 Failed: 1\)\n {2}Failed test: {2}3\nFiles=1/);
});
