// Sends a run's events on, with their places moved to the files that git tracks. It asks git only
// once there is something to annotate.
import type { Emit, RedactedEvent } from '../context.js';

export class RelocatingEmitter {
  readonly #root: string;
  readonly #deliver: Emit;
  #relocate: ((event: RedactedEvent) => RedactedEvent) | undefined;
  /** What has come while git answers. */
  #waiting: RedactedEvent[] | undefined;
  #drained = Promise.resolve();

  constructor(root: string, deliver: Emit) {
    this.#root = root;
    this.#deliver = deliver;
  }

  /** Settles when every event so far has been delivered. */
  get drained(): Promise<void> {
    return this.#drained;
  }

  emit(event: RedactedEvent): void {
    if (this.#waiting) return void this.#waiting.push(event);
    if (this.#relocate) return this.#deliver(this.#relocate(event));
    if (!isAnnotated(event)) return this.#deliver(event);
    this.#waiting = [event];
    this.#drained = this.#askGit(this.#waiting);
  }

  async #askGit(waiting: readonly RedactedEvent[]): Promise<void> {
    this.#relocate = await (await import('./relocate.js')).relocator(this.#root);
    this.#waiting = undefined;
    for (const event of waiting) this.emit(event);
  }
}

function isAnnotated(event: RedactedEvent): boolean {
  if (event.type === 'fileRevised') return !event.written;
  return (
    event.type === 'testFinished' &&
    ('failure' in event.test.verdict || 'earlier' in event.test.verdict)
  );
}
