// A Markdown page to one suite: the steps of its `tesh` and `console` fences, in the page's order.
import { withUnixLineEnds } from '../../text/encoding.js';
import type { Block, ParseResult, Problem, Step } from '../suite.js';
import type { ConsoleBlock } from './console-block.js';
import { parseConsoleFence } from './console-fence.js';
import { type Fence, fencesOf } from './fences.js';

export type TeshParser = (text: string) => Promise<ParseResult>;

// The tesh parser reads the whole page, with every other line empty, so line numbers stay true.
// This command holds the place of each console command, among steps that may come from includes.
const PLACEHOLDER = '$ true';

const NO_EXAMPLE: Problem = {
  line: 1,
  column: 1,
  message:
    'the page has no example to run: no "tesh" or "console" fence holds a command that starts with "$ "',
  source: '',
};
const CONTINUED = 'the last line of this fence ends in a backslash, which has no next line to join';
const NOT_FOR_CONSOLE =
  'this line has no command in a "tesh" fence, and does not apply to the "console" fence that follows';

export async function parsePage(text: string, parseTesh: TeshParser): Promise<ParseResult> {
  const pageLines = withUnixLineEnds(text).replace(/\n$/, '').split('\n');
  const teshLines = pageLines.map(() => '');
  const fenceAt = new Map<number, Fence>();
  const consoleBlocks = new Map<number, ConsoleBlock>();
  const errors: Problem[] = [];
  const warnings: Problem[] = [];
  const failAt = (line: number, message: string): unknown =>
    errors.push({ line, column: 1, message, source: teshLines[line - 1] ?? '' });

  for (const fence of fencesOf(pageLines)) {
    if (fence.language === 'console') {
      const parsed = parseConsoleFence(fence);
      warnings.push(...parsed.warnings);
      for (const block of parsed.blocks) {
        consoleBlocks.set(block.line, block);
        teshLines[block.line - 1] = PLACEHOLDER;
      }
      continue;
    }
    for (const [index, line] of fence.lines.entries()) {
      teshLines[fence.line + index] = line;
      fenceAt.set(fence.line + index + 1, fence);
    }
    if (fence.lines.at(-1)?.endsWith('\\')) failAt(fence.line + fence.lines.length, CONTINUED);
  }
  if (teshLines.every((line) => line === '')) return { kind: 'invalid', errors: [NO_EXAMPLE] };

  const parsed = await parseTesh(`${teshLines.join('\n')}\n\n`);
  const onPage = (problems: readonly Problem[]): Problem[] =>
    problems.map((each) => withMargin(each, pageLines)).sort((a, b) => a.line - b.line);
  if (parsed.kind === 'invalid') {
    return { ...parsed, errors: onPage([...errors, ...parsed.errors]) };
  }
  const steps = parsed.suite.steps.map((step): Step => {
    if (step.kind !== 'block' || step.path !== undefined) return step;
    const own = consoleBlocks.get(step.line);
    if (own && !isBare(step)) failAt(step.firstLine, NOT_FOR_CONSOLE);
    return own ?? inFence(step, fenceAt);
  });
  if (errors.length > 0) return { kind: 'invalid', errors: onPage(errors) };
  const suite = {
    ...parsed.suite,
    steps,
    warnings: onPage([...warnings, ...parsed.suite.warnings]),
  };
  return { kind: 'parsed', suite };
}

/** Gives a problem in a fence the column and the text that it has on the page. */
export function withMargin(problem: Problem, pageLines: readonly string[]): Problem {
  const source = pageLines[problem.line - 1] ?? '';
  if (problem.path !== undefined || problem.source === '' || !source.endsWith(problem.source)) {
    return problem;
  }
  return { ...problem, column: problem.column + source.length - problem.source.length, source };
}

/** Whether no line of an earlier fence, or of a file that it includes, has carried over to it. */
function isBare({ input, stdout, stderr, settings }: Block): boolean {
  const hasSettings = Object.values(settings).some((value) => value !== undefined);
  return input === undefined && stdout.length + stderr.length === 0 && !hasSettings;
}

/** An update writes with the margin of the command's fence, so the expected lines must be there. */
function inFence(block: Block, fenceAt: ReadonlyMap<number, Fence>): Block {
  const fence = fenceAt.get(block.line);
  const isSplit = [...block.stdout, ...block.stderr].some(
    ({ line }) => fenceAt.get(line) !== fence,
  );
  return { ...block, margin: fence?.margin, ...(isSplit && { isSpliced: true }) };
}
