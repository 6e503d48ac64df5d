// `! home`, `! always`, `! output lacks` and `! output trim`, and the warning about colour.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { folderWith, runSuite, tesh } from '../support/tesh.js';

const run = (suite, options?) => runSuite(suite.split(' / '), options);
const warningsOf = ({ tests, result }) =>
  [...result.suites, ...tests].flatMap(({ warnings = [] }) =>
    warnings.map(({ message }) => message),
  );

describe.concurrent('! home', () => {
  test('is fresh for each suite, hides the XDG variables, and is removed', async () => {
    const home = folderWith({ '.apprc': 'real' });
    const ran = await run(
      '! home / $ ls -A $HOME /  / ! shell / $ env | grep ^XDG_; touch ~/new; echo ~ >where',
      { env: { HOME: home, XDG_CONFIG_HOME: home, XDG_DATA_DIRS: home } },
    );
    expect(ran.verdicts).toEqual(['passed', 'passed']);
    expect(fs.readdirSync(home)).toEqual(['.apprc']);
    expect(fs.existsSync(ran.read('where').trim())).toBe(false);
    expect((await run('$ ls -A $HOME /  / ! home', { env: { HOME: home } })).code).toBe(2);
  });

  test('is written as ${HOME} by an update', async () => {
    const ran = await run('! home / $ echo $HOME/.apprc / > old', { args: ['--update'] });
    expect(ran.read('t.tesh')).toContain('~ ${HOME}/.apprc\n');
  });
});

describe.concurrent('! always', () => {
  const CLEAN = ' /  / ! always / $ touch cleaned';
  test.for([
    // the suite before the clean-up, the file that the clean-up makes, the verdicts
    ['$ false /  / $ true', 'cleaned', 'failed skipped passed'],
    ['$ true', 'cleaned', 'passed passed'],
    ['! timeout 0.1 / $ sleep 9', 'cleaned', 'failed passed'],
    ['$ false /  / ! always / $ false', 'cleaned', 'failed failed passed'],
    ['$ false /  / $ cd sub', 'sub/cleaned', 'failed passed'],
    ['$ false /  / ! setenv d=sub / $ cd $d', 'sub/cleaned', 'failed passed'],
    ['$ false /  / ! tmpdir', undefined, 'failed passed'],
    ['$ cd nowhere', undefined, 'failed skipped'],
    ['! copy nowhere', undefined, 'failed skipped'],
    ['$ false /  / $ cd nowhere', undefined, 'failed skipped'],
    ['$ false / ~ {{(?<d>.+)}} /  / $ cd ./$d', undefined, 'failed skipped'],
    ['! requires no-such-program', undefined, 'skipped'],
    ['$ false /  / ! platform windows', undefined, 'failed skipped'],
  ])('after %s', async ([before, made, verdicts]) => {
    const ran = await run(before + CLEAN, { files: { 'sub/x': '' } });
    const found = ['cleaned', 'sub/cleaned'].find((name) => fs.existsSync(`${ran.folder}/${name}`));
    expect([found, ran.verdicts.join(' ')]).toEqual([made, verdicts]);
  });

  test('the first failure still gives the exit code', async () => {
    expect((await run(`$ sh -c 'exit 3'${CLEAN}`)).code).toBe(43);
  });

  test('does not run without a value that was to be captured for it', async () => {
    const suite = (first) =>
      `$ ${first} / ~ made {{(?<d>.+)}} /  / ! setenv e=$d /  / ! always / $ echo $e/x / > it/x`;
    const { tests } = await run(suite('echo oops'));
    expect(tests[1].verdict.reason).toBe(
      'the command at line 1 failed, and it needs $e, which was never captured',
    );
    expect((await run(suite("sh -c 'echo made it; exit 1'"))).verdicts).toEqual([
      'failed',
      'passed',
    ]);
  });
});

describe.concurrent('! output lacks and ! output trim', () => {
  const LACKS = '! output lacks warning: {{}}';
  test.for([
    // suite, exit code
    [`${LACKS} / $ echo fine / > fine`, 0],
    [`${LACKS} / $ echo fine / > other`, 2],
    [`${LACKS} / $ printf 'a\\nwarning: x' / ...`, 2],
    [`${LACKS} / ! output ignore / $ echo fine`, 0],
    [`${LACKS} / ! output ignore / $ sh -c 'seq 300000; echo warning: x; seq 300000'`, 2],
    [`${LACKS} / ! stderr ignore / $ sh -c '(seq 300000; echo warning: x; seq 300000) >&2'`, 2],
    [`${LACKS} / ! stderr ignore / $ sh -c 'seq 300000 >&2'`, 0],
    [`${LACKS} / ! ignore warning / $ echo warning: x`, 2],
    [`${LACKS} / ! output tokens / $ echo warning: x / > warning: x`, 2],
    [`${LACKS} / $ printf '\\033[31mwarning:\\033[0m x\\r\\n' / ...`, 2],
    [`${LACKS} / ! output lacks b / $ echo warning: x / ...`, 2],
    [`${LACKS} / ! ready up / & sh -c 'echo warning: x; echo up; exec sleep 9'`, 2],
    ["! output lacks {{.*\\x1b.*}} / $ printf '\\033[1ma\\n' / > a", 2],
    ['! setenv v=a / ! output lacks ${v} / $ echo a / ...', 2],
    ['! setenv v=a / ! output lacks ${v} / $ echo b / ...', 0],
    ['! output lacks ${unset} / $ echo b / ...', 2],
    ['! output lacks / $ true', 1],
    ["! output trim / $ printf 'a \\t\\r\\nb\\n \\n' / > a / > b  ", 0],
    ["! output trim / $ echo 'a1 ' / ~ a{{\\d}}  ", 0],
    ["! output trim / ! output sort / $ printf 'b \\na\\n' / > a  / > b", 0],
    ["! output trim / $ printf 'a b\\n' / > a / > b", 2],
    ["! output trim / $ printf 'a\\n\\nb\\n' / > a / > b", 2],
    ["! output trim / $ echo ' a' / > a", 2],
    ["! output trim / $ echo 'a  b' / > a b", 2],
    ['! output trim / ! output exact / $ true', 1],
  ])('%s', async ([suite, code]) => {
    expect((await run(suite)).code).toBe(code);
  });

  test('a forbidden line is named, and is no update', async () => {
    const ran = await run(`${LACKS} / $ echo warning: x / > old`, { args: ['--update'] });
    expect(ran.failure.headline).toBe(
      'printed "warning: x", which "output lacks warning: {{}}" forbids',
    );
    expect(ran.read('t.tesh')).toContain('> old');
  });

  test('a hidden test shows neither the line nor the pattern', async () => {
    const ran = await run('! hidden / ! name n / ! output lacks s3cr / $ echo s3cr / ...');
    expect([ran.code, ran.read('result.json').includes('s3cr')]).toEqual([2, false]);
  });

  test.for([
    // the pattern, and the one that the warning offers, if there must be a warning
    ['error', '{{}}error{{}}'],
    ['"no error here"', '{{}}no error here{{}}'],
    ['*error*', '{{}}error{{}}'],
    ['no ... here', '{{}}no {{}} here{{}}'],
    ['$word', '{{}}${word}{{}}'],
    ['{{err|warn}}', '{{}}{{err|warn}}{{}}'],
    ['"warning"', undefined],
    ['***', undefined],
  ])(
    '"lacks %s" passes "no error here", and warns if it nearly matches',
    async ([written, offered]) => {
      const suite = (pattern) =>
        `! setenv word=error / ! output lacks ${pattern} / $ echo no error here / ...`;
      const ran = await run(suite(written));
      const offers = warningsOf(ran).map((message) => message.split('write ')[1]);
      expect([ran.code, ...offers]).toEqual(offered ? [0, `"output lacks ${offered}"`] : [0]);
      if (offered) expect((await run(suite(offered))).code).toBe(2);
    },
  );

  test('both are rules for cases, and an update changes only what differs', async () => {
    const cwd = folderWith({ 't/1.in': 'a  \nb \n', 't/1.out': 'a \nc\n' });
    const cases = (...args) => tesh(['cases', 't', ...args, '--', 'cat'], { cwd });
    expect((await cases('--rule', 'output trim')).code).toBe(2);
    expect((await cases('--rule', 'output trim', '--update')).code).toBe(0);
    expect(fs.readFileSync(`${cwd}/t/1.out`, 'utf8')).toBe('a \nb\n');
    expect((await cases('--rule', 'output trim')).code).toBe(0);
    expect((await cases('--rule', 'output trim', '--rule', 'output lacks b')).code).toBe(2);
    expect((await cases()).code).toBe(2);
  });
});

describe.concurrent('colour that is expected, and not compared', () => {
  const RED = '\x1b[31merror\x1b[0m';
  test('passes with a warning, in a run and in check', async () => {
    const ran = await run(`$ printf 'a\\nerror\\n' / > a / > ${RED}`);
    const checked = await tesh(['check', 't.tesh'], { cwd: ran.folder });
    expect(ran.code).toBe(0);
    for (const { output } of [ran, checked]) expect(output).toMatch(/t\.tesh:3.*"! output exact"/);
  });

  test('is compared under output exact, with no warning', async () => {
    const ran = await run(`! output exact / $ echo error / > ${RED}`);
    expect([ran.code, warningsOf(ran)]).toEqual([2, []]);
  });

  test('warns in an expected file too', async () => {
    const ran = await run('! output file red / $ echo error', { files: { red: `${RED}\n` } });
    expect([ran.code, ...warningsOf(ran)]).toEqual([0, expect.stringContaining('output exact')]);
  });
});
