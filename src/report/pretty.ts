// The log for people: a line for each suite, each failure in full, and a recap.
import type { RunEvent } from '../result/events.js';
import type { SuiteResult, TestResult } from '../result/result.js';
import { countTests, suiteName } from '../result/totals.js';
import { formatDuration } from '../text/quantities.js';
import { visible } from '../text/visible.js';
import {
  createPaint,
  INDENT,
  indented,
  type Paint,
  paintDiff,
  statusRow,
  type StatusWord,
} from './console-style.js';
import {
  causeLines,
  flakyLines,
  quoted,
  testPlace,
  titleOf,
  totalsText,
  wholeExcerpt,
} from './failure-text.js';
import { recapLines } from './recap.js';
import type { Reporter, Verbosity } from './reporter.js';
import { countingUnstarted } from './unstarted.js';

export function prettyReporter(verbosity: Verbosity, hasColour: boolean): Reporter {
  const log = new PrettyLog(verbosity, hasColour);
  return countingUnstarted((event) => log.render(event));
}

class PrettyLog {
  readonly #verbosity: Verbosity;
  readonly #paint: Paint;
  #suite: Pick<SuiteResult, 'file' | 'name'> = { file: '' };
  #endsBlank = true;

  constructor(verbosity: Verbosity, hasColour: boolean) {
    this.#verbosity = verbosity;
    this.#paint = createPaint(hasColour);
  }

  /** A failure has an empty line on each side, but two failures have only one between them. */
  render(event: RunEvent): string[] {
    const lines = this.#eventLines(event);
    if (this.#endsBlank && lines[0] === '') lines.shift();
    if (lines.length > 0) this.#endsBlank = lines.at(-1) === '';
    return lines;
  }

  #eventLines(event: RunEvent): string[] {
    const isQuiet = this.#verbosity === 'quiet';
    switch (event.type) {
      case 'suiteStarted':
        this.#suite = event;
        return [];
      case 'messagePrinted':
        return isQuiet && !event.always
          ? []
          : [this.#row('INFO', this.#at(event.line), event.text)];
      case 'traced':
        return [this.#paint.dim(INDENT + event.text)];
      case 'testFinished':
        return [...this.#verdict(event.test), ...this.#extras(event.test)];
      case 'fileRevised':
        return event.written ? [this.#row('INFO', visible(event.file), 'updated')] : [];
      case 'suiteFinished':
        return this.#suiteEnd(event.suite);
      case 'runFinished':
        return recapLines(event.result, this.#paint);
      default:
        return [];
    }
  }

  #verdict(test: TestResult): string[] {
    const { verdict } = test;
    const name = titleOf(this.#suite, test);
    const { bold, dim } = this.#paint;
    if (verdict.kind === 'failed') {
      const [headline = '', ...notes] = causeLines(verdict.failure, verdict.earlier);
      const excerpt = paintDiff(wholeExcerpt(test, verdict.failure), this.#paint);
      // The command line of a whole suite is the one that was just typed.
      const alone = test.reproduce ? [dim(`To reproduce: ${test.reproduce}`)] : [];
      const rest = [excerpt, alone].flatMap((part) => (part.length > 0 ? ['', ...part] : []));
      const body = [bold(headline), ...notes, ...rest];
      return ['', this.#row('FAIL', testPlace(test), name), ...indented(body), ''];
    }
    if (verdict.kind === 'flaky') {
      return [this.#row('FLAKY', testPlace(test), name), ...indented(flakyLines(verdict.earlier))];
    }
    if (this.#verbosity !== 'verbose') return [];
    if (verdict.kind === 'unfinished') return [this.#row('STOP', testPlace(test), name)];
    const [word, detail] =
      verdict.kind === 'passed'
        ? (['PASS', formatDuration(test.durationMs)] as const)
        : ([verdict.kind === 'xfailed' ? 'XFAIL' : 'SKIP', verdict.reason] as const);
    return [this.#row(word, testPlace(test), `${name}  ${dim(detail)}`)];
  }

  #extras(test: TestResult): string[] {
    const warnings = test.warnings.flatMap(({ message }) => [
      this.#row('WARN', testPlace(test), titleOf(this.#suite, test)),
      INDENT + message,
    ]);
    const output = test.fullOutput ?? (this.#verbosity === 'quiet' ? undefined : test.output);
    if (!output?.length || test.verdict.kind === 'failed') return warnings;
    const heading =
      this.#verbosity === 'verbose' ? [] : [this.#row('INFO', testPlace(test), test.name)];
    return [...heading, ...indented(quoted(output)), ...warnings];
  }

  #suiteEnd({ warnings, tests, durationMs }: SuiteResult): string[] {
    const lines = warnings.map(({ line, message }) => this.#row('WARN', this.#at(line), message));
    const name = visible(suiteName(this.#suite));
    const totals = countTests([{ tests }]);
    const detail = this.#paint.dim(`${totalsText(totals)}, ${formatDuration(durationMs)}`);
    // The lines of its failures stand for the suite.
    if (totals.failed > 0) return lines;
    if (totals.unfinished > 0) return [...lines, this.#row('STOP', name, detail)];
    if (this.#verbosity !== 'normal') return lines;
    const skipped = tests.map(({ verdict }) => verdict).find(({ kind }) => kind === 'skipped');
    const reason = skipped?.kind === 'skipped' ? `: ${skipped.reason}` : '';
    const word = totals.total > 0 && totals.skipped === totals.total ? 'SKIP' : 'PASS';
    return [...lines, this.#row(word, name, detail + reason)];
  }

  #at(line: number | undefined): string {
    return visible(this.#suite.file) + (line === undefined ? '' : `:${line}`);
  }

  #row(word: StatusWord, ...cells: string[]): string {
    return statusRow(this.#paint, word, ...cells);
  }
}
