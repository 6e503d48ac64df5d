// `tesh record -- CMD...`
import fs from 'node:fs';
import { holdsCheckerReport } from '../../text/checker-marks.js';
import { withConfig } from '../../options/config.js';
import { duration } from '../../options/flag-values.js';
import { givenFlags, withSomeRunFlags } from '../../options/flags.js';
import { catchInterruption } from '../../options/interruption.js';
import { planRequest } from '../../plan/request.js';
import { isShell } from '../../process/program-header.js';
import { describeStatus } from '../../process/status.js';
import { EXIT_MISMATCH, EXIT_TIMEOUT, OFFSET_CODES } from '../../result/exit-codes.js';
import { parseTerminalSize, TERMINAL_SIZES } from '../../suite/terminal-size.js';
import { decodeBytes, encodeText } from '../../text/bytes.js';
import { UsageError } from '../../text/errors.js';
import { formatSize } from '../../text/quantities.js';
import { holdsShellReport } from '../../text/shell-reports.js';
import { cliCommand } from '../common/command.js';
import { type Exit, exitBySignal } from '../common/subcommand.js';
import { printError, isTerminal, print, readStandardInput } from '../common/terminal.js';
import { recordedBlock } from './recorded-block.js';
import { runToRecord } from './recording.js';

const DEFAULT_TIMEOUT_MS = 60_000;

export async function record(args: readonly string[]): Promise<Exit> {
  const command = cliCommand('tesh record')
    .usage('[options] -- CMD...')
    .description(
      'Runs CMD and prints the block that expects what it did. Piped input is recorded too.',
    )
    .argument('<command...>')
    .option('--timeout <time>', 'give up after this long (default: 60)', duration)
    .option('--terminal [COLSxROWS]', 'run it on a terminal, and type the lines of the input')
    .option('--patterns', 'write times, ids, numbers and paths as patterns such as {{?timestamp}}')
    .passThroughOptions();
  withSomeRunFlags(command, ['setenv', 'path', 'config']);
  const given = givenFlags(command.parse(withTerminalSize(args), { from: 'user' }));
  const { terminal: size, patterns = false } = command.opts<{
    terminal?: string;
    patterns?: boolean;
  }>();
  const terminal = size === undefined ? undefined : parseTerminalSize(size);
  if (size !== undefined && !terminal) throw new UsageError(`--terminal needs ${TERMINAL_SIZES}`);
  const { setenv, path, maxOutput } = await withConfig(given, 'suites');
  const request = planRequest({ setenv, path, maxOutputBytes: maxOutput });
  const piped = isTerminal(0) ? '' : decodeBytes(await readStandardInput());
  // On a terminal every line ends with Enter, so a last newline starts no line of its own.
  const input = piped === '' ? undefined : terminal ? piped.replace(/\n$/, '') : piped;

  const { signal, received } = catchInterruption();
  const argv = command.args;
  const timeoutMs = given.timeout ?? DEFAULT_TIMEOUT_MS;
  const { status, stages, stdout, unwrapped, durationMs } = await runToRecord(
    { argv, input: input === undefined ? input : encodeText(input), terminal, timeoutMs, signal },
    request,
  );
  const output = decodeBytes(stdout.head);
  const interruption = received();
  if (interruption) return exitBySignal(interruption);
  if (status.kind === 'timedOut' || status.kind === 'notStarted') {
    printError(`nothing recorded: ${describeStatus(status)}`);
    return status.kind === 'timedOut' ? EXIT_TIMEOUT : OFFSET_CODES.notStarted(status.code);
  }
  if (stdout.droppedBytes > 0) {
    printError(
      `nothing recorded: the output exceeds ${formatSize(request.settings.maxOutputBytes)}`,
    );
    return EXIT_MISMATCH;
  }
  if (status.kind === 'signaled') {
    printError(`it was ${describeStatus(status)}; the block expects that`);
  }
  const text = unwrapped?.head.toString() ?? output;
  const ranShell = stages.some(({ path }) => isShell(path));
  if (holdsCheckerReport(text) || holdsShellReport(text, ranShell)) {
    printError('its output holds a crash report; the block expects that');
  }
  print(missingLineEnds());
  const recording = { argv, input, output, status, durationMs, terminal: size };
  const { cwd: folder } = request.settings;
  print(encodeText(recordedBlock({ ...recording, folder, usesPatterns: patterns })));
  return 0;
}

/** Commander would take the program of `--terminal vi` for the size. */
function withTerminalSize(args: readonly string[]): string[] {
  const words = [...args];
  for (let at = 0; /^--\w/.test(words[at] ?? ''); at++) {
    if (['--timeout', '--setenv', '--path'].includes(words[at] ?? '')) at++;
    else if (words[at] === '--terminal') {
      if (/^\d+x\d+$/i.test(words[at + 1] ?? '')) at++;
      else words[at] = '--terminal=';
    }
  }
  return words;
}

/** Under `>>suite.tesh`, what it takes to end the suite's last block. */
function missingLineEnds(): string {
  try {
    const stats = fs.fstatSync(1);
    if (!stats.isFile() || stats.size === 0) return '';
    const text = fs.readFileSync('/dev/fd/1', 'latin1').slice(-4).replaceAll('\r', '');
    return text.endsWith('\n\n') ? '' : text.endsWith('\n') ? '\n' : '\n\n';
  } catch {
    // Only Linux lets us read it back.
    return '\n\n';
  }
}
