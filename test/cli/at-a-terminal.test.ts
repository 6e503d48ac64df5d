// What tesh shows and hears at a terminal, in a tmux server of the test's own.
import fs from 'node:fs';
import path from 'node:path';
import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { needs } from '../support/needs.js';
import { cli, folderWith, waitUntil } from '../support/tesh.js';

function atTerminal(context, cwd, args) {
  needs(context, 'tmux');
  const socket = path.join(folderWith(), 'tmux');
  const tmux = (...words) =>
    execFileSync('tmux', ['-S', socket, '-f', '/dev/null', ...words], { cwd, encoding: 'utf8' });
  const script = '"$@"; echo "exit $?"; stty -a | grep -o " -*icanon"; cat';
  tmux(
    'new-session',
    '-d',
    '-x',
    '100',
    '-y',
    '200',
    'sh',
    '-c',
    `trap : INT; ${script}`,
    'sh',
    process.execPath,
    cli,
    ...args,
  );
  context.onTestFinished(() => void tmux('kill-server'));
  const screen = () => tmux('capture-pane', '-p');
  return {
    screen,
    press: (key) => tmux('send-keys', key),
    shows: (pattern) => waitUntil(() => pattern.test(screen())),
    hasRun: (count) => waitUntil(() => screen().split('Keys:').length > count),
  };
}

describe.concurrent('the keys of --watch', () => {
  const files = { 'a.tesh': '$ echo new\n> old\n', 'b.tesh': '$ true\n' };

  test('run the failed, run all, update and quit', async (context) => {
    const cwd = folderWith(files);
    const terminal = atTerminal(context, cwd, ['--watch']);
    for (const [index, key] of ['f', 'a', 'u', 'q'].entries()) {
      await terminal.hasRun(index + 1);
      terminal.press(key);
    }
    await terminal.shows(/^exit 0\n icanon/m);
    const runs = terminal.screen().split('Keys:').slice(1, 4);
    expect(runs.map((log) => log.match(/^(PASS|FAIL) \w/gm).join())).toEqual([
      'FAIL a',
      'FAIL a,PASS b',
      'PASS a',
    ]);
    expect(fs.readFileSync(path.join(cwd, 'a.tesh'), 'utf8')).toBe('$ echo new\n> new\n');
  });

  test.for([
    { key: 'q', code: 2 },
    { key: 'C-c', code: 130 },
  ])('end it with $code on $key, and take no word for a key', async ({ key, code }, context) => {
    const cwd = folderWith(files);
    const terminal = atTerminal(context, cwd, ['--watch']);
    await terminal.hasRun(1);
    terminal.press('update');
    terminal.press('f');
    await terminal.hasRun(2);
    terminal.press(key);
    await terminal.shows(new RegExp(`^exit ${code}\n icanon`, 'm'));
    expect(fs.readFileSync(path.join(cwd, 'a.tesh'), 'utf8')).toBe(files['a.tesh']);
  });
});

test('the progress line counts failures that are not printed yet, and names the oldest test', async (context) => {
  const waits = (word) => `! timeout 60\n$ sh -c 'until test -e ${word}; do sleep 0.1; done'\n`;
  const cwd = folderWith({
    'a.tesh': waits('first'),
    'b.tesh': "! timeout 60\n$ sh -c 'until test -e go; do sleep 0.1; done; exit 1'\n",
    'c.tesh': `$ true\n\n${waits('second')}`,
  });
  const terminal = atTerminal(context, cwd, ['-j2']);
  await terminal.shows(/\[1\/3\] [ab]\.tesh/);
  fs.writeFileSync(path.join(cwd, 'go'), '');
  await terminal.shows(/\[2\/3\] 1 failed {2}a\.tesh:2/);
  expect(terminal.screen()).not.toContain('FAIL');
  fs.writeFileSync(path.join(cwd, 'first'), '');
  await terminal.shows(/1 failed {2}c\.tesh:4/);
  fs.writeFileSync(path.join(cwd, 'second'), '');
  await terminal.shows(/^exit 41/m);
});
