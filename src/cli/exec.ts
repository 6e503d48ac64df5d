// `tesh exec [--timeout N] -- CMD...`
import { hintsFor } from '../diagnose/hints.js';
import { duration } from '../options/flag-values.js';
import { catchInterruption } from '../options/interruption.js';
import { definedVariables } from '../process/environment.js';
import { chooseLauncher } from '../process/choose-launcher.js';
import { setDeadline } from '../process/deadline.js';
import { startPipeline } from '../process/pipeline.js';
import { describeStatus, type Status } from '../process/status.js';
import { send } from '../process/send.js';
import { describeSurvivors, stopFamily } from '../process/stop.js';
import { cliCommand } from './common/command.js';
import { type Exit, exitBySignal } from './common/subcommand.js';
import { printError } from './common/terminal.js';

/** As timeout(1) has it. */
const EXIT_TIMED_OUT = 124;

export async function exec(args: readonly string[]): Promise<Exit> {
  const command = cliCommand('tesh exec')
    .usage('[options] -- CMD...')
    .description(
      'Runs CMD with our streams, says how it ended if it failed, and ends the same way.',
    )
    .argument('<command...>')
    .option('--timeout <time>', 'stop it after this long, and exit 124 (default: no)', duration)
    .passThroughOptions();
  const { timeout = Infinity } = command.parse(args, { from: 'user' }).opts<{ timeout?: number }>();
  const status = await runWithOurStreams(command.args, timeout);
  if (status.kind === 'exited' && status.code === 0) return 0;

  printError(`${command.args[0]}: ${describeStatus(status)}`);
  for (const hint of hintsFor(status)) printError(`hint: ${hint}`);
  if (status.kind === 'signaled') return status.windowsCode ?? exitBySignal(status.signal);
  return status.kind === 'timedOut' ? EXIT_TIMED_OUT : status.code;
}

async function runWithOurStreams(argv: readonly string[], timeoutMs: number): Promise<Status> {
  const { launcher, warning } = await chooseLauncher();
  if (warning) printError(warning);
  const running = new Set<number>();
  // The command has a session of its own, so we must pass Ctrl+C on to it.
  catchInterruption((name) =>
    running.forEach((pid) => send(process.platform === 'win32' ? pid : -pid, name)),
  );
  const stage = { argv, env: definedVariables(process.env) };
  const { children, refused } = await startPipeline(
    launcher,
    { stages: [stage], cwd: process.cwd() },
    [0, 1, 2],
  );
  if (refused) return refused.status;

  const leaders = children.map(({ pid }) => pid);
  for (const pid of leaders) running.add(pid);
  return new Promise((resolve, reject) => {
    let isLate = false;
    const cancel = setDeadline(timeoutMs, () => {
      isLate = true;
      void stopFamily({ leaders, running }).then((survivors) => {
        if (survivors.length > 0) printError(describeSurvivors(survivors));
        for (const { pid } of survivors) if (running.has(pid)) launcher.abandon(pid);
        resolve({ kind: 'timedOut', timeoutMs });
      });
    });
    children[0]?.ended.then(({ status }) => {
      running.clear();
      cancel();
      if (!isLate) resolve(status);
    }, reject);
  });
}
