// What `--update` refuses.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { split, update } from '../support/update.js';

describe('what is refused', () => {
  const later = ' /  / $ echo new / > old';
  const after = 'the command at line 1 failed, and may have caused the difference';
  test.for([
    ['after a crash', `$ sh -c 'kill -SEGV $$'${later}`, after],
    ['after a wrong code', `$ false${later}`, after],
    ['after a program that is missing', `$ no-such-program${later}`, after],
    ['after a built-in that failed', `$ mkfile t.tesh/x${later}`, after],
    ['after a file that cannot be read', `$ true / ! output file . /  / $ echo new / > old`, after],
    ['after a crash in a script', `$ sh -c 'sh -c "kill -SEGV \\$\\$"; :'${later}`, after],
    ['after a report of a sanitizer', `$ echo ==1==ERROR: AddressSanitizer: SEGV${later}`, after],
    [
      'after a capture that was not made',
      `$ echo b / ~ a{{(?<x>.)}} /  / $ echo new$x / > old`,
      after,
    ],
    [
      'beside a background command that fails later',
      `& sh -c 'sleep 0.2; kill -SEGV $$'${later}`,
      after,
    ],
    [
      'the last "2>" line beside "..." and others',
      '$ echo a / > b / ... / 2> b',
      'add "! output split"',
    ],
    [
      'a block that is included again after it has failed',
      '! include once.inc /  / ! include once.inc',
      'may have caused',
    ],
    [
      'after a capture among other lines',
      '$ echo b / > a / ~ a{{(?<x>.)}} /  / $ echo new$x / > old',
      after,
    ],
    [
      'after a limit was exceeded',
      `! limit cpu 1ms / $ seq 3000000 >/dev/null${later}`,
      'may have caused',
    ],
    ['with a wrong code', `$ sh -c 'echo new; exit 1' / > old`, 'more is wrong than the output'],
    [
      'a capture that an included file reads',
      '$ echo b / ~ a{{(?<x>.)}} /  / ! include reads.inc',
      'captures "x"',
    ],
    [
      'a line among many that "..." skips',
      '$ seq 100 / ... / > gone / ...',
      'nothing matches line 3 any more',
    ],
    [
      'lines in another file',
      '$ echo new / ! include want.inc',
      'in another file or fence than its command',
    ],
    ['the last "2>" line beside "..."', '$ echo a / ... / 2> b', 'add "! output split"'],
    [
      'the lines that cases share',
      `! cases *.in / $ sh -c 'cat; echo new >&2' / 2> old`,
      'all its cases share',
    ],
    [
      'a first line for a service',
      `! ready up / ! output split / & sh -c 'echo new >&2; echo up; exec sleep 9'`,
      'add "..."',
    ],
    [
      'the last line of a service',
      `! ignore up / ! ready up / & sh -c 'echo up; exec sleep 9' / > old`,
      'may print anything',
    ],
    [
      'the suite as an expected file',
      '! output file t.tesh / $ echo new',
      'is the suite or the program itself',
    ],
    [
      'an included file as one',
      '! include reads.inc /  / ! output file reads.inc / $ echo new',
      'is the suite or',
    ],
    ['a script as one', '! output file script / $ echo new', 'script is a program'],
    ['a device as one', '! output file /dev/null / $ echo new', 'is not a regular file'],
    [
      'a file that the suite makes',
      '$ sleep 0.05 / $ echo one >made /  / ! output file made / $ echo two',
      'was written while the suite ran',
    ],
    [
      'the temporary folder in a file',
      '! tmpdir / ! output file 1.out / $ pwd',
      'would depend on the temporary folder',
    ],
    [
      'a file in the temporary folder',
      '! tmpdir / ! output file $PWD/want / $ echo new',
      'would depend on the temporary folder',
    ],
    [
      'what a checker rejects',
      `! checker testlib false / ! cases *.in / $ echo new`,
      'a checker has judged it',
    ],
  ])('%s', async ([, suite, reason]) => {
    const files = {
      'want.inc': '> old',
      'once.inc': `$ sh -c 'test -e once || { touch once; exit 1; }; echo new'`,
      'reads.inc': '$ true $x',
      '1.in': 'a',
      '1.out': 'a',
      script: '#!/bin/sh',
    };
    const ran = await update({ 't.tesh': suite, ...files }, { keepGoing: true });
    expect(ran.said).toContain(reason);
    expect([ran.code > 0, ran.changed, ran.verdicts.includes('updated')]).toEqual([
      true,
      [],
      false,
    ]);
  });

  test('a block before a background command that fails is still updated', async () => {
    expect((await update({ 't.tesh': '$ echo new /  / & false' })).verdicts).toEqual([
      'updated',
      'failed',
    ]);
  });

  test('a missing file that may not be made is no pass', async () => {
    const ran = await update(
      { 't.tesh': '$ false /  / ! output file want / $ true' },
      { keepGoing: true },
    );
    expect([ran.verdicts, fs.readdirSync(ran.cwd)]).toEqual([['failed', 'failed'], ['t.tesh']]);
  });

  test('a known fault, and a file for it', async () => {
    const ran = await update({
      't.tesh': '! xfail known / $ echo new / > old /  / ! xfail too / ! output file want / $ true',
    });
    expect([ran.verdicts, ran.changed, fs.readdirSync(ran.cwd)]).toEqual([
      ['xfailed', 'failed'],
      [],
      ['t.tesh'],
    ]);
  });

  test('a suite that cannot be written keeps no test as updated', async () => {
    const ran = await update({ 't.tesh': `$ echo new /  / $ sh -c 'echo "# edited" >>t.tesh'` });
    expect([ran.code, ran.verdicts, ran.read('t.tesh')]).toEqual([
      4,
      ['failed', 'passed'],
      expect.stringMatching(/new\n\n.*\n# edited\n$/),
    ]);
  });

  test('a file that appears while the suite runs', async () => {
    const ran = await update({
      't.tesh': '! output file want / $ echo new /  / $ echo mine >want',
    });
    expect([ran.code, ran.read('want')]).toEqual([4, 'mine\n']);
  });
});

describe('tests that share an expectation', () => {
  const wanting = (word, file = 'want') => `! output file ${file} / $ echo ${word}`;
  test.for([
    ['the first passes', 'one', 'two', ['passed', 'failed']],
    ['the second passes', 'two', 'one', ['failed', 'passed']],
    ['neither passes', 'two', 'three', ['failed', 'failed']],
  ])('are refused, by name, when %s', async ([, a, b, verdicts]) => {
    const ran = await update({ 'a.tesh': wanting(a), 'b.tesh': wanting(b), want: 'one' });
    expect([ran.code, ran.verdicts, ran.changed]).toEqual([2, verdicts, []]);
    expect(ran.said).toMatch(/(a.tesh:2 and b.tesh:2|b.tesh:2 and a.tesh:2) disagree on want/);
    const told = ran.events.filter(({ type }) => type === 'testFinished');
    expect(told.map((event) => event.test.verdict.kind)).toEqual(verdicts);
  });

  test.for(['symlinkSync', 'linkSync'])('even under two names, by %s', async (link) => {
    const files = { 'a.tesh': wanting('two'), 'b.tesh': wanting('one', 'alias'), want: 'one' };
    const ran = await update(files, {}, (cwd) =>
      fs[link](path.join(cwd, 'want'), path.join(cwd, 'alias')),
    );
    expect([ran.code, ran.changed]).toEqual([2, []]);
  });

  test('only the included block on which they disagree is left', async () => {
    const ran = await update({
      'a.tesh': '! setenv who=a / ! include part.inc',
      'b.tesh': '! setenv who=b / ! include part.inc',
      'part.inc': '$ echo $who / > b /  / $ echo new / > old',
    });
    expect([ran.verdicts, ran.read('part.inc')]).toEqual([
      ['failed', 'updated', 'passed', 'updated'],
      split('$ echo $who / > b /  / $ echo new / > new'),
    ]);
  });

  test('two different changes to an included block are both refused', async () => {
    const ran = await update({
      't.tesh': '! setenv who=a / ! include part.inc /  / ! setenv who=b / ! include part.inc',
      'part.inc': '$ echo $who',
    });
    expect([ran.changed, ran.said]).toEqual([[], expect.stringContaining('ran more than once')]);
  });

  test('a test that loses one of its changes loses the other, and so does whoever shared that', async () => {
    const both = (file) => `! output file ${file} / $ sh -c 'echo new; echo new >&2' / 2> old`;
    const ran = await update({
      'a.tesh': '! setenv file=one / ! include part.inc',
      'b.tesh': '! setenv file=two / ! include part.inc',
      'c.tesh': wanting('old', 'one'),
      'part.inc': both('$file'),
      one: 'old',
      two: 'old',
    });
    expect([ran.verdicts, ran.changed]).toEqual([['failed', 'failed', 'passed'], []]);
  });

  test.for([
    ['a known fault', '! xfail known / ! output file want / $ echo other', []],
    [
      'one that matches but returns a wrong code',
      `! output file want / $ sh -c 'echo one; exit 1'`,
      [],
    ],
    ['one that passed at the first try', wanting('one'), []],
    ['a crash with other output', `! output file want / $ sh -c 'kill -SEGV $$'`, ['want']],
    ['one that follows a crash', `$ false /  / ${wanting('other')}`, ['want']],
  ])('the say of %s', async ([, other, changed]) => {
    const ran = await update(
      { 'a.tesh': wanting('two'), 'b.tesh': other, want: 'one' },
      { retries: 1, keepGoing: true },
    );
    expect(ran.changed).toEqual(changed);
  });

  test('a flaky test that is refused still fails the run', async () => {
    const flaky = `! retry 1 / ! output file want / $ sh -c 'test -e once || { touch once; exit 1; }; echo two'`;
    const ran = await update({ 'a.tesh': flaky, 'b.tesh': wanting('one'), want: 'one' });
    expect([ran.code, ran.verdicts, ran.changed]).toEqual([2, ['flaky', 'failed', 'passed'], []]);
  });
});

describe('a proposal', () => {
  test.for([
    ['is made', { 'a.tesh': '$ echo new' }, ['a.tesh']],
    [
      'leaves out a hidden test',
      { 'a.tesh': '! hidden / ! output file want / $ echo new', want: 'old' },
      [],
    ],
    ['leaves out a suite that has one', { 'a.tesh': '$ echo new /  / ! hidden / $ true' }, []],
    [
      'leaves out a secret',
      { 'a.tesh': '! setenv MY_TOKEN=hunter2hunter2 / $ echo $MY_TOKEN' },
      [],
    ],
    ['leaves out a long output', { 'a.tesh': '$ seq 700000' }, []],
    [
      'leaves out what is contested',
      {
        'a.tesh': '! output file want / $ echo new',
        'b.tesh': '! output file want / $ echo old',
        want: 'old',
      },
      [],
    ],
  ])('%s, and nothing is written', async ([, files, proposed]) => {
    const ran = await update(files, { update: 'propose' });
    expect([ran.code, ran.proposed, ran.changed]).toEqual([2, proposed, []]);
  });
});
