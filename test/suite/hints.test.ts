// The hint that a beginner's mistake gets, and the failures that must get none.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { needs } from '../support/needs.js';
import { folderWith, runSuite, tesh } from '../support/tesh.js';

const files = { prog: '#!/bin/sh\necho ran\n', 'a.csv': '1\n', 'data.txt': 'x\n' };
const hintsIn = ({ failure }) => failure.notes.filter((note) => note.startsWith('hint: '));
const run = (suite, options = {}) => runSuite(suite.split(' / '), { files, ...options });

describe.concurrent('one hint names the mistake', () => {
  test.for([
    // suite, part of the hint
    ['$ ls *.csv / > a.csv', '"*.csv" is passed as it is, not expanded; add "! shell"'],
    ['$ grep 1 *.csv / > 1', '"*.csv" is passed as it is'],
    ['$ test -f ~/x', 'write $HOME for the "~"'],
    ['$ echo a # note / > a', '"#" starts no comment'],
    ['$ echo 12 / > {{\\d+}}', 'start it with "~"'],
    ['! setenv v=1 / $ echo 1 / > ${v}', 'write: ~ ${v}'],
    ['! tmpdir / $ echo $PWD/a / > $PWD/a', 'write: ~ ${PWD}/a'],
    ['! setenv id=7 / $ echo {{id}} / > 7', 'write $id'],
    ['$ echo $? / > 0', '"! expect return N"'],
    [
      '< y / < / $ sh -c \'printf "Sure? "; read a; echo Done\' / > Sure? y / > Done',
      '"! terminal"',
    ],
    ["$ printf 'a\\n\\nb\\n' / > a /  / > b /  / $ true", 'write a bare ">"'],
    ['$ seq 5 / > 1 / > ... / > 5', 'to skip any lines, write "..." alone'],
    ['$ echo a / > [1]x (re)', '"(re)" is cram\'s syntax'],
    ['$ false / > [1]', 'put "! expect return 1" above'],
    ['$ printf a / > a (no-eol)', 'remove it'],
    ['$ export X=1', 'write "! setenv X=1" instead'],
    ['$ source env.sh', 'add "! shell"'],
    ['! tmpdir / $ ./prog / > ran', 'start tesh with --path . and call it as "prog"'],
    ['! tmpdir / $ cat data.txt / > x', '"! copy"'],
    ["$ sh -c 'echo no; exit 3' / > no", 'add "! expect return 3" above the command'],
    ["$ sh -c 'echo no; exit 64' / > no", 'used wrongly; the output is as expected'],
    ['< / $ wc -l / > 1', 'a lone "<" gives no input'],
    ['$ echo a $nothing / > a b', '$nothing is not set'],
    ['! output lacks b / $ echo a', 'write "..." below the command'],
    ["$ echo 'a ' / > a", 'unless you add "! output trim"'],
    ['$ true / ! expect return 1 / $ true', 'applies to the one at line 3'],
    ['$ sleep 9', 'that is the default timeout; if the command needs longer, add "! timeout 30"'],
  ])('%s', async ([suite, hint]) => {
    expect(hintsIn(await run(suite))).toEqual([expect.stringContaining(hint)]);
  });

  test.for([
    // what is printed, the expected line, the line that the hint offers
    ['took 12 ms', '> took \\d+ ms (re)', '~ took {{\\d+}} ms'],
    ['took 12 ms', '> took * (glob)', '~ took {{}}'],
    ['took 12 ms', '~ took \\d+ ms', '~ took {{\\d+}} ms'],
    ['took 12 ms', '> took ... ms', '~ took {{}} ms'],
    ['3 jobs in 12 ms', '> 3 jobs in 9 ms', '~ 3 jobs in {{?duration}}'],
    ['at 2026-01-02T10:00:01Z ok', '> at 2025-12-31T23:59:59Z ok', '~ at {{?timestamp}} ok'],
    ['took 12 ms', '~ took {\\d+} ms', '~ took {{\\d+}} ms'],
    ['an error here', '~ error', '~ {{}}error{{}}'],
    ['count 12', '> count 13', '~ count {{?number}}'],
    ['4712', '> 4711', '~ {{?number}}'],
    ['pid 4712', '> pid 4711', '~ pid {{?number}}'],
    ['commit 1234567', '> commit 9fe12ab', '~ commit {{?hex}}'],
    ['in /tmp/a1/x.txt.', '> in /var/b/x.txt.', '~ in {{?path}}.'],
    [
      'id=00000000-0000-4000-8000-00000000000a',
      '> id=123e4567-e89b-12d3-a456-426614174000',
      '~ id={{?uuid}}',
    ],
  ])('"%s" against "%s" is offered "%s", which passes', async ([printed, expected, offered]) => {
    const [hint, other] = hintsIn(await run(`$ echo ${printed} / ${expected}`));
    expect([hint.split('write: ')[1], other]).toEqual([offered, undefined]);
    expect((await run(`$ echo ${printed} / ${offered}`)).code).toBe(0);
  });
});

describe.concurrent('no hint is given where the evidence does not fit', () => {
  test.for([
    '$ echo a / > b',
    '$ echo 41 / > 42',
    '$ echo a / ! tmpdir / > b',
    '$ echo took 12 ms / > needs 13 ms',
    '$ echo version 1.2.4 / > version 1.2.3',
    '$ echo *.csv a / > *.csv b',
    "$ echo '{{a}}' / > {{b}}",
    '$ echo Loading... done / > Loading...',
    '$ echo took long / ~ took \\d+ ms',
    "$ sh -c 'echo a; exit 3' / > b",
    "! expect return 2 / $ sh -c 'exit 3'",
    "! output ignore / $ sh -c 'exit 3'",
    '! tmpdir / $ ./nowhere',
    '! timeout 0.1 / $ sleep 9',
    '! hidden / $ echo 12 / > {{\\d+}}',
    '! setenv MY_TOKEN=abc-12345-def / $ echo $MY_TOKEN / > abc-99999-def',
  ])('%s', async (suite) => {
    expect(hintsIn(await run(suite))).toEqual([]);
  });

  test('a cram file and an answer file are offered no "~" line', async () => {
    const cwd = folderWith({ 'a.t': '  $ echo 12 ms\n  13 ms\n', 't/1.in': '12 ms\n' });
    fs.writeFileSync(`${cwd}/t/1.out`, '13 ms\n');
    for (const args of [['a.t'], ['cases', 't', '--', 'cat']]) {
      const { code, output } = await tesh(args, { cwd });
      expect([code, output.includes('hint')]).toEqual([2, false]);
    }
  });
});

test.concurrent.for([
  // line, part of the error
  ['! output contains a', '"~ {{}}TEXT{{}}"'],
  ['! expect exit 1', 'did you mean "expect return"'],
  ['! export A=1', 'did you mean "setenv"?'],
  ['[3]', '"! expect return 3"'],
  ['$ cat >f <<EOF', '"$ mkfile PATH"'],
  ['! output trm', 'did you mean "output trim"?'],
])('the invalid "%s" is told what to write', async ([line, advice]) => {
  const { code, output } = await run(`${line} / $ true`);
  expect([code, output]).toEqual([1, expect.stringContaining(advice)]);
});

test.concurrent.for([
  // suite, part of the warning, or nothing if there must be none
  ['$ test ! -e ~/x', 'write $HOME'],
  ['! tmpdir / $ mkfile ~/x /  / $ true', 'write $HOME'],
  ['$ test ! -e *.csv', '"*.csv" matches files here'],
  ['$ true / < a / $ cat', 'this input goes to the command above it, at line 1'],
  ['! output lacks error|USD / $ echo USD / ...', 'only between double braces'],
  ['! output ignore / $ echo a / > b', 'never compared'],
  ['$ test ! -e *.json', undefined],
  ["$ test ! -e '*.csv' -a ! -e '~/x'", undefined],
  ['$ echo ~/x *.csv / > ~/x *.csv', undefined],
  ['$ cat / < a / > a / $ true', undefined],
  ['! tmpdir / $ mkfile f / < a / $ cat f / > a', undefined],
])('%s passes, with a warning only if it may check nothing', async ([suite, warning]) => {
  const { code, output } = await run(suite);
  expect([code, output.match(/^WARN/gm)?.length]).toEqual([0, warning && 1]);
  if (warning) expect(output).toContain(warning);
});

test.concurrent.for([
  // rules and command, whether the output may have been lost in a buffer
  ['$ ./p null', true],
  ['$ ./p', false],
  ['! limit stack 1M / $ ./p', false],
])(
  'without a backtrace, %s gets the hint about a buffer: %s',
  async ([block, isGiven], context) => {
    needs(context, 'cc', '/proc/self');
    const source = `#include <stdio.h>
    int down(int n) { return down(n + 1) + 1; }
    int main(int argc, char **argv) { puts("a"); return argc > 1 ? *(volatile int *)0 : down(0); }`;
    const { failure } = await run(`! timeout 60 / $ cc -w -o p p.c /  / ${block} / > a`, {
      files: { 'p.c': source },
    });
    expect(failure.headline).toContain('SIGSEGV');
    expect(failure.notes.join().includes('buffer')).toBe(isGiven);
  },
);

test('a failure with a "~" has the hint, and no warning that repeats it', async () => {
  expect((await run('$ test -f ~/x')).output.match(/write \$HOME/g)).toHaveLength(1);
});

test('a "cd" to "~" is told to write $HOME', async () => {
  expect((await run('$ cd ~/x /  / $ true')).failure.headline).toContain('write $HOME');
});
