// Gives a command of a session the form of any other ended command, so that it is judged like one.
import type { Diagnosis } from '../../diagnose/diagnosis.js';
import type { Cause } from '../../judge/causes.js';
import { judgeShellCommand, obtainedBy, type ShellEnd } from '../../judge/shell-command.js';
import type { Trial } from '../../judge/trial.js';
import type { Ending } from '../../process/execution.js';
import { type Captured, NOTHING } from '../../process/output-buffer.js';
import { SHELL_OFFSET } from '../../process/signals.js';
import type { Warning } from '../../result/result.js';
import { expectedLineFor } from '../../suite/cram/rewrite.js';
import type { SessionBlock } from '../../suite/suite.js';
import { decodeBytes, encodeText } from '../../text/bytes.js';
import { textOf } from '../../text/expectation.js';
import type { EndedAttempt } from '../attempt/ended-attempt.js';
import { placeOf } from '../suite-context.js';
import { MARK_FUNCTION } from './script.js';
import { withShellsName } from './shell-call.js';
import type { CommandEnd } from './shell.js';
import type { StartedSession } from './start-session.js';
import { transcriptEdits } from './transcript-edits.js';

const LEAK: Warning = {
  kind: 'leak',
  message: 'leak: a process outlived the shell and held its output open; it has been stopped',
};

export function endedShellCommand(
  name: string,
  block: SessionBlock,
  command: CommandEnd,
  started: StartedSession,
): EndedAttempt & { readonly shellEnd?: ShellEnd } {
  const { session, suite, scope, program, plainText, asUnderDune } = started;
  const { end, index } = command;
  const place = placeOf(block, suite);
  const shellEnd = end && {
    status: end.shell.status,
    when: end.when,
    lostCount: end.when === 'during' ? session.blocks.length - index - 1 : 0,
  };
  const context = { shellEnd, place, passesOver: command.passesOver };
  const trial: Trial = {
    name,
    block,
    place,
    isCompared: true,
    stdout: block.stdout,
    isMarkedOnce: true,
    judge(ending) {
      const causes = judgeShellCommand(block, ending, context);
      // A test of dune's may be written in dune's way or in cram's.
      return causes.length > 0 && asUnderDune
        ? { causes: judgeShellCommand(block, asUnderDune(ending), context) }
        : { causes };
    },
    rewrite(ending) {
      if (ending.stdout.head.includes(MARK_FUNCTION)) {
        return {
          refusal: `the command at line ${block.line} prints the shell's own script or functions, which differ in each run`,
        };
      }
      const obtained = obtainedBy(asUnderDune?.(ending) ?? ending, shellEnd);
      return obtained && transcriptEdits(block, obtained, plainText);
    },
    spellLine: (line) => ' '.repeat(session.indent) + expectedLineFor(line, plainText),
  };
  return {
    trial,
    scope,
    shellEnd,
    command: block.text,
    programs: [program],
    ending: endingOf(command, started),
    observed: started.newCrashes?.(block) ?? [],
    // strace holds the pipe for as long as any descendant lives.
    warnings: end?.shell.leaked && !suite.run.strace ? [LEAK] : [],
    diagnose: (causes, output) => diagnose({ block, command, causes, output }, started),
  };
}

/** As if the command had been a process. */
function endingOf(command: CommandEnd, started: StartedSession): Ending {
  return {
    status: command.status,
    stage: 0,
    stages: [],
    stdout: asUnderCram(command.output, started),
    stderr: asUnderCram(command.trailing ?? NOTHING, started),
    stoppedFor: command.stoppedFor,
    leaked: false,
    durationMs: command.durationMs,
    survivors: command.end?.shell.survivors ?? [],
  };
}

function asUnderCram(captured: Captured, { scriptPath, program }: StartedSession): Captured {
  if (!captured.head.includes(scriptPath)) return captured;
  const text = withShellsName(decodeBytes(captured.head), program, scriptPath);
  return { ...captured, head: encodeText(text) };
}

interface Failed {
  readonly block: SessionBlock;
  readonly command: CommandEnd;
  readonly causes: readonly Cause[];
  readonly output: string;
}

async function diagnose(
  { block, command, causes, output }: Failed,
  { suite, scope, shell, backtracer }: StartedSession,
): Promise<Diagnosis> {
  const { startedAt, endedAt, stoppedFor } = command;
  const child = causes.find((cause) => cause.kind === 'childCrash')?.status;
  const status =
    child?.kind === 'signaled'
      ? ({ kind: 'exited', code: SHELL_OFFSET + child.signalNumber } as const)
      : (causes.find((cause) => cause.kind === 'shellEnded')?.status ?? command.status);
  const isExpected =
    stoppedFor === 'overflow' ||
    (block.settings.ending !== undefined && causes.every(({ kind }) => kind === 'mismatch'));
  const { diagnoseInShell } = await import('../attempt/diagnosis.js');
  return diagnoseInShell(
    {
      shell: shell.pid ?? 0,
      cwd: scope.cwd,
      status,
      isExpected,
      startedAt,
      endedAt,
      output,
      expectedOutput: textOf(block.stdout),
      backtracer,
    },
    suite,
  );
}
