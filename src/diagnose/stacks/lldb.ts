// Takes stacks with lldb: from a core, from a live process, or by running the program.
import { signalByNumber } from '../../process/signals.js';
import type { Frame } from '../frame.js';
import { MAX_FRAMES, type RunOutcome, splitThreads, type StackTool } from './stack-tool.js';

const BACKTRACE = `thread backtrace --count ${MAX_FRAMES}`;
const THREAD_FORMAT = '"thread ${thread.id%tid}{ ${thread.stop-reason}}\\n"';
const OPTIONS = [
  '--no-lldbinit',
  '--batch',
  '--no-use-colors',
  ...[
    'frame-format "@${frame.pc}\\t{${function.name-without-args}}\\t{${line.file.fullpath}\\t${line.number}}\\n"',
    `thread-format ${THREAD_FORMAT}`,
    `thread-stop-format ${THREAD_FORMAT}`,
  ].flatMap((setting) => ['-O', `settings set ${setting}`]),
];
const THREAD = /^[* ]*thread (\d+)/;

export const LLDB: StackTool = {
  name: 'lldb',
  argumentsFor: (target) => [
    ...OPTIONS,
    ...(target.kind === 'process'
      ? ['--attach-pid', String(target.pid)]
      : ['--core', target.core, ...(target.executable ? ['--file', target.executable] : [])]),
    // It takes the stop that attaching causes for a crash, after which only -k is run.
    ...['-o', '-k'].flatMap((when) => [when, `${BACKTRACE} all`]),
    '-k',
    'quit',
  ],
  threadsIn: (output) => splitThreads(afterCommand(output), THREAD, frameOf),
  runner: {
    passesDescriptors: false,
    argumentsFor: (signal) => [
      ...OPTIONS,
      ...['target.process.stop-on-exec', 'target.disable-aslr'].flatMap((name) => [
        '-O',
        `settings set ${name} false`,
      ]),
      '-o',
      'run',
      ...(signal ? [BACKTRACE, 'continue', 'quit'] : [`${BACKTRACE} all`, 'kill', 'quit']).flatMap(
        (command) => ['-k', command],
      ),
      '--',
    ],
    outcomeIn,
  },
};

function outcomeIn(output: string, signal = ''): RunOutcome {
  const stop = afterCommand(output);
  const status = /exited with status = (\d+)/.exec(output)?.[1];
  // It gives the number of a fatal signal as though it were a code.
  const hasDied =
    stop.includes(`signal ${signal}`) && signalByNumber(Number(status ?? 0)).name === signal;
  if (!hasDied) return { ending: status === undefined ? undefined : Number(status), deaths: [] };
  const address = /fault address: (0x[\da-f]+)/.exec(stop)?.[1];
  const trap = address ? { address: BigInt(address) } : undefined;
  const frames = splitThreads(stop, THREAD, frameOf)[0]?.frames ?? [];
  return { ending: signal, deaths: [{ frames, fault: { signal, trap } }] };
}

/** On stopping, it prints the innermost frame once more. */
function afterCommand(output: string): string {
  return output.split(/^\(lldb\) thread backtrace.*/m)[1] ?? '';
}

function frameOf(text: string): Frame | undefined {
  const [, address, name, file, line] =
    /^[* ]*@(0x[\da-f]+)\t(.*?)\t(?:(.+)\t(\d+))?/.exec(text) ?? [];
  if (address === undefined) return undefined;
  return {
    function: name?.replace(/^.* \[inlined\] /, '') || undefined,
    file,
    line: line ? Number(line) : undefined,
    address: BigInt(address),
    isSignalFrame: name === '__restore_rt' || name === '_sigtramp',
  };
}
