// The step's log, in which only our own workflow commands may act.
import { randomUUID } from 'node:crypto';
import * as core from '@actions/core';
import { type Annotation, messageOf, runAnnotation } from '../report/annotations.js';
import { formatCount } from '../text/quantities.js';
import { visible } from '../text/visible.js';

// What the runner shows of each level in one step, and of each message.
const MOST_SHOWN = 10;
const MAX_MESSAGE_BYTES = 4096;
// Indenting is not enough: `::` counts after blanks, and `##[` anywhere in a line. Names with a
// hyphen stand for `add-mask` and its like; no C++ name has one.
const COMMAND =
  /(^|[\r\n])([^\S\r\n]|\x85)*::(error|warning|notice|debug|(end)?group|echo|\w+(-\w+)+)( [^\r\n]*)?::|##\[/i;

export class Log {
  readonly #token = randomUUID();
  readonly #used = { failure: 0, warning: 0 };
  #isGrouping = false;
  #isStopped = false;

  lines(lines: readonly string[]): void {
    if (lines.length === 0) return;
    const text = lines.join('\n');
    if (!COMMAND.test(text)) this.resume();
    else if (!this.#isStopped) {
      core.info(`::stop-commands::${this.#token}`);
      this.#isStopped = true;
    }
    core.info(text);
  }

  /** Turns workflow commands on again, after `lines` turned them off for text that looked like one. */
  resume(): void {
    if (this.#isStopped) core.info(`::${this.#token}::`);
    this.#isStopped = false;
  }

  startGroup(title: string): void {
    this.endGroup();
    core.startGroup(visible(title));
    this.#isGrouping = true;
  }

  endGroup(): void {
    this.resume();
    if (this.#isGrouping) core.endGroup();
    this.#isGrouping = false;
  }

  notice(message: string): void {
    this.resume();
    core.notice(visible(message), { title: 'tesh' });
  }

  warning(message: string): void {
    this.#annotate(runAnnotation('warning', message));
  }

  /** Dropped once the step has shown ten errors, so use it only for what the log has said already. */
  error(message: string): void {
    this.#annotate(runAnnotation('failure', message));
  }

  /** As many as the runner will show, the most telling first, and a count of the rest. */
  annotate(annotations: readonly Annotation[]): void {
    for (const level of ['failure', 'warning'] as const) {
      const wanted = annotations
        .filter((each) => each.level === level)
        .sort((a, b) => a.rank - b.rank);
      const room = MOST_SHOWN - this.#used[level];
      const shown = wanted.slice(0, wanted.length <= room ? room : Math.max(0, room - 1));
      for (const annotation of shown) this.#annotate(annotation);
      if (shown.length === wanted.length) continue;
      const rest = `${formatCount(wanted.length - shown.length)} more ${level}s are not annotated, since a step shows ${MOST_SHOWN}; see the job summary`;
      this.#annotate(runAnnotation(level, rest));
    }
  }

  #annotate(annotation: Annotation): void {
    const { level, title, place } = annotation;
    if (this.#used[level]++ >= MOST_SHOWN) return;
    this.resume();
    const properties = {
      title,
      file: place?.file,
      startLine: place?.firstLine,
      endLine: place?.lastLine,
    };
    (level === 'failure' ? core.error : core.warning)(
      messageOf(annotation, MAX_MESSAGE_BYTES),
      properties,
    );
  }
}
