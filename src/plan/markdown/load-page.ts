// A Markdown page as a suite for this run: where its commands start, and which of them may run.
import path from 'node:path';
import { pathsIn, statOf } from '../../files/stat.js';
import type { Settings } from '../../options/settings.js';
import { quotedWord } from '../../suite/words.js';
import { isConsoleBlock } from '../../suite/markdown/console-block.js';
import { parsePage, type TeshParser, withMargin } from '../../suite/markdown/parse.js';
import type { Block, ParseResult, Problem, Step } from '../../suite/suite.js';
import { withUnixLineEnds } from '../../text/encoding.js';
import { type ProgramSearch, withPrograms } from './programs.js';

interface PageSource extends Pick<ProgramSearch, 'onSought'> {
  /** Absolute; none for standard input. */
  readonly file: string | undefined;
  readonly settings: Settings;
}

const NOTHING_RAN = 'no example of the page runs';

export async function loadPage(
  text: string,
  { file, settings, onSought }: PageSource,
  parseTesh: TeshParser,
): Promise<ParseResult> {
  const parsed = await parsePage(text, parseTesh);
  if (parsed.kind === 'invalid') return parsed;
  const { path: folders = [], isolate } = settings.options;
  const [inFolder, outFolder] = ['.in', '.out'].map((extension) => {
    const folder = file?.replace(/(\.[^./\\]*)?$/, extension);
    if (folder) onSought?.(folder);
    return folder && statOf(folder)?.isDirectory() ? folder : undefined;
  });
  const search = {
    folders: folders.map((folder) => path.resolve(folder)),
    cwd: inFolder ?? settings.cwd,
    env: settings.env,
    onSought,
  };

  const errors: Problem[] = [];
  const steps = parsed.suite.steps.flatMap((step) => {
    if (step.kind !== 'block' || !isConsoleBlock(step)) return step;
    const block = withPrograms(step, search);
    if (block.stages && block.console.problem) errors.push(block.console.problem);
    return withSkipShown(block);
  });
  if (errors.length > 0) {
    const pageLines = withUnixLineEnds(text).split('\n');
    return { kind: 'invalid', errors: errors.map((error) => withMargin(error, pageLines)) };
  }
  const data = inFolder ? pathsIn(inFolder) : [];
  for (const each of data) onSought?.(each);
  // trycmd works in a copy when there is a NAME.out, since the commands then write files.
  const start = outFolder || isolate ? copying(data) : entering(inFolder);
  const warnings = [...(outFolder ? [notCompared(outFolder)] : []), ...parsed.suite.warnings];
  const ifNothingRuns = whyNothingRuns(steps, folders);
  return {
    kind: 'parsed',
    suite: { ...parsed.suite, steps: [...start, ...steps], warnings, ifNothingRuns },
  };
}

/** The log would give only the first reason for skipping, and no command. */
function withSkipShown(block: Block): Step[] {
  const { line, text, settings } = block;
  if (settings.skip === undefined) return [block];
  return [
    { kind: 'message', line, text: `not run: ${text} (${settings.skip})`, always: true },
    block,
  ];
}

function whyNothingRuns(steps: readonly Step[], folders: readonly string[]): string {
  const commands = steps.filter((step) => step.kind === 'block').filter(isConsoleBlock);
  if (commands.length === 0 || commands.some(({ stages }) => stages)) {
    return `${NOTHING_RAN}: every command is skipped`;
  }
  const advice =
    folders.length === 0
      ? 'name the folder that holds your program'
      : 'is the program built, and in one of them?';
  return `${NOTHING_RAN}: a "console" fence runs only the programs in the folders of --path; ${advice}`;
}

function copying(files: readonly string[]): Step[] {
  return [
    { kind: 'tmpdir', line: 1 },
    { kind: 'copy', line: 1, paths: files.map(quotedWord) },
  ];
}

function entering(folder: string | undefined): Step[] {
  if (folder === undefined) return [];
  const cd: Step = {
    kind: 'block',
    builtin: 'cd',
    line: 1,
    firstLine: 1,
    lastLine: 1,
    text: `cd ${path.basename(folder)}`,
    stages: [{ assignments: [], words: ['cd', folder].map(quotedWord), redirections: [] }],
    background: false,
    stdout: [],
    stderr: [],
    settings: {},
  };
  return [cd];
}

function notCompared(folder: string): Problem {
  const message = `the files that the commands write are not compared with ${path.basename(folder)}, as trycmd would`;
  return { line: 1, column: 1, message, source: '' };
}
