// Makes a Block of the lines that the parser gathered, or reports the rules that conflict in it.
import type { Expectation } from '../../text/expectation.js';
import { parsePattern } from '../../text/pattern.js';
import { parseCommand, type CommandStage } from '../command.js';
import { splitWords } from '../expand.js';
import { isFault, type Fault } from '../fault.js';
import type { Block, Dialect, Problem } from '../suite.js';
import type { PendingBlock } from './pending-block.js';
import { gradingConflict } from './grading-metacommands.js';
import { problemAt, type Line } from './lines.js';

export function toBlock(pending: PendingBlock, command: Line, dialect: Dialect): Block | Problem {
  const { settings } = pending;
  const text = withoutOuterBlanks(command.text);
  if (text === '') return problemAt(command, 0, `"${command.marker}" needs a command after it`);
  const stages = settings.shell ? undefined : parseStages(command.text, dialect);
  if (stages && isFault(stages)) return problemAt(command, stages.offset, stages.problem);

  const stdout = settings.trim ? pending.stdout.map(withTrimmedPattern) : pending.stdout;
  const stderr = settings.trim ? pending.stderr.map(withTrimmedPattern) : pending.stderr;
  const span = pending.spans.get(command.path);
  const block: Block = {
    kind: 'block',
    line: command.number,
    firstLine: span?.firstLine ?? command.number,
    lastLine: span?.lastLine ?? command.lastNumber,
    text,
    background: command.marker === '&',
    builtin: settings.shell ? undefined : builtinOf(text),
    stages,
    input: pending.input.length > 0 ? pending.input.join('\n') : undefined,
    stdout: settings.terminal ? stdout.map(asOnScreen) : stdout,
    stderr,
    settings,
    unclearLine: pending.ambiguous?.path === command.path ? pending.ambiguous?.number : undefined,
  };
  const conflict =
    (block.builtin ? builtinConflict(block) : commandConflict(block)) ?? gradingConflict(block);
  if (conflict !== undefined) return problemAt(command, 0, conflict);
  const origin = originOf(pending, command);
  return origin ? { ...block, ...origin } : block;
}

/** A blank that a backslash escapes is part of the last word, and stays. */
function withoutOuterBlanks(text: string): string {
  return text.replace(/^[ \t]+/, '').replace(/(?<![ \t\\])[ \t]+$/, '');
}

export function builtinOf(command: string): Block['builtin'] {
  return /^[ \t]*(cd|mkfile)(?=[ \t]|$)/.exec(command)?.[1] as Block['builtin'];
}

/** A terminal does not show blanks at the end of a row, so they are not compared. */
function asOnScreen(expectation: Expectation): Expectation {
  if (expectation.kind !== 'text') return expectation;
  return {
    ...expectation,
    text: expectation.text
      .split('\n')
      .map((row) => row.trimEnd())
      .join('\n'),
  };
}

/** Under `! output trim` no line ends in a blank, so a pattern that does could never match. */
function withTrimmedPattern(expectation: Expectation): Expectation {
  if (expectation.kind !== 'pattern') return expectation;
  const pattern = parsePattern(expectation.pattern.source.replace(/(?<![ \t])[ \t]+$/, ''));
  return isFault(pattern) ? expectation : { ...expectation, pattern };
}

function originOf(
  { expectedPaths }: PendingBlock,
  { path }: Line,
): Pick<Block, 'path' | 'isSpliced' | 'expectedPath'> | undefined {
  if (expectedPaths.size === Number(expectedPaths.has(path))) return path ? { path } : undefined;
  const [expectedPath] = expectedPaths.size === 1 ? expectedPaths : [];
  return { path, isSpliced: true, expectedPath };
}

function parseStages(text: string, dialect: Dialect): CommandStage[] | Fault | undefined {
  if (dialect.commands === 'posix') return parseCommand(text);
  // This dialect splits the command after replacing variables; only an open quote is found now.
  const words = splitWords(text);
  return isFault(words) ? words : undefined;
}

function builtinConflict({
  builtin,
  text,
  stages,
  stdout,
  stderr,
  settings,
}: Block): string | undefined {
  if (text === builtin) return `"${builtin}" needs a path after it`;
  if (stages?.some((stage, index) => index > 0 || stage.redirections.length > 0)) {
    return `"${builtin}" is built in, and cannot be piped or redirected`;
  }
  const { ending, outputFile, cases, ready, lacks } = settings;
  if (stdout.length + stderr.length > 0 || outputFile || cases || ready || lacks) {
    return `"${builtin}" is built in, and takes no expected output`;
  }
  if (settings.xfail) return `"${builtin}" is built in, and is no test that could be known to fail`;
  const isSuccess = ending?.kind === 'return' && String(ending.codes) === '0';
  return ending && !isSuccess ? `"${builtin}" is built in, and takes no "! expect"` : undefined;
}

function commandConflict({
  background,
  text,
  stages,
  input,
  stdout,
  stderr,
  settings,
}: Block): string | undefined {
  const { cases, outputFile, ready, retries, exact, trim } = settings;
  if (exact && trim) return 'this command has both "! output exact" and "! output trim"; keep one';
  if (ready && !background) return '"! ready" is for a command that starts with "&"';
  if (background && (cases || retries)) {
    return `"! ${cases ? 'cases' : 'retry'}" is for a command that starts with "$"`;
  }
  if (cases && (input !== undefined || stdout.length > 0)) {
    return 'under "! cases" the input and the expected output come from the files alone';
  }
  if (
    (cases ? !text.includes('TESH_CASE') : input !== undefined) &&
    stages?.[0]?.redirections.some(replacesInput)
  ) {
    return 'this command reads a file with "<", so it would never get its own input; keep one';
  }
  if (settings.sortLength && readsOwnCaptures([...stdout, ...stderr])) {
    return 'under "! output sort" lines have no order, so a pattern cannot read what another captures';
  }
  if (outputFile && stdout.length > 0) {
    return 'this command has both "! output file" and expected lines; keep one';
  }
  if (!exact && (stdout.some(isNoNewline) || stderr.some(isNoNewline))) {
    return 'a final newline counts only under "! output exact"';
  }
  return undefined;
}

function readsOwnCaptures(expectations: readonly Expectation[]): boolean {
  const patterns = expectations.flatMap((each) => (each.kind === 'pattern' ? each.pattern : []));
  const captured = new Set(patterns.flatMap(({ sets }) => sets));
  return patterns.some(({ reads }) => reads.some((name) => captured.has(name)));
}

function isNoNewline({ kind }: Expectation): boolean {
  return kind === 'noNewline';
}

function replacesInput(redirection: CommandStage['redirections'][number]): boolean {
  if (redirection.stream !== 0 || redirection.mode === 'copy') return redirection.stream === 0;
  const name = redirection.path.map((part) => (part.kind === 'text' ? part.text : '$')).join('');
  return !/^\/(dev\/stdin|(dev|proc\/.*)\/fd\/0)$/.test(name);
}
