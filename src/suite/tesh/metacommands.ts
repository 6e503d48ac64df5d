// The `!` lines: one table from each name to the reader of its argument.
import { parsePattern } from '../../text/pattern.js';
import { parseDurationMs } from '../../text/quantities.js';
import { didYouMean } from '../../text/suggest.js';
import { parseCommand } from '../command.js';
import { parseAssignment, splitWords } from '../expand.js';
import { isFault, needs, type Fault } from '../fault.js';
import { compileIgnoreRegex } from '../python-regex.js';
import type { BlockSettings, Directive, Platform, Syntax } from '../suite.js';
import { parseTerminalSize, TERMINAL_SIZES } from '../terminal-size.js';
import { GRADING_READERS } from './grading-metacommands.js';
import { unknownMetacommand } from './unknown-metacommand.js';

export type Metacommand =
  | Directive
  | { readonly kind: 'include'; readonly name: string }
  | { readonly kind: 'settings'; readonly set: BlockSettings };

interface Argument {
  /** Trimmed. */
  readonly text: string;
  readonly raw: string;
  readonly line: number;
  readonly syntax: Pick<Syntax, 'signals' | 'acceptSortJunk'>;
}

type Reader = (argument: Argument) => Metacommand | Fault;

const PLATFORMS: readonly Platform[] = ['linux', 'macos', 'windows'];
const MAX_RETRIES = 1000;

const READERS: Record<string, Reader> = {
  timeout({ text }) {
    const timeoutMs = parseDurationMs(text);
    return timeoutMs ? set({ timeoutMs }) : needs('a time such as 10, 0.5, 500ms or 2m, or "no"');
  },
  'expect return': readCodes,
  'expect signal': readSignals,
  'output ignore': noArgument(() => set({ uncompared: 'ignore' })),
  'output display': noArgument(() => set({ uncompared: 'display' })),
  'output sort'({ text, syntax }) {
    const [, digits, junk] = /^(\d*)(.*)$/s.exec(text) ?? [];
    if (junk && !syntax.acceptSortJunk) return needs('a number of characters, or nothing');
    return set({ sortLength: Number(digits) || Infinity });
  },
  'output exact': noArgument(() => set({ exact: true })),
  'output trim': noArgument(() => set({ trim: true })),
  'output lacks'({ text, line }) {
    const pattern = text
      ? parsePattern(text)
      : needs('the pattern of a line that must not be printed');
    return isFault(pattern) ? pattern : set({ lacks: [{ pattern, line }] });
  },
  'output split': noArgument(() => set({ split: true })),
  'output file': ({ text }) => (text ? set({ outputFile: text }) : needs('a path')),
  cases: ({ text }) => (text ? set({ cases: [text] }) : needs('a glob such as cases/*.in')),
  shell: noArgument(() => set({ shell: true })),
  always: noArgument(() => set({ always: true })),
  name: ({ text }) => (text ? set({ name: text }) : needs('a name')),
  terminal({ text }) {
    const terminal = parseTerminalSize(text);
    return terminal ? set({ terminal }) : needs(TERMINAL_SIZES);
  },
  skip: ({ text }) => (text ? set({ skip: text }) : needs('a reason')),
  xfail: ({ text }) => (text ? set({ xfail: text }) : needs('a reason')),
  include: ({ text }) => (text ? { kind: 'include', name: text } : needs('a file')),
  retry({ text }) {
    const isCount = /^\d+$/.test(text) && Number(text) <= MAX_RETRIES;
    return isCount ? set({ retries: Number(text) }) : needs(`a number from 0 to ${MAX_RETRIES}`);
  },
  ready({ text, line }) {
    const pattern = text ? parsePattern(text) : needs('the pattern of a line to wait for');
    return isFault(pattern) ? pattern : set({ ready: { pattern, line } });
  },
  setenv({ text, line }) {
    const assignment = parseAssignment(text);
    return assignment ? { kind: 'setenv', line, ...assignment } : needs('NAME=VALUE');
  },
  unsetenv: ({ text, line }) =>
    /^[^=]+$/.test(text) ? { kind: 'unsetenv', line, names: text.split(/\s+/) } : needs('a name'),
  umask: ({ text, line }) =>
    /^0*[0-7]{1,3}$/.test(text)
      ? { kind: 'umask', line, mask: parseInt(text, 8) }
      : needs('an octal mode such as 022'),
  lock: readLock,
  copy: readCopy,
  ignore({ text, raw, line }) {
    const regex = text ? compileIgnoreRegex(raw) : needs('a regex');
    return isFault(regex) ? regex : { kind: 'ignore', line, regex };
  },
  tmpdir: noArgument((line) => ({ kind: 'tmpdir', line })),
  home: noArgument((line) => ({ kind: 'home', line })),
  requires: ({ text, line }) =>
    text ? { kind: 'requires', line, programs: text.split(/\s+/) } : needs('a program'),
  platform({ text, line }) {
    const platforms = text.toLowerCase().split(/[\s|]+/) as Platform[];
    const unknown = platforms.find((name) => !PLATFORMS.includes(name));
    if (unknown === undefined) return { kind: 'platform', line, platforms };
    return needs(`linux, macos or windows${didYouMean(unknown, PLATFORMS)}`);
  },
};

for (const [name, read] of Object.entries(GRADING_READERS)) {
  READERS[name] = ({ text }) => {
    const settings = read(text);
    return isFault(settings) ? settings : set(settings);
  };
}

export function parseMetacommand(
  text: string,
  line: number,
  syntax: Argument['syntax'],
): Metacommand | Fault {
  const [head = '', keywords = ''] = /^\s*((?:expect|output)\s+\S+|\S*)\s?/i.exec(text) ?? [];
  const name = keywords.toLowerCase().replace(/\s+/, ' ');
  const reader = Object.hasOwn(READERS, name) ? READERS[name] : undefined;
  if (reader === undefined) {
    return {
      problem: unknownMetacommand(name, Object.keys(READERS)),
      offset: text.length - text.trimStart().length,
    };
  }
  const raw = text.slice(head.length);
  const result = reader({ text: raw.trim(), raw, line, syntax });
  if (!isFault(result)) return result;
  return { problem: `"! ${name}": ${result.problem}`, offset: head.length + result.offset };
}

function readLock({ text, line }: Argument): Metacommand | Fault {
  const names = splitWords(text.replace(/(^|\s)#(\s.*)?$/s, '').replaceAll(',', ' '));
  if (isFault(names)) return names;
  // Locks are taken before the suite starts, and one that missed would do so silently.
  if (names.some((name) => name.includes('$'))) return needs('a name with no variable');
  return names.length > 0 ? { kind: 'lock', line, names } : needs('a name');
}

function readCopy({ text, line }: Argument): Metacommand | Fault {
  // With a first word, a name that holds `=` is not read as an assignment.
  const stages = parseCommand(`_ ${text}`);
  if (isFault(stages)) return { ...stages, offset: stages.offset - 2 };
  const [stage, piped] = stages;
  const paths = stage?.words.slice(1) ?? [];
  const isPlain = paths.length > 0 && !piped && stage?.redirections.length === 0;
  return isPlain ? { kind: 'copy', line, paths } : needs('files or folders');
}

function readCodes({ text }: Argument): Metacommand | Fault {
  const word = text.toLowerCase();
  if (word === 'nonzero' || word === 'any') return set({ ending: { kind: 'return', codes: word } });
  const codes = text.split('|').map((code) => code.trim());
  if (!codes.every((code) => /^([-+]?\d{1,10}|0x[\da-f]{1,8})$/i.test(code))) {
    return needs(`a code such as 1, 1|2, "nonzero" or "any"${didYouMean(text, ['nonzero'])}`);
  }
  return set({ ending: { kind: 'return', codes: codes.map(Number) } });
}

function readSignals({ text, syntax: { signals } }: Argument): Metacommand | Fault {
  if (text === '') return needs('a signal such as SIGSEGV');
  const names = [];
  for (const spelling of text.split('|').map((each) => each.trim())) {
    const signal = signals.find(spelling);
    if (signal === undefined) {
      const near = didYouMean(spelling.replace(/^(SIG)?/i, 'SIG'), signals.names);
      return { problem: `there is no signal "${spelling}"${near}`, offset: text.indexOf(spelling) };
    }
    names.push(signal.name);
  }
  return set({ ending: { kind: 'signal', names } });
}

function set(settings: BlockSettings): Metacommand {
  return { kind: 'settings', set: settings };
}

function noArgument(make: (line: number) => Metacommand): Reader {
  return ({ text, line }) => (text === '' ? make(line) : needs('nothing after it'));
}
