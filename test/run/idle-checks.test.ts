// Green means that something was checked.
import { describe, expect, test } from 'vitest';
import { needs } from '../support/needs.js';
import { folderWith, RACES_A_GRACE, run, runSuite } from '../support/tesh.js';

const CRASH = `sh -c 'kill -SEGV $$'`;

describe.concurrent.for(['nonzero', 'any'])('expect return %s', (word) => {
  const suite = (...rest) => [`! expect return ${word}`, '! output ignore', ...rest];

  test.for([
    [['$ env missing'], 167, 'could not start'],
    [['$ timeout 5 missing 2>/dev/null'], 167, 'could not start'],
    [['$ env ./t.tesh'], 166, 'cannot be executed'],
    [['$ sh -c missing'], 167, 'could not start'],
    [["$ sh -c 'missing 2>/dev/null'"], 167, 'could not start'],
    [['$ env missing | false'], 167, 'env (stage 1 of 2)'],
    [['! shell', `$ ${CRASH} | cat`], 179, 'SIGSEGV'],
    [['! shell', `$ ${CRASH} | grep x`], 179, 'SIGSEGV'],
    [['! shell', `$ (${CRASH} | grep x)`], 179, 'SIGSEGV'],
    [['! shell', `$ ${CRASH} | grep x && echo y`], 179, 'SIGSEGV'],
    [['! shell', '! expect return 1', `$ ${CRASH} | grep x`], 179, 'returned 139'],
    [['! shell', '$ missing | grep x'], 167, 'could not start'],
    [['$ ./script'], 179, 'SIGSEGV'],
  ])('does not cover %j', async ([lines, code, cause], context) => {
    if (lines.includes('! shell')) needs(context, 'bash');
    const files = { script: `#!/bin/sh\n${CRASH}\nexit $?\n` };
    const ran = await runSuite(suite(...lines), { files });
    expect(ran.code).toBe(code);
    expect(ran.failure.headline).toContain(cause);
  });

  test.for([
    [["$ sh -c 'exit 127'"]],
    [["$ sh -c 'exit 139'"]],
    [['$ env false']],
    [['! shell', '$ missing; echo $? | grep 0']],
    [['! shell', '$ yes | head -1 | grep x']],
  ])('covers %j', async ([lines]) => {
    expect((await runSuite(suite(...lines))).code).toBe(0);
  });

  test('does not cover a missing shared library', async (context) => {
    needs(context, 'cc');
    const cwd = folderWith({
      'l.c': 'int f(void) { return 1; }',
      'm.c': 'int f(void); int main(void) { return f(); }',
    });
    await run(
      ['sh', '-c', 'cc -shared -fPIC l.c -o libgone.so && cc m.c -L. -lgone -o m && rm libgone.so'],
      { cwd },
    );
    const { code, failure } = await runSuite(suite(`$ ${cwd}/m`));
    expect(code).toBe(167);
    expect(failure.headline).toContain('its shared library libgone.so is missing');
  });
});

describe.concurrent('a check that could not work', () => {
  test.for([
    [['! expect return 256', '$ true'], ':1:', 'exit(256) gives 0'],
    [['! expect return 1|-256', '$ true'], ':1:', 'return -256'],
    [['! ignore DEBUG|', '$ echo a', '> b'], ':1:', 'matches every line'],
    [['$ true', '', '! ignore .', '', '! output file t.tesh', '$ true'], ':3:', 'at line 6'],
    [['$ true', '', 'p see C:\\', '$ false'], ':3:9:', 'would never run'],
    [['$ true', '', '# see C:\\', '$ false'], ':3:9:', 'would never run'],
    [['$ true', '', '! setenv D=C:\\', '& false'], ':3:', 'would never run'],
    [['$ test -n C:\\', '$ false'], ':1:', 'would never run'],
    [['# see C:\\', '! expect return 1', '$ true'], ':1:', 'would never be checked'],
    [['$ true', 'p see C:\\', '> done'], ':2:', 'would never be checked'],
  ])('makes the suite invalid: %j', async ([suite, place, message]) => {
    const { code, failure } = await runSuite(suite);
    expect(code).toBe(1);
    expect(failure.headline).toContain(`t.tesh${place}`);
    expect(failure.headline).toContain(message);
  });

  test.for([
    [['! expect return 127', '! output ignore', '$ env missing']],
    [['! shell', '! expect return 139', '! output ignore', `$ ${CRASH} | cat`]],
    [['! expect return -2', "$ sh -c 'exit 254'"]],
    [['! expect return 1|0xC0000005', '$ false']],
    [['! platform windows', '', '! expect return 256', '$ true']],
    [['! ignore .*', '$ echo noise']],
    [['# $ echo \\', '   more', '$ true']],
    [['# $ echo \\', '   > file', '$ echo a \\', '   > /dev/null']],
  ])('is not seen in %j', async ([suite], context) => {
    if (suite.includes('! shell')) needs(context, 'bash');
    expect((await runSuite(suite)).code).toBe(0);
  });

  test('is read as the originals read it in their modes', async () => {
    const args = ['--compat', 'simgrid'];
    const lenient = ['! ignore DEBUG|', '$ echo a', '> b', '', 'p see C:\\', '$ false'];
    expect((await runSuite(lenient, { args })).code).toBe(0);
    const { failure } = await runSuite(['! expect return 256', '$ true'], { args });
    expect(failure.headline).toBe('returned 0; expected to return 256');
  });
});

describe.concurrent('a service that runs to the end', () => {
  const plain = "& sh -c 'echo up; exec sleep 30'";
  const tidy = `& sh -c 'trap "exit 3" TERM; echo up; while :; do sleep 0.05; done 2>/dev/null'`;
  test.for([
    ['! expect return 3', plain, 2],
    ['! expect return nonzero', plain, 2],
    ['! expect signal SIGSEGV', plain, 2],
    ['! output split', "& sh -c 'echo oops >&2; echo up; exec sleep 30'", 2],
    ['! expect return 3', tidy, 0],
    ['! expect signal SIGTERM', plain, 0],
    ['! output split', plain, 0],
  ])('under %s, %s gives %i', RACES_A_GRACE, async ([line, service, code]) => {
    const ran = await runSuite(['! ready up', line, service, '', '$ true']);
    expect(ran.code).toBe(code);
    if (code) expect(ran.failure.headline).toMatch(/was still running|standard error differs/);
  });
});
