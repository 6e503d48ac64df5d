// Correct output passes at any size. Each of these once took minutes, or failed as a runaway regex;
// a cap on processor time tells that from a slow machine.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import {
  cli,
  folderWith,
  isRunning,
  lines,
  run,
  runSuite,
  start,
  waitForFile,
  waitUntil,
} from '../support/tesh.js';

const times = (count, make) => Array.from({ length: count }, (_, at) => `${make(at)}\n`).join('');
const shuffled = (count, make) => times(count, (at) => make((at * 7919) % count));
const capped = (cwd, ...args) =>
  run(
    ['sh', '-c', 'ulimit -t 20; ulimit -d 600000; exec "$@"', 'sh', process.execPath, cli, ...args],
    { cwd },
  );
const suiteFor = (expected, data) =>
  folderWith({ 't.tesh': `! timeout 100\n$ cat data\n${expected}`, data });

describe.concurrent('in time that grows with the size', { timeout: 180_000 }, () => {
  const ys = `${'y\n'.repeat(100_000)}end\n`;
  const long = 'é('.repeat(50_000);
  test.for([
    // name, expected lines, output
    ['a long group in repetitive output', `...\n${'> y\n'.repeat(5000)}> end\n...\n`, ys],
    ['one of patterns', `...\n${'~ {{y}}\n'.repeat(5000)}~ {{end}}\n...\n`, ys],
    ['one of tokens', `! output tokens\n...\n${'> y\n'.repeat(5000)}> end\n...\n`, ys],
    [
      'long text around islands',
      `~ ${long}{{\\d}}${long}{{\\d}}${long}\n`,
      `${long}1${long}2${long}\n`,
    ],
    ['an island of millions of characters', '~ {{}}x\n', `${'a€'.repeat(5e6)}x\n`],
    ['20,000 captures', times(20_000, (at) => `~ {{(?<v${at}>\\d+)}}`), times(20_000, String)],
    [
      'sorted patterns',
      `! output sort\n${times(10_000, (at) => `~ {{\\d}} job ${at} {{\\d}}`)}`,
      shuffled(10_000, (at) => `1 job ${at} 2`),
    ],
    [
      'sorted patterns with no whole word',
      `! output sort\n${times(20_000, (at) => `~ {{\\d}}job${at}x{{\\d}}`)}`,
      shuffled(20_000, (at) => `1job${at}x2`),
    ],
    [
      'sorted patterns that must exchange their lines',
      `! output sort\n${'~ {{.+}}\n'.repeat(20_000)}${'~ {{\\d+}}\n'.repeat(20_000)}`,
      times(20_000, String) + times(20_000, (at) => `x${at}`),
    ],
    ['tokens at the end', `! output tokens\n...\n${'> y\n'.repeat(5000)}`, 'y\n'.repeat(100_000)],
    [
      'alternating numbers within a tolerance',
      `! tolerance 0.1\n...\n${'> 1\n> 2\n'.repeat(2500)}> 2\n...\n`,
      `${'1.01\n2.01\n'.repeat(50_000)}2\n`,
    ],
  ])('%s', async ([, expected, data]) => {
    expect(await capped(suiteFor(expected, data), 't.tesh')).toMatchObject({ code: 0 });
  });

  test.for([
    // name, expected lines, output
    [
      'sorted patterns with no text of their own',
      `! output sort\n${times(30_000, (at) => `~ {{j${at}}}`)}`,
      shuffled(30_000, (at) => `j${at}`),
    ],
    [
      'patterns among tokens that nearly match everywhere',
      `! output tokens\n...\n~ {{y}}\n${'> y\n'.repeat(5000)}> end\n`,
      ys,
    ],
  ])('%s stop at a stated limit', async ([, expected, data]) => {
    expect(await capped(suiteFor(expected, data), 't.tesh')).toMatchObject({
      code: 1,
      output: expect.stringMatching(/t\.tesh:\d+ takes more than [\d,]+ comparisons/),
    });
  });

  test('60 MB of one-letter lines are sorted in under 600 MB', async () => {
    const cwd = suiteFor('! output sort\n> a\n> c\n...\n', 'b\na\n'.repeat(15e6));
    expect(await capped(cwd, 't.tesh')).toMatchObject({
      code: 2,
      output: expect.stringContaining('missing "c"'),
    });
  });

  test('an update with 25,000 separate changes', async () => {
    const line = (at) => (at % 2 ? `line ${at}` : `new ${at}`);
    const cwd = suiteFor(
      times(50_000, (at) => `> line ${at}`),
      times(50_000, line),
    );
    expect((await capped(cwd, '--update', 't.tesh')).code).toBe(0);
    const written = fs.readFileSync(path.join(cwd, 't.tesh'), 'utf8');
    expect(written.endsWith(`data\n${times(50_000, (at) => `> ${line(at)}`)}`)).toBe(true);
  });
});

describe.concurrent('the guard on regexes', () => {
  const runaway = `~ {{(a+)+b}}`;

  test('stops a runaway one in two seconds, however much else there is to match', async () => {
    const suite = `$ cat data\n${runaway}\n${'~ {{.*}}\n'.repeat(2000)}`;
    const ran = await runSuite(suite, { files: { data: `${'a'.repeat(60)}\n`.repeat(2001) } });
    expect([ran.code, ran.failure.headline]).toEqual([
      1,
      expect.stringMatching(/^the pattern at t.tesh:2 did not finish matching in 2(\.0\d*)? s/),
    ]);
  });

  test('claims no time that a regex did not take', async () => {
    const ran = await runSuite(['$ cat data', '~ {{(?:a|b)*}}'], {
      files: { data: `${'ab'.repeat(2e7)}\n` },
    });
    expect(ran.failure.headline).toContain('t.tesh:2 needs more memory than a regex may have');
  });

  test.for([
    ['SIGINT', '#'],
    ['SIGTERM', '#'],
    ['SIGINT', '! output tokens'],
  ])('lets %s end a match that would go on for long, after %s', async ([signal, rule]) => {
    // No line is slow enough to be stopped, and they would all match in the end.
    const cwd = folderWith({
      't.tesh':
        lines(rule, '! shell', '$ cat data; echo $$ >ran') + '~ {{(a+)+b|a+}}\n'.repeat(5000),
      data: `${'a'.repeat(16)}\n`.repeat(5000),
    });
    const { child, ended } = start([process.execPath, cli, '--json', 'r.json', 't.tesh'], {
      cwd,
    });
    const pid = await waitForFile(path.join(cwd, 'ran'));
    await waitUntil(() => !isRunning(pid));
    await sleep(300);
    child.kill(signal);
    expect((await ended).signal).toBe(signal);
    const { suites } = JSON.parse(fs.readFileSync(path.join(cwd, 'r.json'), 'utf8'));
    expect(suites[0].tests[0].verdict.kind).toBe('unfinished');
  });
});
