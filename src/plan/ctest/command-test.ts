// A test that is no tesh, as a suite of one command that is judged as ctest would judge it.
import { PASS, type PassRules } from '../../judge/ctest/rules.js';
import { modeOf } from '../../options/modes.js';
import { findProgram } from '../../process/find-program.js';
import { lacksInterpreterLine } from '../../process/program-header.js';
import type { Block, ExpectedEnding } from '../../suite/suite.js';
import { quoteWords } from '../../text/shell-quote.js';
import type { Entry } from '../entry.js';
import type { Command } from './unwrap.js';

/** What every entry of one test starts from. */
export type EntryBase = Required<Pick<Entry, 'name' | 'place' | 'settings'>>;

/** Its command to reproduce it depends on the names of the other tests, and is added last. */
export type TestEntry = Omit<Entry, 'reproduce'>;

export function commandEntry(
  base: EntryBase,
  { argv, env, cwd }: Command,
  rules: PassRules,
  timeoutMs: number,
): TestEntry {
  const { place, settings } = base;
  const line = place.firstLine;
  const program = findProgram(argv[0] ?? '', cwd, env);
  // ctest starts a program as execvp does, which hands such a script to the shell.
  const needsShell = process.platform !== 'win32' && program && lacksInterpreterLine(program);
  const words = needsShell ? ['/bin/sh', ...argv] : argv;
  const block: Block = {
    kind: 'block',
    line,
    firstLine: line,
    lastLine: line,
    text: quoteWords(argv),
    background: false,
    stages: [
      {
        assignments: [],
        words: words.map((text) => [{ kind: 'text', text, quoted: true }]),
        redirections: [],
      },
    ],
    stdout: [],
    stderr: [],
    ruleSyntax: 'none',
    settings: { name: base.name, uncompared: 'ignore', timeoutMs, ending: expectedEnding(rules) },
  };
  return {
    ...base,
    file: place.file,
    source: { kind: 'made', suite: { steps: [block], warnings: [] } },
    folder: cwd,
    settings: {
      ...settings,
      cwd,
      env,
      // What is meant for suites would change a command that knows nothing of tesh.
      options: {
        ...settings.options,
        extraArguments: undefined,
        isolate: false,
        update: undefined,
      },
      mode: { ...modeOf(undefined), exitCodes: settings.mode.exitCodes, waitForPipe: true },
    },
    // ctest stops nothing, and projects rely on that and on the order of their tests.
    needs: { outlasts: true },
    commandRules: rules,
  };
}

/** What the failure of a crash says was expected. The rules alone decide the verdict. */
function expectedEnding({ regexes, willFail }: PassRules): ExpectedEnding | undefined {
  if (regexes.some(({ property }) => property === PASS)) return { kind: 'return', codes: 'any' };
  return willFail ? { kind: 'return', codes: 'nonzero' } : undefined;
}
