// The warnings of `tesh check`, each in the file that holds its line.
import { MAX_SUITE_BYTES, readBounded } from '../files/read-file.js';
import { lookalikesIn } from '../judge/hints/characters.js';
import { lintCram } from '../suite/cram/lint.js';
import type { Block, Problem } from '../suite/suite.js';
import { lint } from '../suite/tesh/lint.js';
import { decodeFile, withUnixLineEnds } from '../text/encoding.js';
import type { Entry } from './entry.js';
import type { LoadedSuite } from './load-suite.js';

export function lintSuite(
  { suite, bytes }: Extract<LoadedSuite, { kind: 'ready' }>,
  { source }: Entry,
): Problem[] {
  if (source.kind === 'made') return [];
  const blocks = suite.steps.filter((step) => step.kind === 'block');
  const own = source.kind === 'text' ? source.text : bytes;
  return [undefined, ...(suite.included ?? [])].flatMap((path) => {
    const lines = sourceLines(path === undefined ? own : readBounded(path, MAX_SUITE_BYTES));
    const steps = blocks.filter((block) => block.path === path);
    const warnings = suite.warnings.filter((warning) => warning.path === path);
    return [
      ...(suite.session
        ? lintCram(suite, suite.session, lines)
        : lint({ steps: steps.map(withOwnLines), warnings }, lines)),
      ...steps.flatMap((block) => lookalikes(block, lines)),
    ]
      .map((problem) => ({ ...problem, path }))
      .sort((a, b) => a.line - b.line);
  });
}

function sourceLines(content: string | Uint8Array = ''): string[] {
  const text = typeof content === 'string' ? content : decodeFile(content).text;
  return withUnixLineEnds(text).split('\n');
}

/** Leaves out expected lines from another file, whose numbers would point at the wrong text. */
function withOwnLines(block: Block): Block {
  return block.isSpliced ? { ...block, stdout: [], stderr: [] } : block;
}

function lookalikes({ line, text }: Block, lines: readonly string[]): Problem[] {
  const source = lines[line - 1] ?? '';
  const column = Math.max(0, source.search(/[^\0-\x7f]/)) + 1;
  return lookalikesIn(text).map((message) => ({ line, column, message, source }));
}
