// Writes the script of a session, and starts its shell.
import fs from 'node:fs';
import path from 'node:path';
import type { Backtracer } from '../../diagnose/analysis/backtracer.js';
import { systemPath } from '../../files/stat.js';
import type { Cause } from '../../judge/causes.js';
import { pathOf } from '../../plan/load-suite.js';
import type { Ending, Launch } from '../../process/execution.js';
import { type PlainText, plainTextOf } from '../../suite/cram/escapes.js';
import { isDuneTest } from '../../suite/formats.js';
import type { Session, SessionBlock } from '../../suite/suite.js';
import { encodeText } from '../../text/bytes.js';
import { disposeAtEnd } from '../attempt/leftovers.js';
import type { Scope } from '../scope.js';
import { type SuiteContext, timeoutOf } from '../suite-context.js';
import { newSalt } from './marks.js';
import { scriptOf } from './script.js';
import { shellCallOf } from './shell-call.js';
import { Shell } from './shell.js';
import { makeSessionFolders } from './folders.js';

export interface StartedSession {
  readonly session: Session;
  readonly suite: SuiteContext;
  readonly scope: Scope;
  readonly shell: Shell;
  readonly program: string;
  readonly scriptPath: string;
  /** Which characters `--update` writes as they are. */
  readonly plainText: PlainText;
  /** Set for a test of dune's: rewrites an output as dune does before it compares. */
  readonly asUnderDune?: (ending: Ending) => Ending;
  /** Set under `backtrace`. */
  readonly backtracer?: Backtracer;
  /** Set under `traceChildren`. */
  readonly newCrashes?: (block: SessionBlock) => Cause[];
}

const TIMEOUT_MS = 60_000;

/** Rejects, with nothing started, when its files or its pipe cannot be made. */
export async function startSession(session: Session, suite: SuiteContext): Promise<StartedSession> {
  const { run, settings } = suite;
  const { scope, shell: program, scriptPath } = makeSessionFolders(session, suite);
  const asUnderDune = isDuneTest(pathOf(suite.entry) ?? '')
    ? await (await import('./dune.js')).prepareDuneTest(scope, program, suite)
    : undefined;
  for (const { text } of suite.used ? session.blocks : []) {
    suite.used?.addMentioned(text, scope.cwd, scope.env);
  }
  const { backtracer, coreless } = run.options.backtrace
    ? await backtraceSession(session, scope.cwd, suite)
    : {};
  const marking = {
    salt: newSalt(),
    goAhead: `${scriptPath}-go-`,
    isPaced:
      run.options.backtrace === true || run.strace !== undefined || run.failFast !== undefined,
  };
  // A file, since a command could read standard input, and find an argument with `pgrep -f`.
  fs.writeFileSync(systemPath(scriptPath), encodeText(scriptOf(session, marking, coreless)));

  const { args, input } = shellCallOf(session, program, scriptPath);
  let argv = [...settings.wrapper, program, ...args];
  const traceFile = run.strace && `${scriptPath}-trace`;
  if (run.strace && traceFile && path.isAbsolute(program)) {
    argv = (await import('../../diagnose/strace.js')).underStrace(run.strace, traceFile, argv);
  }
  const launch: Launch = {
    stages: [{ argv, env: scope.env }],
    cwd: scope.cwd,
    // As under cram: a program such as ag acts otherwise when its input is a device.
    input: encodeText(input),
    pipesEmptyInput: true,
    merge: true,
    timeoutMs: Infinity,
    retention: { headBytes: 0, tailBytes: 0 },
    signal: run.signal,
    dumpCore: backtracer?.dumpCore,
  };
  const shell = new Shell({
    launch,
    marking,
    commandCount: session.blocks.length,
    maxOutputBytes: settings.maxOutputBytes,
    timeoutOf: (index) => timeoutOf(session.blocks[index] as SessionBlock, suite, TIMEOUT_MS),
    beforeTimeout: backtracer && ((pids) => backtracer.inspect(pids)),
  });
  const execution = await shell.start(run.launcher);
  disposeAtEnd(execution, suite);
  backtracer?.follow(execution.leaders);
  const newCrashes = traceFile
    ? (await import('./traced-crashes.js')).followTrace(traceFile, () => shell.pid)
    : undefined;
  const mayWrite = settings.options.update ?? settings.options.keepObtained;
  const plainText = asUnderDune ? 'any' : mayWrite ? plainTextOf(session.blocks) : 'ascii';
  return {
    session,
    suite,
    scope,
    shell,
    program,
    scriptPath,
    plainText,
    asUnderDune,
    backtracer,
    newCrashes,
  };
}

/** A command is `coreless` if "(core dumped)" would spoil a message of the shell that it expects. */
async function backtraceSession(
  { blocks }: Session,
  cwd: string,
  suite: SuiteContext,
): Promise<{ backtracer: Backtracer; coreless?: boolean[] }> {
  const { coreWouldShow, backtraceCommand } = await import('../attempt/backtrace.js');
  const backtracer = await backtraceCommand(cwd, false, suite);
  return backtracer.removesCores
    ? { backtracer, coreless: blocks.map((each) => coreWouldShow(each)) }
    : { backtracer };
}
