// `! terminal`: starts a command on one, and gives what it shows in place of what was printed.
import { withoutVariable, withVariable } from '../../process/environment.js';
import { Execution, type Ending, type Launch } from '../../process/execution.js';
import type { Launcher } from '../../process/launcher.js';
import { OutputBuffer } from '../../process/output-buffer.js';
import type { TerminalSize } from '../../process/terminal/pseudo-terminal.js';
import type { Shown } from '../../process/terminal/screen.js';
import { onTerminal } from '../../process/terminal/terminal-launcher.js';
import { decodeBytes, encodeText } from '../../text/bytes.js';
import type { Secrets } from '../../text/secrets.js';
import type { Scope } from '../scope.js';

export interface TerminalUse {
  readonly size: TerminalSize;
  /** The input is a file's, whose last newline ends a line and starts none. */
  readonly isFile: boolean;
  readonly maxBytes: number;
  readonly secrets: Secrets;
}

const EMULATED = 'xterm-256color';

export async function startOnTerminal(
  base: Launcher,
  launch: Launch,
  use: TerminalUse,
): Promise<{ execution: Execution; ended: Promise<Ending> }> {
  if (!base.isNative) {
    throw new Error(
      '"! terminal" needs Linux and the native launcher, and this is the portable one',
    );
  }
  const text = launch.input && decodeBytes(launch.input);
  const lines = (use.isFile ? text?.replace(/\n$/, '') : text)?.split('\n') ?? [];
  const terminal = onTerminal(base, { ...use, typed: lines.map(encodeText) });
  let atTimeout: Shown | undefined;
  const { execution, ended } = await Execution.start(terminal.launcher, {
    ...launch,
    input: undefined,
    inputFile: undefined,
    async beforeTimeout(leaders) {
      await launch.beforeTimeout?.(leaders);
      // On our signal the program may clear the screen that shows where it was stuck.
      atTimeout = await terminal.bothScreens();
    },
  });
  const withScreen = async (ending: Ending): Promise<Ending> =>
    asShown(ending, atTimeout ?? (await terminal.shown()), launch, use.secrets);
  return { execution, ended: ended.then(withScreen) };
}

/** Sets TERM, COLUMNS and LINES for the emulated terminal, unless the suite has set them. */
export function describingTerminal(scope: Scope): Scope {
  const isInherited = (name: string): boolean => !scope.assigned?.includes(name);
  const env = ['COLUMNS', 'LINES'].filter(isInherited).reduce(withoutVariable, scope.env);
  return { ...scope, env: isInherited('TERM') ? withVariable(env, 'TERM', EMULATED) : env };
}

function asShown(
  ending: Ending,
  { lines, isCut }: Shown,
  { retention }: Launch,
  secrets: Secrets,
): Ending {
  const captured = (texts: readonly string[]): Ending['stdout'] => {
    const buffer = new OutputBuffer(retention);
    buffer.add(encodeText(texts.map((text) => `${text.trimEnd()}\n`).join('')));
    return buffer.take();
  };
  // Cut in two, a secret would not be recognised.
  const rows = lines.flatMap((each) =>
    secrets.redact(each.join('')) === each.join('') ? each : each.join(''),
  );
  const stdout = captured(rows);
  const isLost = isCut || ending.stoppedFor === 'overflow';
  return {
    ...ending,
    stdout: isLost ? { ...stdout, droppedBytes: stdout.droppedBytes || 1 } : stdout,
    unwrapped: captured(lines.map((each) => each.join(''))),
  };
}
