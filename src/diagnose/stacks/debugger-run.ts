// A second run of a command under a debugger, for where no core can be had.
import fs from 'node:fs';
import path from 'node:path';
import { withScratchFolder } from '../../files/scratch.js';
import { wrapStage } from '../../process/pipeline.js';
import { encodeText } from '../../text/bytes.js';
import { quoteWords } from '../../text/shell-quote.js';
import type { Thread } from '../frame.js';
import { printedTheSame, type Rerun, rerunWith } from '../rerun.js';
import { toolEnvironment } from '../tools.js';
import type { RunOutcome } from './stack-tool.js';
import { installedTools } from './take-stacks.js';

export interface DebuggerRun extends RunOutcome {
  readonly tool: string;
  readonly isSameOutput: boolean;
  /** At the timeout, for a hang. */
  readonly threads: readonly Thread[];
}

/** Until `signal`, or with none until the command's timeout. Undefined without a debugger. */
export async function runUnderDebugger(
  rerun: Rerun,
  signal?: string,
  isScript = false,
): Promise<DebuggerRun | undefined> {
  const tool = installedTools().find(({ runner }) => runner);
  const runner = tool?.runner;
  if (tool === undefined || runner === undefined) return undefined;
  return withScratchFolder(async (folder) => {
    const [script, log] = [path.join(folder, 'run'), path.join(folder, 'log')];
    const second = await rerunWith(
      rerun,
      (stage) => {
        const { argv, env, redirections } = wrapStage(stage, rerun.launch.cwd, (words) => words);
        // Through a script, so that the suite's LD_PRELOAD and the like reach the program alone.
        const assignments = Object.entries(env).map(([name, value]) => `${name}=${value}`);
        const command = quoteWords(['exec', '/usr/bin/env', '-i', ...assignments, ...argv]);
        const streams = runner.passesDescriptors
          ? '<&3 >&4 2>&5 3<&- 4>&- 5>&-'
          : '<"$1/3" >>"$1/4" 2>>"$1/5"';
        fs.writeFileSync(script, encodeText(`${command} ${streams}\n`));
        const options = runner.argumentsFor(signal, folder, isScript);
        const words = [tool.program, ...options, '/bin/sh', script];
        // The command's streams are kept apart from the debugger's own.
        const start = `exec 3<&0 4>&1 5>&2 </dev/null >${quoteWords([log])} 2>&1; exec "$@" /proc/$$/fd`;
        return {
          argv: ['/bin/sh', '-c', start, 'sh', ...words],
          env: toolEnvironment(),
          redirections,
        };
      },
      signal === undefined,
    );
    const output = fs.existsSync(log) ? fs.readFileSync(log, 'utf8') : '';
    return {
      ...runner.outcomeIn(output, signal),
      tool: tool.name,
      isSameOutput: second !== undefined && printedTheSame(rerun.first, second),
      threads: signal ? [] : tool.threadsIn(output),
    };
  });
}
