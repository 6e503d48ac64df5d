// What the page carries as JSON for its script. Node words all of it, so that the page says what
// the other reports say. Rows refer to one another by their index in these lists.
import type { Verdict } from '../../../result/result.js';

export interface PageData {
  readonly suites: readonly SuiteRow[];
  readonly tests: readonly TestRow[];
  /** In the order of every report. */
  readonly causes: readonly CauseRow[];
  /** Equal panels are stored once. */
  readonly panels: readonly Panel[];
  /** Each file that can be linked to, with its address. */
  readonly fileUrls: readonly (readonly [string, string])[];
  readonly verdictFilters: readonly Filter[];
  readonly labelFilters: readonly Filter[];
  /** Whether the causes are few enough to start unfolded. */
  readonly areCausesOpen: boolean;
  /** From the start of the first suite to the end of the last. */
  readonly spanMs: number;
  readonly span: string;
}

export interface SuiteRow {
  readonly name: string;
  /** The worst of its tests'. */
  readonly verdict: Verdict['kind'];
  readonly totals: string;
  /** Since the first suite started. */
  readonly startMs: number;
  readonly durationMs: number;
  readonly time: string;
}

export interface TestRow extends SourceLine {
  readonly suite: number;
  readonly name: string;
  readonly verdict: Verdict['kind'];
  /** Why it failed or was skipped, in a few words. */
  readonly remark?: string;
  readonly label?: Label;
  readonly time?: string;
  readonly points?: string;
  readonly panels: readonly number[];
}

export interface CauseRow {
  readonly text: string;
  readonly isCrash?: true;
  /** The first is the example. */
  readonly tests: readonly number[];
}

export interface SourceLine {
  readonly file: string;
  readonly line?: number;
}

/** How a test compares with the base. */
export interface Label {
  readonly kind: 'new' | 'old' | 'flaky-on-base' | 'mended' | 'newly-skipped';
  readonly text: string;
}

export interface Filter {
  /** A verdict, or the kind of a label. */
  readonly kind: string;
  readonly text: string;
  readonly count: number;
}

/** One part of what a test shows when it is unfolded. */
export type Panel =
  | { readonly kind: 'notes'; readonly lines: readonly string[] }
  | { readonly kind: 'warning'; readonly text: string }
  | FindingPanel
  | { readonly kind: 'diff'; readonly title: string; readonly lines: readonly DiffLine[] }
  | TextPanel
  | { readonly kind: 'command'; readonly text: string };

export interface FindingPanel extends Partial<SourceLine> {
  readonly kind: 'finding';
  /** "assertion", "crash" and so on. */
  readonly badge: string;
  readonly title: string;
  readonly function?: string;
  readonly source?: string;
  readonly lines: readonly string[];
}

export interface TextPanel {
  readonly kind: 'text';
  readonly title: string;
  readonly lines: readonly string[];
  readonly isFolded?: true;
}

/** A line with its sign, or its pieces: the second, the fourth and so on are changed words. */
export type DiffLine = string | readonly string[];
