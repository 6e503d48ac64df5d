// What a failure hides, and what it says about that.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { runSuites } from '../../dist/lib/index.js';
import { redact } from '../../src/judge/redact.js';
import { Secrets } from '../../src/text/secrets.js';
import { folderWith, runSuite, tesh } from '../support/tesh.js';

test.for([
  // text, as it is shown
  ['x://u:1234/abc@h', 'x://u:***@h'],
  ['db://app:80?x@db/app', 'db://app:***@db/app'],
  ['db://jo.doe:1#z@db', 'db://jo.doe:***@db'],
  ['http://localhost:80/go?to=db://u:secret@h', 'http://localhost:80/go?to=db://u:***@h'],
  ['http://localhost:8080/a@b', 'http://localhost:8080/a@b'],
  [
    'https://registry.example.com:443/left-pad@1.0',
    'https://registry.example.com:443/left-pad@1.0',
  ],
  ['http://10.0.0.1:80/a@b', 'http://10.0.0.1:80/a@b'],
  ['http://h:80/@me', 'http://h:80/@me'],
])('the URL %s', ([text, shown]) => {
  expect(Secrets.of([], {}).redact(text)).toBe(shown);
});

test('every text of a value is redacted, at any depth, but paths and kinds', () => {
  const value = { kind: 'code', a: [{ later: 'my code\n', file: 'code.c', line: 1 }] };
  expect(redact(value, Secrets.of(['code'], {}))).toEqual({
    kind: 'code',
    a: [{ later: 'my ***\\n', file: 'code.c', line: 1 }],
  });
});

test('a mask names the variable that caused it', async () => {
  const env = { TOKENIZER: 'whitespace', OTHER_TOKEN: 'never-printed' };
  const { failure, output } = await runSuite(['$ echo whitespace', '> whitespaces'], { env });
  expect(failure.headline).toContain('expected "***s", obtained "***"');
  expect(failure.notes).toContain(
    '*** stands for the value of TOKENIZER, whose name marks it as a secret',
  );
  expect(output).not.toMatch(/whitespace|OTHER_TOKEN/);
});

test('stars that a program printed name no variable', async () => {
  const { failure } = await runSuite(["$ echo '***'", '> a'], { env: { TOKENIZER: 'whitespace' } });
  expect(failure.notes).toEqual([]);
});

test.for([
  // name, the program, exit code
  ['another code', 'echo a; exit 3', 43],
  ['that code and other output', 'echo b; exit 117', 2],
])('a hidden case keeps its expected code to itself after %s', async ([, script, code]) => {
  const files = { '1.in': '', '1.out': 'a\n', '1.rc': '117\n', prog: `#!/bin/sh\n${script}\n` };
  const cwd = folderWith(files);
  const rules = ['--rule', 'hidden', '--rule', 'case-files'];
  const ran = await tesh(['cases', ...rules, '--json', 'r.json', '1.in', '--', './prog'], { cwd });
  const [{ verdict }] = JSON.parse(fs.readFileSync(`${cwd}/r.json`, 'utf8')).suites[0].tests;
  expect(ran.code).toBe(code);
  expect(JSON.stringify(verdict)).not.toContain('117');
});

test('a secret that is one of our own words changes no verdict', async () => {
  const cwd = folderWith({ prog: '#!/bin/sh\ntest ! -e seen && touch seen\n' });
  const source = '! xfail known\n$ ./prog\n';
  const { exitCode } = await runSuites({ cwd, source, retries: 1, redact: ['pass', 'mismatch'] });
  expect(exitCode).toBe(2);
});
