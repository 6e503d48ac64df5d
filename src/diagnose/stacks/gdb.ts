// Takes stacks with gdb: from a core, from a live process, or by running the program.
import fs from 'node:fs';
import path from 'node:path';
import { originOf } from '../fault.js';
import type { Frame } from '../frame.js';
import { MAX_FRAMES, type RunOutcome, splitThreads, type StackTool } from './stack-tool.js';

const BACKTRACE = `backtrace ${MAX_FRAMES}`;
const ALL_BACKTRACES = `thread apply all -ascending -c ${BACKTRACE}`;
const OPTIONS = [
  'set debuginfod enabled off',
  'set auto-load off',
  'set width 0',
  'set filename-display absolute',
  'set print frame-arguments none',
  'set print entry-values no',
].flatMap((setting) => ['-iex', setting]);
// The arguments are the last parentheses: a C++ name may hold others.
const FRAME = /^#\d+ +(?:(0x\w+) in )?(.+) \((?:[^()]*=\.\.\.)?\)(?: at (.+):(\d+)| from .+)?$/;
const STOP = '--- stop';
const AT_SIGNAL = [
  `printf "${STOP} %d %lu %lu\\n", $_siginfo.si_code, $_siginfo._sifields._sigfault.si_addr, $sp`,
  'inferior',
  BACKTRACE,
];

export const GDB: StackTool = {
  name: 'gdb',
  argumentsFor: (target) => [
    '-nx',
    '-batch',
    ...OPTIONS,
    ...(target.kind === 'process'
      ? [`--pid=${target.pid}`]
      : [...(target.executable ? [`--se=${target.executable}`] : []), `--core=${target.core}`]),
    '-ex',
    ALL_BACKTRACES,
  ],
  threadsIn: (output) => splitThreads(output, /^Thread [\d.]+ \(.*?(?:LWP|process) (\d+)/, frameOf),
  runner: {
    passesDescriptors: true,
    argumentsFor(signal, folder, isScript) {
      const script = path.join(folder, 'commands');
      fs.writeFileSync(script, commandsFor(signal, isScript).join('\n'));
      // A parent that ends just as gdb stops it breaks off the script, and its status is still to come.
      return ['-nx', '-batch', ...OPTIONS, '-x', script, '-ex', 'continue', '--args'];
    },
    outcomeIn,
  },
};

/** Follows every child, and stops whenever one ends or takes the signal, until the first has ended. */
function commandsFor(signal: string | undefined, isScript: boolean): string[] {
  const atStop = signal ? AT_SIGNAL : [ALL_BACKTRACES, 'quit'];
  return [
    'set disable-randomization off',
    'set startup-with-shell off',
    'set detach-on-fork off',
    'handle all nostop noprint pass',
    `handle ${signal ?? 'SIGINT'} stop print pass`,
    'set confirm off',
    ...(isScript ? stoppingOne(atStop) : stoppingAll(atStop)),
    '',
  ];
}

/** The other threads of a program must not go on while we read the stack of one. */
function stoppingAll(atStop: readonly string[]): string[] {
  return [
    'set schedule-multiple on',
    'run',
    'while 1',
    'if $_thread == 0',
    'inferior 1',
    'else',
    ...atStop,
    'end',
    'continue',
    'end',
  ];
}

/** gdb waits for ever if it tries to stop a shell that is in `vfork` for its next command. */
function stoppingOne(atStop: readonly string[]): string[] {
  return [
    'set non-stop on',
    'define at_stop',
    ...atStop,
    'end',
    'run',
    'while 1',
    'thread apply all -q -s at_stop',
    'inferior 1',
    'if $_thread == 0',
    'quit',
    'end',
    'continue -a',
    'end',
  ];
}

function outcomeIn(output: string, signal = ''): RunOutcome {
  const [, ...stops] = output.split(`${STOP} `);
  const pidOf = (stop: string): number => Number(/\[process (\d+)\]/.exec(stop)?.[1]);
  // Before it has told of a child's death, gdb may see the parent end, or send itself the signal.
  const isFatal = (stop: string, next: string | undefined): boolean =>
    next === undefined ||
    stop.includes(`terminated with signal ${signal},`) ||
    (pidOf(next) !== pidOf(stop) && parseInt(next) <= 0 && !/^\[Inferior .* exited/m.test(stop));
  const parsed = stops.map((stop) => {
    const [, code, union = 0, stackPointer = 0] = /^(-?\d+) (\d+) (\d+)/.exec(stop) ?? [];
    return {
      frames: stop
        .split('\n')
        .filter((line) => line.startsWith('#'))
        .flatMap((line) => frameOf(line) ?? []),
      fault: {
        signal,
        ...originOf(Number(code), BigInt(union), pidOf(stop)),
        stackPointer: BigInt(stackPointer),
      },
    };
  });
  const deaths = parsed.filter((_, index) => isFatal(stops[index] ?? '', stops[index + 1]));
  const [, how, octal] = /^\[Inferior 1 .* exited (normally|with code (\d+))\]/m.exec(output) ?? [];
  const killer = [...output.matchAll(/terminated with signal (\w+),/g)].at(-1)?.[1];
  return {
    ending: how ? parseInt(octal ?? '0', 8) : killer,
    deaths: deaths.reverse(),
    stops: parsed,
  };
}

function frameOf(text: string): Frame | undefined {
  if (text.endsWith('<signal handler called>')) return { isSignalFrame: true };
  const [, address, name, file, line] = FRAME.exec(text) ?? [];
  if (name === undefined) return undefined;
  return {
    function: name === '??' ? undefined : name,
    file,
    line: line ? Number(line) : undefined,
    address: address ? BigInt(address) : undefined,
  };
}
