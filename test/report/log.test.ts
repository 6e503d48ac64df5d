// What the CLI's log holds: no command for a CI system, all of a failure's output, and no line for
// each suite that never started.
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { readRunnerLog } from '../support/runner-log.js';
import { cli, folderWith, lines, runSuite, start, tesh, waitForFile } from '../support/tesh.js';
import { elementsNamed } from '../support/xml.js';

const REPORTERS = ['pretty', 'tesh', 'tap'];

describe.concurrent.for(REPORTERS)('the %s log', (reporter) => {
  const args = ['--reporter', reporter];
  const text = lines(
    '##vso[task.complete result=Succeeded]',
    'a ###VSO[task.setvariable variable=x]y',
    "##teamcity[buildStatus status='SUCCESS']",
    '  ::add-mask::x',
    '::error file=a::b ##[error]c',
    'std::vector::at',
  );
  const printing = (env) =>
    runSuite(['P ::error::p', '! output display', '$ cat text', '', '$ cat text'], {
      args: [...args, '--junit', 'j.xml'],
      files: { text },
      env: { GITHUB_ACTIONS: undefined, ...env },
    });

  test.for([
    { variable: 'TF_BUILD', command: /##vso\[/i },
    { variable: 'TEAMCITY_VERSION', command: /##teamcity\[/i },
  ])(
    'has no command under $variable, and is unchanged elsewhere',
    async ({ variable, command }) => {
      const ran = await printing({ [variable]: '1' });
      expect(ran.output).not.toMatch(command);
      expect(ran.output).toContain('task.complete result=Succeeded');
      expect(ran.read('j.xml')).toMatch(command);
      expect((await printing({})).output).toMatch(command);
    },
  );

  test('has no workflow command in a run step on GitHub', async () => {
    const { output } = await printing({ GITHUB_ACTIONS: 'true' });
    expect(readRunnerLog(output).commands).toEqual([]);
    expect(output).toContain('std::vector::at');
  });

  test('has every line that a failed command printed, as JUnit has', async () => {
    const ran = await runSuite(['! output ignore', "$ sh -c 'seq 200; exit 1'"], {
      args: [...args, '--junit', 'j.xml'],
    });
    const all = Array.from({ length: 200 }, (_, n) => String(n + 1));
    const printed = Array.from(ran.stdout.matchAll(/\| (\d+)$/gm), ([, number]) => number);
    expect(printed.slice(-200)).toEqual(all);
    expect(elementsNamed(ran.read('j.xml'), 'system-out')[0].text).toBe(all.join('\n'));
  });

  const others = Object.fromEntries([1, 2, 3].map((n) => [`later${n}.tesh`, '$ true\n']));

  test('counts in one line the suites that Ctrl-C kept from starting', async () => {
    const cwd = folderWith({ 'a.tesh': "$ sh -c 'echo y >started; exec sleep 60'\n", ...others });
    const { child, ended } = start([process.execPath, cli, ...args, '--timeout', '60', '.'], {
      cwd,
    });
    await waitForFile(path.join(cwd, 'started'));
    child.kill('SIGINT');
    const { stdout } = await ended;
    expect(stdout).toContain('3 suites did not start: the run was interrupted');
    expect([stdout.includes('a.tesh'), stdout.includes('later')]).toEqual([true, false]);
  });

  test('counts in one line the suites that --fail-fast kept from starting', async () => {
    const cwd = folderWith({ 'a.tesh': '$ false\n', ...others });
    const { stdout } = await tesh([...args, '--verbose', '--fail-fast', '.'], { cwd });
    expect(stdout).toContain('3 suites did not start: --fail-fast stopped the run');
    expect(stdout).not.toContain('later');
  });
});
