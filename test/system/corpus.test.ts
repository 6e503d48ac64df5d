// Other projects' suites, unedited.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { corpus, needs, node24 } from '../support/needs.js';
import { runAction } from '../support/runner.js';
import { copyOf, folderWith, run, tesh, withTeshOnPath } from '../support/tesh.js';

const PAJENG = ['/usr/bin/pj_dump', '/usr/bin/pj_equals'];
const READ_JUNIT = `
import sys, junitparser
cases = [case for suite in junitparser.JUnitXml.fromfile(sys.argv[1]) for case in suite]
print(len(cases), *[case.classname for case in cases if any(isinstance(each, junitparser.Failure) for each in case.result)])`;

function pajengWorkspace(context) {
  needs(context, corpus, ...PAJENG);
  const workspace = copyOf(path.join(corpus, 'pajeng'));
  fs.mkdirSync(path.join(workspace, 'build'));
  for (const program of PAJENG) {
    fs.symlinkSync(program, path.join(workspace, 'build', path.basename(program)));
  }
  return workspace;
}

describe.concurrent('pajeng', () => {
  const inputs = { 'working-directory': 'build', suites: '../tests', timeout: 60 };

  test('passes through the CLI', async (context) => {
    const ran = await tesh(['--timeout', '60', '--cd', 'build', '../tests'], {
      cwd: pajengWorkspace(context),
    });
    expect(ran).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^49 passed \(12 suites/m),
    });
  });

  test.for([process.execPath, node24])('passes through the action on %s', async (node, context) => {
    needs(context, node);
    const ran = await runAction({ workspace: pajengWorkspace(context), inputs, runtime: [node] });
    expect(ran).toMatchObject({
      code: 0,
      outputs: { passed: '49', total: '49' },
      check: { conclusion: 'success' },
    });
  });

  test('passes through the action as a CMake project, with one input', async (context) => {
    needs(context, 'cmake', 'perl');
    const workspace = pajengWorkspace(context);
    const project = `cmake_minimum_required(VERSION 3.14)
project(pajeng NONE)
enable_testing()
macro(add_suite name)
  add_test(\${name} perl -I\${CMAKE_BINARY_DIR}/bin/ \${CMAKE_BINARY_DIR}/bin/tesh \${ARGN})
endmacro()
file(GLOB suites tests/*.tesh)
foreach(suite \${suites})
  get_filename_component(name \${suite} NAME_WE)
  add_suite(\${name} --timeout 60 --cd \${CMAKE_BINARY_DIR} \${suite})
endforeach()
`;
    fs.writeFileSync(path.join(workspace, 'CMakeLists.txt'), project);
    await run(['cmake', '-B', 'build'], { cwd: workspace });
    const ran = await runAction({ workspace, inputs: { ctest: 'build' } });
    expect(ran).toMatchObject({
      code: 0,
      outputs: { passed: '49', total: '49' },
      check: { conclusion: 'success' },
    });
    expect(String(ran.artifact.files['junit.xml'])).toContain('<testsuite name="pj_dump_g5k"');
  });

  test('with one line altered, that line of its long block is annotated and JUnit says so', async (context) => {
    needs(context, '/usr/lib/python3/dist-packages/junitparser');
    const workspace = pajengWorkspace(context);
    const file = 'tests/pj_dump_g5k.tesh';
    const suite = fs.readFileSync(path.join(workspace, file), 'utf8').split('\n');
    const original = suite[9000].slice(2);
    fs.writeFileSync(
      path.join(workspace, file),
      suite.with(9000, `> ${original} altered`).join('\n'),
    );

    const ran = await runAction({ workspace, inputs });
    expect(ran.code).toBe(2);
    expect(ran.check.annotations).toMatchObject([{ path: file, start_line: 9001, end_line: 9001 }]);
    expect(ran.check.annotations[0].message).toContain(`-${original} altered\n`);
    const cwd = folderWith(ran.artifact.files);
    expect((await run(['/usr/bin/python3', '-c', READ_JUNIT, 'junit.xml'], { cwd })).output).toBe(
      `49 ${file}\n`,
    );
  });
});

describe.concurrent('SimGrid', () => {
  async function selfTests(context, folder: string, TESH_COMPAT: string, suites = ['.']) {
    needs(context, corpus, 'cmake', 'perl');
    const { bindir, PATH } = withTeshOnPath();
    const args = [
      '--reporter',
      'pretty',
      '--quiet',
      '--timeout',
      '60',
      '--setenv',
      `bindir=${bindir}`,
      ...suites,
    ];
    return tesh(args, { cwd: copyOf(path.join(corpus, folder)), env: { TESH_COMPAT, PATH } });
  }

  // Some order their commands by sleeping for a second, and they are not ours to change.
  const ORDERED_BY_SLEEPS = { retry: 1 };

  test.for([
    ['simgrid-2016', 'classic', 17],
    ['simgrid-2026/tools/tesh', 'simgrid', 21],
  ])(
    'the self-tests of %s pass as %s',
    ORDERED_BY_SLEEPS,
    async ([folder, mode, count], context) => {
      const ran = await selfTests(context, folder, mode);
      expect(ran.stdout).toMatch(new RegExp(`^\\d+ passed \\(${count} suites`, 'm'));
      expect(ran.code).toBe(0);
    },
  );

  test(
    'those that do not compare the original’s log or codes pass with no mode',
    ORDERED_BY_SLEEPS,
    async (context) => {
      const ran = await selfTests(context, 'simgrid-2026/tools/tesh', '', [
        '.',
        '!catch-*',
        '!cd.tesh',
        '!IO-orders.tesh',
        '!set-output-*',
      ]);
      expect(ran.stdout).toMatch(/^\d+ passed \(11 suites/m);
    },
  );

  test.for(['', 'simgrid'])(
    'all 527 suites parse as "%s", but for the broken one by default',
    async (TESH_COMPAT, context) => {
      needs(context, corpus);
      const { stdout } = await tesh(['check'], {
        cwd: path.join(corpus, 'simgrid-2026'),
        env: { TESH_COMPAT },
      });
      expect(stdout).toContain('527 suites: ');
      const broken =
        /^examples\/cpp\/task-dispatch\/s4u-task-dispatch.tesh:3:1: error: the suite has no command.*stray "> >"/;
      expect(stdout.match(/^.*: error: .*$/gm) ?? []).toEqual(
        TESH_COMPAT ? [] : [expect.stringMatching(broken)],
      );
    },
  );
});
