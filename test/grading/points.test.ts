import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import YAML from 'yaml';
import { needs } from '../support/needs.js';
import { runAction } from '../support/runner.js';
import {
  copyOf,
  folderWith,
  lines,
  projectRoot,
  run,
  runSuite,
  tesh,
  trackAll,
} from '../support/tesh.js';
import { grade } from './support.js';

describe.concurrent('points', () => {
  const files = { 't/1.in': 'a', 't/1.out': 'a', 't/2.in': 'a', 't/2.out': 'b' };

  test('a block that loses them does not stop the next', async () => {
    const block = (...settings) => [...settings, '$ cat', ''];
    const ran = await runSuite(
      [
        ...block('! cases t', '! points 10'),
        ...block('! cases t', '! points 20 all'),
        ...block('! points 0.5'),
      ],
      { files },
    );
    expect(ran).toMatchObject({ code: 2, result: { score: { earned: 5.5, max: 30.5 } } });
  });

  test('those of a block that never ran, or found no case, are lost', async () => {
    const ran = await runSuite(
      [
        '! points 4',
        '! cases t/1.in',
        '! cases none',
        '$ cat',
        '',
        '$ false',
        '',
        '! points 6',
        '! cases t',
        '$ cat',
      ],
      { files },
    );
    expect(ran.result.score).toEqual({ earned: 2, max: 10 });
  });

  test('a block that is included twice counts twice', async () => {
    const ran = await runSuite(['! include a.inc', '', '! include a.inc'], {
      files: { 'a.inc': '! points 3\n$ true\n' },
    });
    expect(ran.result.score).toEqual({ earned: 6, max: 6 });
  });
});

describe.concurrent('hidden', () => {
  const TEXT = /zebra/i;
  const hidden = (...more) => ['! hidden', ...more, ''];
  const files = {
    'main.c': 'int main(void) {\n  return 0;\n}\n',
    crash: lines(
      '#!/bin/sh',
      'read word',
      'echo "$PWD/main.c:2:3: runtime error: index $word out of bounds" >&2',
      '[ "$1" ] || kill -ABRT $$',
    ),
    check: '#!/bin/sh\ncat "$@" >&2; exit $CODE\n',
    't/1.in': 'zebra in\n',
    't/1.out': 'ZEBRA IN\n',
    't/1.args': 'zebra',
    't.tesh': lines(
      ...hidden('< zebra', '$ cat', '> Zebra'),
      ...hidden('< zebra', '$ ./crash'),
      ...hidden('! stderr ignore', '< zebra', '$ ./crash survive'),
      ...hidden('! output display', '< zebra', '$ cat'),
      ...hidden('! cases t', '! case-files', '! tolerance 1', '$ echo'),
      ...hidden('! cases t', '! checker testlib CODE=1 ./check', '$ cat'),
      ...hidden('! cases t', '! checker testlib CODE=3 ./check', '$ cat'),
      ...hidden('! ready zebra {{}}', '< a zebra', '& cat'),
      '! retry 1',
      '$ echo open',
      '> closed',
      '',
      ...hidden('< zebra', '& cat'),
    ),
  };

  test.for([
    [['--verbose']],
    [['--debug', '--keep']],
    [['--reporter', 'tap']],
    [['--compat', 'classic']],
  ])('text is in no report of %j', async ([args], context) => {
    needs(context, 'git');
    const cwd = trackAll(folderWith(files));
    const ran = await tesh(
      [...args, '--keep-going', '--json', 'r.json', '--junit', 'r.xml', 't.tesh'],
      { cwd },
    );
    const written = ['r.json', 'r.xml', 'obtained'].filter((name) =>
      fs.existsSync(path.join(cwd, name)),
    );
    const texts = written.map((name) => fs.readFileSync(path.join(cwd, name), 'utf8'));
    expect([ran.output, ...texts].join('\n')).not.toMatch(TEXT);
    expect(JSON.parse(texts[0]).suites[0].tests).toHaveLength(10);
  });

  test('nor of the action, though verdicts and the crash line are', async (context) => {
    needs(context, 'git');
    const published = (workspace) =>
      runAction({ workspace: trackAll(workspace), inputs: { 'keep-going': true, comment: true } });
    const everything = ({ output, summary, github, artifact }) =>
      [
        output,
        summary,
        JSON.stringify([github.checkRuns, github.comments]),
        ...Object.values(artifact.files),
      ].join('\n');
    const ran = await published(folderWith(files));
    expect(everything(ran)).not.toMatch(TEXT);
    for (const words of [
      'SIGABRT',
      'main.c:2',
      'the checker rejects',
      'the checker failed',
      'closed',
    ]) {
      expect(ran.summary).toContain(words);
    }
    const open = await published(
      folderWith({ ...files, 't.tesh': files['t.tesh'].replaceAll('! hidden\n', '') }),
    );
    expect(everything(open)).toMatch(TEXT);
  });
});

describe('the course in examples/', () => {
  const PASSED = Array(4).fill('passed');

  test.for([
    ['right', 100, 0, [...PASSED, 'passed', 'passed']],
    ['slow', 40, 3, [...PASSED, 'cpuLimit', 'cpuLimit']],
    ['greedy', 40, 3, [...PASSED, 'passed', 'memoryLimit']],
    ['crashing', 90, 15, ['passed', 'signal', ...PASSED]],
    ['nearly-right', 20, 2, ['passed', 'passed', ...Array(4).fill('mismatch')]],
  ])('%s.c scores %i', async ([name, score, code, kinds], context) => {
    needs(context, 'cc', 'git', '/proc/self/status');
    const workspace = trackAll(copyOf(path.join(projectRoot, 'examples/course')));
    await run(['cc', '-g', '-O1', '-o', 'solution', `solutions/${name}.c`], { cwd: workspace });
    const { outputs, check, summary, artifact } = await runAction({ workspace });
    expect(outputs).toMatchObject({
      score: String(score),
      'max-score': '100',
      'exit-code': String(code),
    });
    const { tests } = JSON.parse(artifact.files['result.json']).suites[0];
    expect(tests.map(({ verdict }) => verdict.failure?.kind ?? verdict.kind)).toEqual(kinds);
    expect(check.output.title).toContain(`${score}/100`);
    expect(summary).toMatch(/Verdict.*Time.*Points/);
    expect(Object.keys(artifact.files)).not.toContain('update.patch');
  });
});

test('the manual’s workflow forgives a leak, and no overflow', async (context) => {
  needs(context, 'cc', 'git', '/proc/self/status');
  const page = fs.readFileSync(path.join(projectRoot, 'docs/grading.md'), 'utf8');
  const { steps } = YAML.parse(/```yaml\n([^]*?)```/.exec(page)[1]).jobs.grade;
  const workspace = folderWith({
    'solution.c': lines(
      '#include <stdio.h>',
      '#include <stdlib.h>',
      'int main(void) {',
      '  int at, *cells = calloc(2, sizeof(int));',
      '  if (scanf("%d", &at) == 1) printf("%d\\n", cells[at]);',
      '  cells = calloc(2, sizeof(int));',
      '}',
    ),
    'tests/1.in': '1\n',
    'tests/1.out': '0\n',
    'tests/2.in': '2\n',
    'tests/2.out': '0\n',
  });
  await run(['sh', '-c', steps[1].run], { cwd: workspace });
  const { outputs, check } = await runAction({
    workspace: trackAll(workspace),
    inputs: steps[2].with,
  });
  expect(outputs).toMatchObject({ passed: '1', failed: '1', score: '50' });
  expect(check.annotations).toContainEqual(
    expect.objectContaining({ path: 'solution.c', start_line: 5 }),
  );
});

describe.concurrent('a score is not made up', () => {
  test('of shards with different rules', async () => {
    const cwd = folderWith({ 't/1.in': '', 't/1.out': '', 't/2.in': '', 't/2.out': '' });
    for (const [index, points] of [
      [1, 10],
      [2, 100],
    ]) {
      const flags = [
        '--rule',
        `points ${points}`,
        '--shard',
        `${index}/2`,
        '--json',
        `${index}.json`,
      ];
      await tesh(['cases', 't', ...flags, '--', 'cat'], { cwd });
    }
    const { code, stdout } = await tesh(['merge', '1.json', '2.json'], { cwd });
    expect([code, stdout]).toEqual([1, expect.stringContaining('the same suites, rules')]);
    expect(stdout).toContain('score 55/110');
  });

  test('of shards that ran different commands', async () => {
    const cwd = folderWith({ 't/1.in': '', 't/1.out': '', 't/2.in': '', 't/2.out': '' });
    const mergedCode = async (second) => {
      const shards = [
        await grade(cwd, { args: ['--shard', '1/2'], command: ['cat'] }),
        await grade(cwd, { args: ['--shard', '2/2'], command: [second] }),
      ];
      return (await tesh(['merge', ...shards.map(({ json }) => json)], { cwd })).code;
    };
    expect([await mergedCode('cat'), await mergedCode('true')]).toEqual([0, 1]);
  });

  test('of the suites that could be read', async () => {
    const workspace = folderWith({
      'a.tesh': lines('! points 10', '$ true'),
      'b.tesh': lines('! include absent', '! points 90', '$ true'),
    });
    expect((await tesh(['.'], { cwd: workspace })).stdout).toContain('score 10/?');
    expect((await runAction({ workspace })).outputs).toMatchObject({
      score: '10',
      'max-score': '',
    });
  });

  test('of the shards that came', async () => {
    const cwd = folderWith({
      'a.tesh': '! points 10\n$ true\n',
      'b.tesh': '! points 90\n$ true\n',
    });
    await tesh(['.', '--shard', '1/2', '--json', '1.json'], { cwd });
    expect((await tesh(['merge', '1.json'], { cwd })).stdout).toContain('score 10/?');
  });
});

describe.concurrent('hidden text', () => {
  test.for(['~ SECRET{{(}}', 'SECRET'])('is not quoted by the error in %j', async (line) => {
    const { code, output, read } = await runSuite(['! hidden', '$ true', line]);
    expect([code, output]).toEqual([1, expect.stringContaining('t.tesh:3:')]);
    expect(output + read('result.json')).not.toContain('SECRET');
  });

  test('that ends with a built-in is warned of', async () => {
    const { output } = await runSuite(['! hidden', '< a', '$ mkfile f', '', '$ true']);
    expect(output).toContain('"! hidden" ends with this "mkfile", and hides no test');
  });
});
