// A command that leaves something open swallows the next one.
import { expect, test } from 'vitest';
import { whatIsUnfinished } from '../../src/suite/cram/unfinished.js';
import { runFiles, transcript } from '../support/cram.js';
import { needs } from '../support/needs.js';
import { tesh } from '../support/tesh.js';

const NEXT = ['$ echo next', 'next'];
const FILES: Record<string, [lines: string[], cause: string]> = {
  hereDocument: [
    ['$ true', '$ cat <<EOF', '> a', ...NEXT],
    ':2: this here-document has no end line "EOF"',
  ],
  last: [['$ cat <<-"E"', '> a', '> E '], ':1: this here-document has no end line "E"'],
  closedLater: [
    ['$ cat <<EOF', '> a', '$ cat <<EOF', '> b', '> EOF', 'b', ...NEXT],
    ':1: this here-doc',
  ],
  quote: [['$ true', '> echo "a', ...NEXT], ':2: this " is never closed'],
  quoteClosedLater: [["$ echo it's", "$ echo it's", ...NEXT], ":1: this ' is never closed"],
  substitution: [['$ echo $(date', ...NEXT], ':1: this "$(" has no ")"'],
  if: [['$ if true; then', '> echo fi', ...NEXT], ':1: this "if" has no "fi"'],
  loop: [['$ for a in 1; do :', ...NEXT], ':1: this "for" has no "done"'],
  function: [['$ f() {', '> :', ...NEXT], ':1: this "{" has no "}"'],
  backslash: [['$ echo a \\', ...NEXT], ':1: nothing follows this "\\"'],
  script: [['$ cat "$CRAMTMP"/.*sh'], "prints the shell's own script"],
};

test.concurrent.for(['dash', 'bash', 'zsh'])(
  'under %s the cause and its line are named, and nothing is updated',
  async (shell, context) => {
    needs(context, shell);
    const files = Object.fromEntries(
      Object.entries(FILES).map(([name, [lines]]) => [`${name}.t`, transcript(...lines)]),
    );
    const ran = await runFiles(files, ['--update', '--shell', shell, '.']);
    expect(ran.suites).toHaveLength(Object.keys(FILES).length);
    for (const { file, tests } of ran.suites) {
      const failure = tests.find(({ verdict }) => verdict.failure)?.verdict.failure;
      expect([file, ran.read(file), `${failure?.headline} ${failure?.notes}`]).toEqual([
        file,
        files[file],
        expect.stringContaining(FILES[file.replace('.t', '')][1]),
      ]);
    }
  },
);

test('an "if" that is spread over several commands still works, and check warns of it', async () => {
  const ran = await runFiles({ 'a.t': transcript('$ if true; then', '$ echo a', 'a', '$ fi') });
  expect(ran.code).toBe(0);
  const { output } = await tesh(['check'], { cwd: ran.folder });
  expect(output).toContain('a.t:1:3: warning: this "if" has no "fi"');
});

test('a last here-document with no end line swallows no command, and may pass', async () => {
  const ran = await runFiles({ 'a.t': transcript('$ cat >f <<E', '> a') });
  expect(ran.outcomes).toEqual({ 'a.t': 'passed' });
});

test.for([
  'cat <<"E O"\na\nE O',
  "echo if for '\"' \"'\" \\' { # it's",
  'cat <<A <<-"B" | cat\n\'\nA\n\t"\n\tB\necho $((1 << (2))) <<<a',
  'case $a in (x) if :; then :; fi;; y|z) : ;; esac',
  'echo "$(case a in a) echo ")";; esac)" "${a:-"}"}" ${#a} $# `echo "a"`',
  'f() { while :; do { :; } done; }; function g { :; }; a=(1 2); ((a<<1))',
  "printf $'a\\'b' &&\ntrue \\\n x; echo a\\\\ &",
  'x=$(cat <<E\n)\nE\n); find . -exec echo {} \\;',
])('%j is finished', (command) => {
  expect(whatIsUnfinished(command)).toBeUndefined();
});
