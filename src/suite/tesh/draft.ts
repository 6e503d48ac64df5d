// The lines of a block, gathered until it ends.
import type { Expectation } from '../../text/expectation.js';
import { hasTolerance, withoutTolerance } from '../grading.js';
import type { Line } from './lines.js';
import type { BlockSettings, Directive, Message } from '../suite.js';

interface Span {
  readonly firstLine: number;
  lastLine: number;
}

export class Draft {
  command: Line | undefined;
  /** The first line that is pointless without a command. */
  firstContent: Line | undefined;
  firstSetting: Line | undefined;
  /** By file, since an include can bring a block's lines from several. */
  readonly spans = new Map<Line['path'], Span>();
  readonly expectedPaths = new Set<Line['path']>();
  /** How many of the steps came before the command. */
  stepsBefore = 0;
  /** The first metacommand that follows a command with no empty line. */
  unclear: Line | undefined;
  written: { readonly line: Line; readonly set: BlockSettings }[] = [];
  input: string[] = [];
  takesInput = true;
  steps: (Directive | Message)[] = [];
  stdout: Expectation[] = [];
  stderr: Expectation[] = [];

  /** The last line of a kind wins, but every `! cases` counts. */
  get settings(): BlockSettings {
    if (this.written.length === 0) return {};
    const sets = this.written.map(({ set }) => set);
    // An absolute and a relative tolerance add up, but no half of an earlier `tolerance X` is left.
    const last = sets.findLastIndex(hasTolerance);
    const settings = sets
      .map((set, index) => (index < last && setsBoth(set) ? withoutTolerance(set) : set))
      .reduce<BlockSettings>((all, set) => ({ ...all, ...set }), {});
    return settings.cases
      ? { ...settings, cases: this.written.flatMap(({ set }) => set.cases ?? []) }
      : settings;
  }

  /** The checks that are lost so. */
  overriddenLines(): Line[] {
    return (['ending', 'outputFile', 'ready'] as const).flatMap((key) =>
      this.written
        .filter(({ set }) => set[key])
        .slice(0, -1)
        .map(({ line }) => line),
    );
  }

  cover(path: Line['path'], firstLine: number, lastLine: number): void {
    const span = this.spans.get(path);
    if (span) span.lastLine = Math.max(span.lastLine, lastLine);
    else this.spans.set(path, { firstLine, lastLine });
  }

  /** Takes in lines that turned out to have no command of their own. */
  absorb(later: Draft): void {
    this.firstContent ??= later.firstContent;
    for (const [path, span] of later.spans) this.cover(path, span.firstLine, span.lastLine);
    for (const path of later.expectedPaths) this.expectedPaths.add(path);
    this.unclear ??= later.unclear;
    this.written = this.written.concat(later.written);
    this.input = this.input.concat(later.input);
    this.steps = this.steps.concat(later.steps);
    this.stdout = this.stdout.concat(later.stdout);
    this.stderr = this.stderr.concat(later.stderr);
  }
}

function setsBoth({ absoluteTolerance, relativeTolerance }: BlockSettings): boolean {
  return absoluteTolerance !== undefined && relativeTolerance !== undefined;
}
