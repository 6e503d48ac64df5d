// The options and the help of `tesh` itself.
import { givenFlags, type RunFlags, withRunFlags } from '../options/flags.js';
import { VERSION } from '../options/version.js';
import { cliCommand } from './common/command.js';

// Down to the exit codes it fits a terminal of 80 by 24.
const OVERVIEW = `Tests command-line programs. A suite is a text file, such as sort.tesh:
  < pear                       input
  < apple
  $ sort                       a command
  > apple                      what it must print
  > pear

  tesh init                    write a first suite, .teshrc and a workflow
  tesh tests                   run the .tesh files, or cram's .t, in a folder
  tesh a.tesh:22               run one suite, up to the block at that line
  tesh --ctest build           run the tests of a CMake build
  tesh cases GLOB -- CMD...    run CMD on each .in file; compare with its .out
  tesh record -- CMD...        run CMD; print the block that expects what it did
  tesh help language           what a suite can say, on two screens

  -u, --update                 accept the output that differs
  --failed, --watch            run what failed last time; run again on a change
  --filter TEXT, --jobs N      run only some suites; run N at once

Exit codes: 0 passed, 1 invalid suite or usage, 2 output differs, 3 timeout,
4 system error, N+4 killed by signal N, N+40 returned N (at most 255).

More subcommands ("tesh help NAME" gives the options of one):
  tesh check PATH...           parse and lint suites, running nothing
  tesh exec -- CMD...          run CMD, say how it ended, and end the same way
  tesh explain STATUS          what 139, -2, SIGABRT or 0xC0000005 can mean
  tesh merge RESULT.json...    join the results of shards

With no suite, tesh reads one from standard input, or at a terminal takes the
current folder. Options that every run needs go in .teshrc, one a line.`;

export function parseArguments(args: readonly string[]): { flags: RunFlags; suites: string[] } {
  const command = cliCommand('tesh')
    .argument('[suites...]')
    // Beside other words, -V is ctest's flag for output, and must not pass with nothing run.
    .version(
      VERSION,
      args.length === 1 && args[0] === '-V' ? '-V, --version' : '--version',
      'show the version',
    )
    .usage('[options] [SUITE | FOLDER | GLOB]...')
    .description(OVERVIEW);
  const flags = givenFlags(withRunFlags(command).parse(args, { from: 'user' }));
  return { flags, suites: command.args };
}
