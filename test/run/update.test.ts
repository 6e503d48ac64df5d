import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { capture } from '../../src/process/capture.js';
import { recordedBlock } from '../../src/cli/record/recorded-block.js';
import { runSuites } from '../../src/run/entries/run-suites.js';
import { decodeBytes, encodeText } from '../../src/text/bytes.js';
import { anyOutput } from '../support/arbitraries.js';
import { needs } from '../support/needs.js';
import { folderWith, lines, runSuite, tesh, UNTIL_ENDED } from '../support/tesh.js';

const args = ['--update'];

describe.concurrent('--update', () => {
  test('changes the one wrong line among patterns, and then nothing', async () => {
    const suite = (word) =>
      lines(
        '# top',
        "$ printf 'id 7\\nnew\\nx\\ny\\nend\\n'",
        '~ id {{\\d}}',
        '# why',
        `> ${word}`,
        '...',
        '>end',
      );
    const ran = await runSuite(suite('old'), { args });
    expect([ran.code, ran.read('t.tesh')]).toEqual([0, suite('new')]);
    expect((await tesh(['--update', '.'], { cwd: ran.folder })).stdout).not.toContain('updated');
    expect(fs.readdirSync(ran.folder)).toEqual(['result.json', 't.tesh']);
  });

  test.for([
    ['a crash', 'kill -SEGV $$', 15],
    ['a wrong code', 'exit 1', 41],
    ['a timeout', 'sleep 30', 3],
  ])('never makes %s an expectation', async ([, ending, code]) => {
    const suite = lines(
      `! timeout ${code === 3 ? 2 : 30}`,
      `$ sh -c 'echo new; ${ending}'`,
      '> old',
    );
    const ran = await runSuite(suite, { args });
    expect([ran.code, ran.read('t.tesh')]).toEqual([code, suite]);
  });

  test.for([
    ['a program’s own "Aborted"', ['$ echo Aborted', '> old']],
    ['what is beside a crash that it expects', ['$ printf "Bus error\\nnew\\n"', '> Bus error']],
  ])('takes %s', async ([, suite]) => {
    expect((await runSuite(suite, { args })).code).toBe(0);
  });

  test.for([
    [
      'a sanitizer’s report',
      [
        '! expect return 1',
        `$ sh -c 'echo "==1==ERROR: AddressSanitizer: SEGV"; exit 1'`,
        '> usage',
      ],
    ],
    ['a crash that Bash went on from', ['! shell', `$ sh -c 'kill -ABRT $$'; echo new`, '> old']],
    [
      'a pattern whose capture is read later',
      ['$ echo on 81', '~ port {{(?<port>\\d+)}}', '', '$ echo $port', '~ ${port}'],
    ],
    [
      'a shell’s report of a crash after half a line',
      [`$ sh -c 'printf working...; sh -c "kill -SEGV \\$\\$"; true'`],
    ],
    [
      'a shell’s report of a crash after a prompt',
      [`$ sh -c 'printf "state: "; sh -c "kill -SEGV \\$\\$"; true'`],
    ],
    [
      'a failed assertion in a script',
      ['! shell', '$ printf "a.c:1: f: Assertion x failed.\\nAborted\\n"'],
    ],
    [
      'what follows a service’s crash',
      [
        '! ready up',
        "& sh -c 'echo $$ >pid; echo up; kill -SEGV $$'",
        '',
        UNTIL_ENDED,
        '$ echo refused',
        '> served',
      ],
    ],
    [
      'a file that another test needs as it is',
      ['! output file want', '$ echo one', '', '! output file want', '$ echo two'],
    ],
  ])('leaves %s alone, and fails', async ([, suite], context) => {
    if (suite.includes('! shell')) needs(context, 'bash');
    const ran = await runSuite(suite, { args, files: { want: 'one\n' } });
    expect([ran.code === 0, ran.read('t.tesh'), ran.read('want')]).toEqual([
      false,
      lines(...suite),
      'one\n',
    ]);
  });

  test.for(['read failed: Bus error', 'Aborted', 'open: Aborted', 'env: a: not found'])(
    'takes a program’s own "%s"',
    async (text) => {
      const ran = await runSuite([`$ echo ${text}`], { args });
      expect([ran.code, ran.read('t.tesh')]).toEqual([0, lines(`$ echo ${text}`, `> ${text}`)]);
    },
  );

  test('waits for the retries, and does not hide a crash among them', async () => {
    const first = (action) => `$ sh -c 'test -e once || { touch once; ${action}; }; echo right'`;
    const glitch = await runSuite([first('echo glitch'), '> right'], {
      args: [...args, '--retries', '1'],
    });
    expect([glitch.verdicts, glitch.read('t.tesh')]).toEqual([
      ['flaky'],
      expect.stringMatching(/'\n> right\n$/),
    ]);
    expect(
      (await runSuite(['! retry 1', first('kill -SEGV $$'), '> old'], { args })).verdicts,
    ).toEqual(['flaky']);
  });

  test('rewrites both streams and output files, through a link and keeping the mode', async () => {
    const cwd = folderWith({
      real: lines(
        '#!/usr/bin/env tesh',
        '! output file want',
        "$ sh -c 'echo a; echo b >&2'",
        '2> c',
      ),
      want: 'z\n',
    });
    fs.symlinkSync('real', path.join(cwd, 't.tesh'));
    await tesh(['--update', 't.tesh'], { cwd });
    expect(fs.readFileSync(path.join(cwd, 'real'), 'utf8')).toMatch(/\n2> b\n$/);
    expect([
      fs.readFileSync(path.join(cwd, 'want'), 'utf8'),
      fs.statSync(path.join(cwd, 'real')).mode & 0o111,
    ]).toEqual(['a\n', 0o111]);
  });

  test('leaves a suite that was edited while it ran', async () => {
    const ran = await runSuite([`$ sh -c 'echo "# edited" >>t.tesh; echo new'`], { args });
    expect([ran.code, ran.failure.headline]).toEqual([
      4,
      'cannot update t.tesh: it was changed while the suite ran',
    ]);
  });
});

describe('whatever a program prints', () => {
  const setting = fc.constantFrom(
    '',
    '! output exact\n',
    '! output sort\n',
    '! output sort 1\n',
    '! output file want\n',
    '! ignore a\n',
  );
  const expectedLines = fc.array(
    fc.constantFrom('> a\n', '> b\n', '>\n', '...\n', '~ {{.}}\n', '# note\n'),
    { maxLength: 4 },
  );

  test('the updated suite passes, and a second update changes nothing', async () => {
    const cwd = folderWith();
    const read = (name) => fs.readFileSync(path.join(cwd, name));
    await fc.assert(
      fc.asyncProperty(anyOutput, setting, expectedLines, async (output, metacommand, expected) => {
        const suite = `${metacommand}$ cat output\n${metacommand.includes('file') ? '' : expected.join('')}`;
        for (const [name, content] of Object.entries({
          output,
          want: 'old\r\n',
          't.tesh': suite,
        })) {
          fs.writeFileSync(path.join(cwd, name), content);
        }
        expect((await runSuites({ cwd, update: 'write' })).exitCode).toBe(0);
        const updated = [read('t.tesh'), read('want')];
        expect((await runSuites({ cwd })).exitCode).toBe(0);
        await runSuites({ cwd, update: 'write' });
        expect([read('t.tesh'), read('want')]).toEqual(updated);
      }),
    );
  });

  test('the recorded block passes, and feeds it the same input', async () => {
    const cwd = folderWith();
    await fc.assert(
      fc.asyncProperty(anyOutput, fc.nat(3), async (input, code) => {
        const argv = ['sh', '-c', `tee seen; exit ${code}`];
        const { stdout, status } = await capture(argv, { input, cwd });
        const source = encodeText(
          recordedBlock({
            argv,
            input: decodeBytes(input),
            output: stdout,
            status,
            durationMs: 0,
            folder: cwd,
            usesPatterns: code % 2 === 1,
          }),
        );
        fs.rmSync(path.join(cwd, 'seen'));
        expect((await runSuites({ cwd, source })).exitCode).toBe(0);
        expect(fs.readFileSync(path.join(cwd, 'seen'))).toEqual(input);
      }),
    );
  });
});
