// `! terminal`, on real programs.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { copyOf, projectRoot, RACES_A_GRACE, runSuite, tesh } from '../support/tesh.js';

const onLinux = (context) => process.platform === 'linux' || context.skip('needs Linux');
const node = (code) => `$ "${process.execPath}" -e '${code}'`;
const LOGIN = `$ sh -c 'sleep 0.1; printf "user: "; read u; printf "password: "; sleep 0.1; stty -echo; read p </dev/tty; stty echo; echo; echo $u $p'`;

describe.concurrent('a terminal', () => {
  test.for([
    [
      'is all three streams',
      [
        `$ sh -c 'test -t 0 -a -t 1 -a -t 2 && stty size </dev/tty; echo $TERM $COLUMNS'`,
        '> 24 80',
        '> xterm-256color',
      ],
    ],
    ['keeps a TERM that the suite sets', ['! setenv TERM=dumb', '$ printenv TERM', '> dumb']],
    [
      'has the size that is asked for',
      ['! terminal 4x2', '$ echo abcdefghij', '> abcd', '> efgh', '> ij'],
    ],
    [
      'echoes, but not a password',
      ['< me', '< secret', LOGIN, '> user: me', '> password: ', '> me secret'],
    ],
    [
      'ends the input after the last line',
      ['< a', '<', '< b', '$ cat', '> a', '> a', '>', '>', '> b', '> b'],
    ],
    [
      'shows the last state of a bar',
      [`$ printf '10%%\\r\\033[1m50%%\\r100%%\\nx\\033[A\\033[5Cdone\\n'`, '> 100%  done', '> x'],
    ],
    ['keeps its scrollback', ['$ seq 3000', '> 1', '> 2', '...', '> 3000']],
    ['turns Ctrl-C into a signal', ['! expect signal SIGINT', '< \x03', '$ cat', '> ^C']],
    [
      'is not the output of a first stage',
      ['< a', `$ sh -c 'read x; test -t 1 || echo piped $x' | cat`, '> a', '> piped a'],
    ],
    [
      'leaves standard error apart',
      [`$ sh -c 'echo out; test -t 2 || echo err >&2'`, '> out', '2> err'],
    ],
    [
      'waits for an event loop to ask',
      [
        '! timeout 30',
        '< Ann',
        node(
          'setTimeout(() => { const r = require("readline").createInterface(process.stdin, process.stdout); r.question("name? ", (a) => { console.log("hi", a); r.close(); }); }, 700)',
        ),
        '> name? Ann',
        '> hi Ann',
      ],
    ],
    [
      'says where the cursor is',
      [`$ sh -c 'stty raw -echo; printf "ab\\033[6n"; head -c 6 | tail -c 4'`, '> ab1;3R'],
    ],
  ])('%s', async ([, lines], context) => {
    onLinux(context);
    const { code, output } = await runSuite(['! terminal', ...lines], {
      env: { TERM: 'dumb', COLUMNS: '7' },
    });
    expect(code, output).toBe(0);
  });

  test(
    'waits for an event loop that pauses between its prompts',
    RACES_A_GRACE,
    async (context) => {
      onLinux(context);
      const { code, output } = await runSuite([
        '! terminal',
        '! timeout 30',
        '< x',
        '< y',
        node(
          'const r = require("readline").createInterface(process.stdin, process.stdout); r.question("a: ", (a) => setTimeout(() => r.question("b: ", (b) => { console.log(a, b); r.close(); }), 100))',
        ),
        '> a: x',
        '> b: y',
        '> x y',
      ]);
      expect(code, output).toBe(0);
    },
  );

  test.for([
    ['a state that was overwritten', [`$ printf '50%%\\r99%%'`, '> 50%'], 2],
    ['a crash', [`$ sh -c 'echo a; kill -SEGV $$'`, '> a'], 15],
    ['a hang', ['! timeout 0.3', '< never read', '$ sleep 30'], 3],
    ['a missing program', ['$ ./missing'], 167],
    ['a scrollback that ran out', ['$ seq 5000', '...', '> 5000'], 2],
    ['a flood', ['! timeout 60', '$ yes'], 2],
    ['a bad size', ['! terminal 80', '$ true'], 1],
  ])('fails on %s', async ([, lines, code], context) => {
    onLinux(context);
    expect((await runSuite(['! terminal', ...lines], { args: ['--max-output', '1M'] })).code).toBe(
      code,
    );
  });

  test('is updated with what it shows', async (context) => {
    onLinux(context);
    const { read } = await runSuite(['! terminal', '< me', '< secret', LOGIN], {
      args: ['--update'],
    });
    expect(read('t.tesh')).toContain('> user: me\n> password:\n> me secret\n');
  });

  test.for([
    [
      'a sanitizer’s report',
      '$ echo a.c:1:2: runtime error: shift exponent 99 is too large',
      'report of a sanitizer',
    ],
    ['a shell’s report', '$ echo Segmentation fault', 'report of a crash'],
    ['the temporary folder', '$ pwd', 'temporary folder'],
  ])('is not updated with %s that it wraps', async ([, command, why], context) => {
    onLinux(context);
    const suite = ['! tmpdir', '! terminal 8x24', command];
    const ran = await runSuite(suite, { args: ['--update'] });
    expect([ran.code, ran.output]).toEqual([2, expect.stringContaining(why)]);
    expect(ran.read('t.tesh')).toBe(`${suite.join('\n')}\n`);
  });

  test.for(['a.c:1:2: runtime error: shift exponent 99 is too large', 'Segmentation fault'])(
    'is recorded with a warning of "%s", which it wraps',
    async (report, context) => {
      onLinux(context);
      const args = ['record', '--terminal', '8x24', '--', 'echo', report];
      expect((await tesh(args)).stderr).toContain('holds a crash report');
    },
  );

  test('does not excuse a failed start that it wraps', async (context) => {
    onLinux(context);
    const suite = ['! xfail known', '! terminal 8x24', '$ sh -c "missing; true"'];
    expect((await runSuite(suite)).verdicts).toEqual(['failed']);
  });

  test('shows a full screen as it was at the timeout', async (context) => {
    onLinux(context);
    const prog = `#!/bin/sh\ntrap 'printf "\\033[?1049l"; exit' TERM\nprintf 'no config\\n\\033[?1049hstuck here'\nsleep 60 & wait\n`;
    const ran = await runSuite(['! terminal', '! timeout 3', '$ ./prog'], { files: { prog } });
    expect([ran.code, ran.failure.excerpt]).toEqual([
      3,
      expect.arrayContaining(['+no config', '+stuck here']),
    ]);
  });

  test('gives away no secret that it wraps', async (context) => {
    onLinux(context);
    const env = { API_TOKEN: 'abcdefghijklmnopqrstuvwxyz' };
    const { code, output } = await runSuite(['! terminal 10x5', '$ printenv API_TOKEN'], { env });
    expect(code).toBe(2);
    expect(output).not.toContain('abcdefghij');
  });

  test('is refused by the portable launcher', async () => {
    const { code, failure } = await runSuite(['! terminal', '$ true'], {
      env: { TESH_LAUNCHER: 'portable' },
    });
    expect([code, failure.headline]).toEqual([
      4,
      expect.stringContaining('needs Linux and the native launcher'),
    ]);
  });
});

describe.concurrent('a hint', () => {
  const files = { each: '#!/bin/sh\nwhile read x; do echo "got $x"; done\n' };
  test.for([
    [['< a', '< b', '$ wc -l', '> 2'], 'add a bare "<"'],
    [['< a', "$ sh -c 'read x'"], 'add a bare "<"'],
    [['< a', '< b', '$ ./each', '> got a', '> got b'], 'add a bare "<"'],
    [["$ sh -c 'echo a; kill -SEGV $$'", '> a', '> b'], '"! terminal" would show it'],
  ])('on %j says: %s', async ([suite, hint]) => {
    expect((await runSuite(suite, { files })).failure.notes.join()).toContain(hint);
  });

  test.for([
    [['< a', '<', '$ wc -l', '> 2']],
    [['< a', '$ cat', '> b']],
    [["$ sh -c 'echo c; kill -SEGV $$'", '> a']],
    [["$ sh -c 'echo a; kill -SEGV $$'", '> a']],
  ])('of neither kind is given on %j', async ([suite]) => {
    expect((await runSuite(suite)).failure.notes.join()).not.toMatch(/newline|buffer/);
  });
});

test('the interactive example passes, and fails once its program shows the password', async (context) => {
  onLinux(context);
  const cwd = copyOf(`${projectRoot}/examples/interactive`);
  const ran = await tesh(['.'], { cwd });
  expect(ran.code, ran.output).toBe(0);
  const program = `${cwd}/bin/vault`;
  fs.writeFileSync(program, fs.readFileSync(program, 'utf8').replace('stty -echo', ''));
  expect((await tesh(['.'], { cwd })).output).toContain('+Password: hunter2');
});
