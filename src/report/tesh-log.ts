// The log of the original tesh programs, whose lines suites and scripts compare.
import type { Status } from '../process/status.js';
import type { AttemptJudged, DiffHunk, RunEvent } from '../result/events.js';
import type { SuiteResult, TestResult } from '../result/result.js';
import { countTests, NOTHING_RAN } from '../result/totals.js';
import { visible } from '../text/visible.js';
import { failureLines, flakyLines, scoreText } from './failure-text.js';
import type { Reporter, Verbosity } from './reporter.js';
import { comparisonText } from './triage-text.js';
import { countingUnstarted } from './unstarted.js';

export interface TeshLogStyle {
  /** The Perl tesh and SimGrid's Python tesh word some lines differently. */
  readonly logLines: 'perl' | 'python';
  /** Set under `--compat`, where the log must have no line that the original lacks. */
  readonly compat?: string;
  readonly ignoreCoverage?: boolean;
  readonly ignoreJenkins?: boolean;
  readonly repeat?: number;
}

const STDIN = '(stdin)';

export function teshReporter(verbosity: Verbosity, options: TeshLogStyle): Reporter {
  const log = new TeshLog(options);
  const matters = (event: RunEvent): boolean =>
    (event.type === 'messagePrinted' && event.always) ||
    (event.type === 'attemptJudged' && !event.passed) ||
    ['testFinished', 'suiteFinished', 'runFinished'].includes(event.type);
  return countingUnstarted((event) => {
    const lines = log.render(event);
    return verbosity === 'quiet' && !matters(event) ? [] : lines;
  });
}

class TeshLog {
  readonly #options: TeshLogStyle;
  readonly #isPython: boolean;
  /** The lines of the commands whose failure has been printed, with the output shown for each. */
  readonly #printed = new Map<number, readonly string[]>();
  #name = '';

  constructor(options: TeshLogStyle) {
    this.#options = options;
    this.#isPython = options.logLines === 'python';
  }

  render(event: RunEvent): readonly string[] {
    switch (event.type) {
      case 'runStarted':
        return [
          ...(this.#options.ignoreCoverage ? ['Enable coverage'] : []),
          ...(this.#options.ignoreJenkins
            ? ["Ignore all cruft seen on SimGrid's continuous integration servers"]
            : []),
        ];
      case 'suiteStarted':
        this.#name = visible(event.file.slice(event.file.lastIndexOf('/') + 1));
        this.#printed.clear();
        if (event.file === STDIN) return ['Test suite from stdin'];
        return [
          // Only ctest's tests have names, and no original runs those, so this line breaks nothing.
          ...(event.name === undefined ? [] : [`Test ${visible(event.name)}:`]),
          this.#isPython
            ? `Test suite '${visible(event.path ?? event.file)}'`
            : `Test suite \`${this.#name}'`,
        ];
      case 'messagePrinted':
        return [`[${this.#at(event.line)}] ${event.text}`];
      case 'directoryChanged':
        return [`[Tesh/INFO] change directory to ${event.directory}`];
      case 'variableSet':
        return [`[Tesh/INFO] setenv ${event.assignment}`];
      case 'traced':
        return [`[Tesh/debug] ${event.text}`];
      case 'commandStarted':
        return event.background ? [] : [`[${this.#at(event.line)}] ${event.command}`];
      case 'attemptJudged':
        if (!event.passed) this.#printed.set(event.line, event.output);
        return this.#attempt(event);
      case 'testFinished':
        return [...this.#test(event.test), ...this.#wholeOutput(event.test)];
      case 'fileRevised':
        return event.written ? [`[Tesh/INFO] updated ${visible(event.file)}`] : [];
      case 'suiteFinished':
        return this.#suite(event.suite);
      case 'runFinished':
        return [
          ...comparisonText(event.result).map((line) => `[Tesh/INFO] ${line}`),
          ...event.result.warnings
            .filter((text) => !this.#options.compat || text !== NOTHING_RAN)
            .map(warning),
          ...event.result.errors.map((error) => `[Tesh/CRITICAL] ${error}`),
          ...(event.result.score ? [`[Tesh/INFO] score ${scoreText(event.result.score)}`] : []),
        ];
      case 'progressed':
      case 'filesUsed':
        return [];
    }
  }

  #attempt(attempt: AttemptJudged): string[] {
    const { line, status, finalStatus, hunks, uncompared, output, passed } = attempt;
    const at = `<${this.#at(line)}>`;
    const lines = attempt.background ? [`[${this.#at(line)}] ${attempt.command}`] : [];
    if (passed) {
      if (uncompared) return [...lines, ...output, `(ignoring the output of ${at} as requested)`];
      return this.#isPython ? [...lines, ''] : lines;
    }

    if (status.kind === 'notStarted') {
      lines.push(`[${this.#at(line)}] Cannot start: ${status.reason}`);
    }
    if (!attempt.statusExpected) lines.push(this.#notOk(`${at} ${statusText(status)}`));
    if (hunks.length > 0) {
      lines.push(
        `Output of ${at} mismatch:`,
        ...this.#diff(hunks),
        this.#notOk(`${at} output mismatch`),
      );
      const wasStopped = status.kind === 'timedOut' && finalStatus.kind === 'signaled';
      if (wasStopped && this.#isPython) {
        lines.push(`In addition, ${at} ${statusText(finalStatus)}.`);
      }
    } else if (attempt.statusExpected) {
      lines.push(this.#notOk(`${at} failed`));
    } else if (output.length > 0) {
      lines.push(`Output of ${at} so far:`, ...output.map((text) => `|| ${text}`));
    } else if (!this.#isPython) {
      lines.push(`${at} No output so far.`);
    }
    return [...lines, ...attempt.findings];
  }

  #diff(hunks: readonly DiffHunk[]): string[] {
    if (!this.#isPython) {
      return hunks.flatMap(({ lines }) =>
        lines.map((line) => `${line.charAt(0)} ${line.slice(1)}`),
      );
    }
    const range = (offset: number, count: number): string =>
      count === 1 ? `${offset + 1}` : `${count === 0 ? offset : offset + 1},${count}`;
    const body = hunks.flatMap(({ expectedOffset, obtainedOffset, lines }) => {
      const without = (sign: string): number =>
        lines.filter((line) => !line.startsWith(sign)).length;
      return [
        `@@ -${range(expectedOffset, without('+'))} +${range(obtainedOffset, without('-'))} @@`,
        ...lines,
      ];
    });
    return ['--- expected', '+++ obtained', ...body];
  }

  /** Warnings, and a failure that no attempt has printed: it started no process, or is stored. */
  #test({ verdict, line, warnings }: TestResult): string[] {
    const notes = [
      ...warnings.map(({ message }) => message),
      ...(verdict.kind === 'flaky' ? flakyLines(verdict.earlier).slice(0, 1) : []),
      ...(verdict.kind === 'xfailed' ? [`failed as expected: ${verdict.reason}`] : []),
    ];
    const lines = notes.map((note) => warning(`<${this.#at(line)}> ${note}`));
    if (verdict.kind !== 'failed') return lines;
    if (verdict.failure.status && this.#printed.has(line)) {
      const isRate = (this.#options.repeat ?? 1) > 1;
      return isRate
        ? [...lines, this.#notOk(`<${this.#at(line)}> ${verdict.failure.headline}`)]
        : lines;
    }
    return [...lines, ...failureLines(verdict.failure), this.#notOk(verdict.failure.label)];
  }

  #wholeOutput({ line, fullOutput = [] }: TestResult): string[] {
    const shown = this.#printed.get(line) ?? [];
    const isShown = fullOutput.length <= shown.length && !shown.some((text) => text.includes('…'));
    if (isShown || fullOutput.length === 0) return [];
    return [`Whole output of <${this.#at(line)}>:`, ...fullOutput.map((text) => `|| ${text}`)];
  }

  #suite(suite: SuiteResult): string[] {
    const { failed, unfinished } = countTests([suite]);
    const lines = suite.warnings.map(({ line, message }) =>
      warning(`<${this.#at(line)}> ${message}`),
    );
    if (unfinished > 0) return [...lines, this.#notOk('interrupted')];
    if (failed > 0) return lines;
    return [
      ...lines,
      suite.file === STDIN ? 'Test suite from stdin OK' : `Test suite \`${this.#name}' OK`,
    ];
  }

  #at(line: number | undefined): string {
    return line === undefined ? this.#name : `${this.#name}:${line}`;
  }

  #notOk(reason: string): string {
    return `Test suite \`${this.#name}': NOK (${reason})`;
  }
}

function statusText(status: Status): string {
  switch (status.kind) {
    case 'exited':
      return `returned code ${status.code}`;
    case 'signaled':
      return `got signal ${status.signal}`;
    case 'timedOut':
      return `timeout after ${status.timeoutMs / 1000} sec`;
    case 'notStarted':
      return 'could not start';
  }
}

function warning(text: string): string {
  return `[Tesh/WARNING] ${text}`;
}
