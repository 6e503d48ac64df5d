// Starts one attempt at a test.
import type { Backtracer } from '../../diagnose/analysis/backtracer.js';
import { END_BYTES } from '../../judge/excerpts.js';
import type { Trial } from '../../judge/trial.js';
import { Execution, type Ending, type Launch } from '../../process/execution.js';
import { hasLimits } from '../../suite/grading.js';
import { ignoresStderr } from '../../suite/suite.js';
import { quoteWords } from '../../text/shell-quote.js';
import type { Scope } from '../scope.js';
import { timeoutOf, type SuiteContext } from '../suite-context.js';
import type { Tracing } from './child-tracing.js';
import { invocationOf } from './invocation.js';

export interface StartedAttempt {
  readonly trial: Trial;
  readonly scope: Scope;
  /** Without strace. */
  readonly launch: Launch;
  /** For the log. */
  readonly command: string;
  readonly execution: Execution;
  readonly ended: Promise<Ending>;
  readonly tracing?: Tracing;
  /** Under `backtrace`. */
  readonly backtracer?: Backtracer;
}

/** Rejects, with nothing started, when the command's files or pipes cannot be opened. */
export async function startAttempt(
  trial: Trial,
  scope: Scope,
  suite: SuiteContext,
  onOutput?: Launch['onOutput'],
): Promise<StartedAttempt> {
  const { run, settings, secrets } = suite;
  const { options, mode } = settings;
  const { block, isCompared } = trial;
  const { terminal: size } = block.settings;
  const terminal = size && (await import('./terminal.js'));
  const { stages, text } = invocationOf(
    block,
    terminal?.describingTerminal(scope) ?? scope,
    settings,
    trial.extraArguments,
  );
  suite.used?.addCommand(stages, scope.cwd);
  const isStderrIgnored = ignoresStderr(block);
  const limits = hasLimits(block.settings) ? await import('./limits.js') : undefined;
  const backtracer = options.backtrace
    ? await (await import('./backtrace.js')).backtraceAttempt(trial, scope.cwd, suite)
    : undefined;
  const launch: Launch = {
    stages,
    cwd: scope.cwd,
    umask: scope.umask,
    input: trial.input,
    inputFile: trial.inputFile,
    merge: !block.settings.split && block.stderr.length === 0 && !isStderrIgnored,
    timeoutMs: timeoutOf(block, suite),
    // Output that is not compared is kept too: a failed assertion may be anywhere in it.
    retention: { headBytes: settings.maxOutputBytes, tailBytes: isCompared ? 0 : END_BYTES },
    stderrRetention:
      isStderrIgnored && !block.settings.lacks
        ? { headBytes: END_BYTES, tailBytes: END_BYTES }
        : undefined,
    ...limits?.launchLimits(block.settings, run.launcher),
    stopOnOverflow: isCompared,
    waitForPipe: mode.waitForPipe && !run.strace,
    signal: run.signal,
    onOutput,
    dumpCore: backtracer?.dumpCore,
    beforeTimeout: backtracer && (() => backtracer.inspect()),
  };

  const { hidden, name = block.text } = block.settings;
  const command = hidden ? name : text;
  suite.emit({ type: 'commandStarted', line: block.line, command, background: block.background });
  if (options.debug && !hidden) {
    const words = stages.map(({ argv }) => quoteWords(argv.map((word) => secrets.redact(word))));
    // Redacted here too, since quoting could change a secret.
    suite.emit({ type: 'traced', text: `run ${words.join(' | ')} in ${scope.cwd}` });
    for (const line of block.input?.split('\n') ?? []) {
      suite.emit({ type: 'traced', text: `input: ${line}` });
    }
  }
  const tracing = run.strace
    ? (await import('./child-tracing.js')).traceChildren(run.strace, stages, scope.cwd, suite)
    : undefined;
  const traced = tracing ? { ...launch, stages: tracing.stages } : launch;
  const { execution, ended } =
    size && terminal
      ? await terminal.startOnTerminal(run.launcher, traced, {
          size,
          isFile: trial.inputName !== undefined,
          maxBytes: settings.maxOutputBytes,
          secrets,
        })
      : await Execution.start(run.launcher, traced);
  backtracer?.follow(execution.leaders);
  return {
    trial,
    scope,
    launch,
    command,
    execution,
    ended: backtracer?.until(ended) ?? ended,
    tracing,
    backtracer,
  };
}
