// Runs the command of `tesh record` as a suite would.
import { assignedEnvironment, type Settings } from '../../options/settings.js';
import { chooseLauncher } from '../../process/choose-launcher.js';
import { type Ending, Execution, type Launch } from '../../process/execution.js';
import type { TerminalSize } from '../../process/terminal/pseudo-terminal.js';
import type { Scope } from '../../run/scope.js';
import type { Secrets } from '../../text/secrets.js';

export interface CommandToRecord extends Pick<Launch, 'input' | 'timeoutMs' | 'signal'> {
  readonly argv: readonly string[];
  readonly terminal?: TerminalSize;
}

export async function runToRecord(
  { argv, terminal: size, ...limits }: CommandToRecord,
  { settings, secrets }: { settings: Settings; secrets: Secrets },
): Promise<Ending> {
  const { launcher } = await chooseLauncher();
  const terminal = size && (await import('../../run/attempt/terminal.js'));
  const scope = scopeOf(settings, secrets);
  const { env, cwd } = terminal?.describingTerminal(scope) ?? scope;
  const maxBytes = settings.maxOutputBytes;
  const launch: Launch = {
    ...limits,
    stages: [{ argv, env }],
    cwd,
    merge: true,
    retention: { headBytes: maxBytes, tailBytes: 0 },
  };
  const { execution, ended } =
    size && terminal
      ? await terminal.startOnTerminal(launcher, launch, { size, isFile: false, maxBytes, secrets })
      : await Execution.start(launcher, launch);
  try {
    return await ended;
  } finally {
    await execution.dispose();
  }
}

function scopeOf(settings: Settings, secrets: Secrets): Scope {
  const { cwd, assignments } = settings;
  const env = assignedEnvironment(settings, secrets);
  return { cwd, env, ignores: [], assigned: assignments.map(({ name }) => name) };
}
