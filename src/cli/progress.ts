// The line at the bottom of a terminal: how far the run is, and which test has run longest.
import { inertText } from '../report/inert-text.js';
import type { Progressed, RunEvent } from '../result/events.js';
import { formatCount } from '../text/quantities.js';
import { shorten, visible } from '../text/visible.js';
import { print, printLines } from './common/terminal.js';

const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';
// A wide character would wrap the line, and only its last row would be cleared.
const [NO_WRAP, WRAP] = ['\x1b[?7l', '\x1b[?7h'];

export class Progress {
  readonly #timer = setInterval(() => this.#draw(), REDRAW_MS).unref();
  /** By entry, in the order in which they started. */
  readonly #running = new Map<string | undefined, { text: string; sinceMs: number }>();
  #suiteCount = 0;
  #suitesDone = 0;
  #failedCount = 0;
  #isDrawn = false;

  /** Prints the event's lines above the progress line. */
  show(event: RunEvent, lines: readonly string[]): void {
    if (event.type === 'runStarted') this.#suiteCount = event.suiteCount;
    if (event.type === 'progressed') this.#track(event);
    if (lines.length > 0) this.#clear();
    printLines(lines);
  }

  stop(): void {
    clearInterval(this.#timer);
    this.#clear();
  }

  #track({ entry, file, line, name, suitesDone, verdict }: Progressed): void {
    this.#running.delete(entry);
    this.#suitesDone = suitesDone;
    if (verdict?.kind === 'failed') this.#failedCount++;
    if (verdict === undefined) {
      this.#running.set(entry, { text: `${visible(file)}:${line}  ${name}`, sinceMs: Date.now() });
    }
  }

  #draw(): void {
    const [longest] = this.#running.values();
    if (!longest) return this.#clear();
    const seconds = `${Math.floor((Date.now() - longest.sinceMs) / 1000)}s`.padStart(4);
    const failed = this.#failedCount > 0 ? ` ${formatCount(this.#failedCount)} failed ` : '';
    const line = `${seconds} [${this.#suitesDone + 1}/${this.#suiteCount}]${failed} ${longest.text}`;
    print(
      CLEAR_LINE + NO_WRAP + shorten(inertText(line), (process.stdout.columns || 80) - 1) + WRAP,
    );
    this.#isDrawn = true;
  }

  #clear(): void {
    if (this.#isDrawn) print(CLEAR_LINE);
    this.#isDrawn = false;
  }
}
