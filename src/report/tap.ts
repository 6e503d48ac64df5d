// The Test Anything Protocol, version 13, which every TAP reader takes.
import type { TestResult } from '../result/result.js';
import { visible } from '../text/visible.js';
import {
  causeLines,
  closingText,
  flakyLines,
  quoted,
  UNFINISHED,
  wholeExcerpt,
} from './failure-text.js';
import type { Reporter } from './reporter.js';
import { comparisonText } from './triage-text.js';
import { countingUnstarted } from './unstarted.js';

export function tapReporter(): Reporter {
  let count = 0;
  let entry: string | undefined;
  // An unescaped "# TODO" or "# SKIP" in a name would excuse a failure.
  const point = (isOk: boolean, name: string): string =>
    `${isOk ? 'ok' : 'not ok'} ${++count} - ${visible(name).replace(/[\\#]/g, '\\$&')}`;

  const testLines = (file: string, test: TestResult): string[] => {
    const { name, verdict } = test;
    const line = point(
      !['failed', 'xfailed', 'unfinished'].includes(verdict.kind),
      entry === name ? name : `${entry ?? file}: ${name}`,
    );
    switch (verdict.kind) {
      case 'passed':
        return [line];
      case 'skipped':
        return [`${line} # SKIP ${verdict.reason}`];
      case 'xfailed':
        return [`${line} # TODO ${verdict.reason}`];
      case 'flaky':
        return [line, ...flakyLines(verdict.earlier).map(comment)];
      case 'unfinished':
        return [line, comment(UNFINISHED)];
      case 'failed': {
        const { headline, place, exitCode } = verdict.failure;
        const excerpt = wholeExcerpt(test, verdict.failure);
        const fields = {
          message: headline,
          file: visible(place.file),
          line: place.firstLine,
          exitCode,
        };
        const yaml = Object.entries(fields).map(
          ([key, value]) => `  ${key}: ${JSON.stringify(value)}`,
        );
        return [
          line,
          '  ---',
          ...yaml,
          '  ...',
          ...causeLines(verdict.failure, verdict.earlier).slice(1).map(comment),
          ...(excerpt.length > 0 ? ['', ...excerpt] : []).map(comment),
        ];
      }
    }
  };

  return countingUnstarted((event) => {
    switch (event.type) {
      case 'runStarted':
        return ['TAP version 13'];
      case 'suiteStarted':
        entry = event.name;
        return [];
      case 'messagePrinted':
      case 'traced':
        return [comment(event.text)];
      case 'testFinished':
        return [
          ...testLines(event.file, event.test),
          ...(event.test.verdict.kind === 'failed'
            ? []
            : quoted(event.test.fullOutput ?? []).map(comment)),
          ...event.test.warnings.map(({ message }) => comment(message)),
        ];
      case 'suiteFinished':
        return event.suite.warnings.map(({ message }) => comment(message));
      case 'runFinished': {
        const { result } = event;
        const errors = [...result.errors, ...(result.interrupted ? ['interrupted'] : [])].map(
          (error) => point(false, error),
        );
        return [
          ...[...comparisonText(result), ...(result.notes ?? []), ...result.warnings].map(comment),
          ...errors,
          `1..${count}`,
          comment(closingText(result)),
        ];
      }
      default:
        return [];
    }
  });
}

function comment(text: string): string {
  return `# ${text}`.trimEnd();
}
