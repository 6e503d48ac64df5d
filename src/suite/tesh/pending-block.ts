// The lines of the block that the parser is reading, until an empty line or a command ends it.
import { COLOUR, type Expectation } from '../../text/expectation.js';
import { hasTolerance, withoutTolerance } from '../grading.js';
import type { Line } from './lines.js';
import type { BlockSettings, Directive, Message } from '../suite.js';

interface LineRange {
  readonly firstLine: number;
  lastLine: number;
}

export class PendingBlock {
  command: Line | undefined;
  /** The first line of input or of expected output. It is an error if no command comes. */
  firstContent: Line | undefined;
  firstSetting: Line | undefined;
  firstOutput: Line | undefined;
  /** The first of the `<` lines that end the block, if they are below its command. */
  lastInput: Line | undefined;
  /** The next command came with no empty line before it. */
  isFollowedAtOnce = false;
  /** The first expected line that has a colour code. */
  coloured: Line | undefined;
  /** By file, since an include can bring a block's lines from several. */
  readonly spans = new Map<Line['path'], LineRange>();
  readonly expectedPaths = new Set<Line['path']>();
  /** How many of the steps came before the command. */
  stepsBefore = 0;
  /** The first metacommand that follows a command with no empty line. */
  ambiguous: Line | undefined;
  settingLines: { readonly line: Line; readonly set: BlockSettings }[] = [];
  input: string[] = [];
  takesInput = true;
  steps: (Directive | Message)[] = [];
  stdout: Expectation[] = [];
  stderr: Expectation[] = [];

  /** The last line of a kind wins, but every `! cases` and every `! output lacks` counts. */
  get settings(): BlockSettings {
    const sets = this.settingLines.map(({ set }) => set);
    // `tolerance absolute` and `tolerance relative` combine. A plain `tolerance X` sets both, and
    // any later tolerance replaces it whole.
    const last = sets.findLastIndex(hasTolerance);
    const settings = sets
      .map((set, index) => (index < last && setsBoth(set) ? withoutTolerance(set) : set))
      .reduce<BlockSettings>((all, set) => ({ ...all, ...set }), {});
    return {
      ...settings,
      ...(settings.cases && { cases: sets.flatMap(({ cases = [] }) => cases) }),
      ...(settings.lacks && { lacks: sets.flatMap(({ lacks = [] }) => lacks) }),
    };
  }

  /** The `!` lines whose check never happens, because a later line of the same kind wins. */
  overriddenLines(): Line[] {
    return (['ending', 'outputFile', 'ready'] as const).flatMap((key) =>
      this.settingLines
        .filter(({ set }) => set[key])
        .slice(0, -1)
        .map(({ line }) => line),
    );
  }

  /** Remembers the lines that a warning may point at. */
  noteContent(line: Line): void {
    this.cover(line.path, line.number, line.lastNumber);
    this.firstContent ??= line;
    this.lastInput = line.marker === '<' && this.command ? (this.lastInput ?? line) : undefined;
    if (line.marker !== '<' && !line.isStderr) this.firstOutput ??= line;
    if (line.marker === '>') this.coloured ??= firstColoured(line);
  }

  cover(path: Line['path'], firstLine: number, lastLine: number): void {
    const span = this.spans.get(path);
    if (span) span.lastLine = Math.max(span.lastLine, lastLine);
    else this.spans.set(path, { firstLine, lastLine });
  }

  /** Adds the lines that followed this block's command, once no other command has claimed them. */
  absorb(later: PendingBlock): void {
    this.firstContent ??= later.firstContent;
    for (const [path, span] of later.spans) this.cover(path, span.firstLine, span.lastLine);
    for (const path of later.expectedPaths) this.expectedPaths.add(path);
    this.ambiguous ??= later.ambiguous;
    this.firstOutput ??= later.firstOutput;
    this.coloured ??= later.coloured;
    this.settingLines = this.settingLines.concat(later.settingLines);
    this.input = this.input.concat(later.input);
    this.steps = this.steps.concat(later.steps);
    this.stdout = this.stdout.concat(later.stdout);
    this.stderr = this.stderr.concat(later.stderr);
  }
}

function setsBoth({ absoluteTolerance, relativeTolerance }: BlockSettings): boolean {
  return absoluteTolerance !== undefined && relativeTolerance !== undefined;
}

/** `run` may be many `>` lines, read as one. */
function firstColoured(run: Line): Line | undefined {
  const at = run.text.search(COLOUR);
  if (at < 0) return undefined;
  const offset = run.text.slice(0, at).split('\n').length - 1;
  const text = run.text.split('\n', offset + 1)[offset] ?? '';
  const source = offset === 0 ? run.source : `${run.isStderr ? '2' : ''}> ${text}`;
  return { ...run, text, source, number: run.number + offset };
}
