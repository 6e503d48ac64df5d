// Judges a command of a Markdown `console` fence. Colour and CRLF do not count, since a page cannot
// show them. Empty lines do, and so does the last newline where the page asks for it.
import { cleanText } from '../match/clean.js';
import { DEFAULT_CLEANING } from '../match/rules.js';
import type { Ending } from '../process/execution.js';
import { decodeBytes, encodeText } from '../text/bytes.js';
import type { Judgement } from './causes.js';
import { type EndingContext, judgeEnding } from './judge-ending.js';
import type { Trial } from './trial.js';

export function judgeConsoleCommand(
  ending: Ending,
  trial: Trial,
  expectsNewline: boolean,
  context: Pick<EndingContext, 'isWrapped' | 'lookUp' | 'signal'>,
): Promise<Judgement> {
  const output = uncolouredOutput(ending);
  const head = encodeText(expectsNewline ? output : withLastNewline(output));
  return judgeEnding({ ...ending, stdout: { ...ending.stdout, head } }, trial, {
    ...context,
    observed: [],
    cleaning: DEFAULT_CLEANING,
    ignores: [],
  });
}

export function uncolouredOutput({ stdout }: Ending): string {
  return cleanText(decodeBytes(stdout.head), { ...DEFAULT_CLEANING, exact: false });
}

export function withLastNewline(output: string): string {
  return output === '' || output.endsWith('\n') ? output : `${output}\n`;
}
