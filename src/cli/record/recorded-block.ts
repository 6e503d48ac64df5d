// The block that expects what a command did.
import path from 'node:path';
import { cleanObtained } from '../../match/clean.js';
import { placeholderReplacer } from '../../match/revise/placeholders.js';
import type { Exited, Signaled } from '../../process/status.js';
import { expectationFor, type LineStyle } from '../../suite/tesh/rewrite.js';
import { type Pattern, patternOf } from '../../text/pattern.js';
import { quoteWords } from '../../text/shell-quote.js';
import { partsWithNames, valuesIn } from '../../text/varying-values.js';
import { modeOf } from '../../options/modes.js';

export interface Recording {
  readonly argv: readonly string[];
  readonly input?: string;
  /** The size as it was given; empty for the default. */
  readonly terminal?: string;
  readonly output: string;
  readonly status: Exited | Signaled;
  readonly durationMs: number;
  /** Where it ran. */
  readonly folder: string;
  /** Times, ids, numbers and paths are written as named patterns. */
  readonly usesPatterns: boolean;
}

// CI machines are often several times as slow as a desk.
const TIMEOUT_MARGIN = 3;

export function recordedBlock(recording: Recording): string {
  const { argv, input, output, status, durationMs, terminal, folder } = recording;
  const { cleaning, dialect, timeoutMs } = modeOf(undefined);
  const neededMs = durationMs * TIMEOUT_MARGIN;
  const command = quoteWords(argv);
  const printed = cleanObtained(output, { ...cleaning, exact: false, ignores: [] }, { line: 0 });
  const style = { ...dialect, rawBytes: false };
  // Every absolute path starts with the root.
  const isRoot = folder === path.dirname(folder);
  const withFolder = placeholderReplacer(isRoot ? [] : [{ text: folder, source: '${PWD}' }]);
  const lines = [
    ...(neededMs > timeoutMs ? [`! timeout ${Math.ceil(neededMs / 1000)}`] : []),
    ...(status.kind === 'signaled' ? [`! expect signal ${status.signal}`] : []),
    ...(status.kind === 'exited' && status.code !== 0 ? [`! expect return ${status.code}`] : []),
    ...(command.includes('\n') ? ['! shell'] : []),
    ...(terminal === undefined ? [] : [`! terminal ${terminal}`.trim()]),
    ...(input?.split('\n').map(inputLine) ?? []),
    // Only a shell can write a newline in an argument.
    `$ ${command.split('\n').join("'$'\\n''")}`,
    ...printed.map((line) => expectedLine(withFolder(line), recording.usesPatterns, style)),
  ];
  // The empty line lets `>> suite.tesh` add one block after another.
  return `${lines.join('\n')}\n\n`;
}

function expectedLine(line: string | Pattern, usesPatterns: boolean, style: LineStyle): string {
  const written =
    typeof line === 'string' ? [{ kind: 'literal', text: line } as const] : line.parts;
  const parts = written.flatMap((part, index) => {
    if (!usesPatterns || part.kind !== 'literal') return part;
    // What follows `${PWD}` is the rest of a path that is known.
    const values = [...valuesIn(part.text)].filter(({ start }) => index === 0 || start > 0);
    return partsWithNames(part.text, values);
  });
  const isText = typeof line === 'string' && parts.every(({ kind }) => kind === 'literal');
  return isText ? expectationFor(line, false, style) : `~ ${patternOf(parts).source}`;
}

/** A last backslash or CR survives when an empty line is joined to it. */
function inputLine(text: string): string {
  if (text === '') return '<';
  return /[\\\r]$/.test(text) ? `< ${text}\\\n` : `< ${text}`;
}
