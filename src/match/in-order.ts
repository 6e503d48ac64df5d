// Matches lines in order, where `...` stands for any number of them.
import { Bindings, type Checkpoint, valuesAt } from './bindings.js';
import type { ExpectedLine } from './clean.js';
import { type Group, groupsOf, placesOf } from './groups.js';
import type { CapturedValues, LineTester } from './line-tester.js';
import { STEP_TESTS, type Work } from '../text/work.js';

export interface OrderedMatch {
  readonly matched: boolean;
  /** After a failure, those of the attempt that got furthest. */
  readonly known: CapturedValues;
}

/** A group, and the places that are left to try for it. */
interface Choice {
  readonly number: number;
  readonly group: Group;
  readonly places: Iterator<number | undefined, void>;
  readonly checkpoint: Checkpoint | undefined;
}

/**
 * The first place where a group fits leaves the most room for the rest, so no later place need be
 * tried, unless the group captures a value that a later one reads. Each such value is tried once.
 */
export class OrderedSearch {
  readonly #expected: readonly ExpectedLine[];
  readonly #obtained: readonly string[];
  readonly #tester: LineTester;
  readonly #groups: readonly Group[];
  readonly #bindings = new Bindings();
  /** For each variable, the last line that reads it. */
  readonly #lastReads = new Map<string, number>();
  /** For a group and the values that later ones read, the earliest place tried. */
  #tried: Map<string, number> | undefined;
  #furthest = { index: -1, checkpoint: this.#bindings.checkpoint };
  #tests = 0;

  constructor(expected: readonly ExpectedLine[], obtained: readonly string[], tester: LineTester) {
    this.#expected = expected;
    this.#obtained = obtained;
    this.#tester = tester;
    this.#groups = groupsOf(expected);
    expected.forEach((line, index) => {
      if (typeof line !== 'object') return;
      for (const name of line.pattern.reads) this.#lastReads.set(name, index);
    });
  }

  *run(): Work<OrderedMatch> {
    const open: Choice[] = [];
    let choice: Choice | undefined = this.#choiceFor(0, 0);
    while (choice) {
      const { number, group }: Choice = choice;
      const at: number | undefined = yield* this.#nextFit(choice);
      if (at === undefined) {
        this.#tried ??= new Map();
        choice = open.pop();
        continue;
      }
      const from = at + group.end - group.start;
      if (number === this.#groups.length - 1) {
        return { matched: from === this.#obtained.length, known: this.#bindings.values };
      }
      if (this.#setsWhatIsReadLater(group)) open.push(choice);
      choice = this.#choiceFor(number + 1, from);
    }
    return { matched: false, known: valuesAt(this.#furthest.checkpoint) };
  }

  #choiceFor(number: number, from: number): Choice {
    const group = this.#groups[number] as Group;
    const latest = this.#obtained.length - (group.end - group.start);
    const isFloating = number > 0 && number < this.#groups.length - 1;
    const places = isFloating
      ? this.#candidates(group, from)
      : [number === 0 ? 0 : Math.max(from, latest)].values();
    return { number, group, places, checkpoint: this.#bindings.checkpoint };
  }

  /** A line that reads what its own group captures can be tested only in its turn. */
  #candidates(group: Group, from: number): Choice['places'] {
    const own = new Set(this.#namesSetIn(group));
    const matches = (line: ExpectedLine | undefined, text: string | undefined): boolean =>
      (typeof line === 'object' && line.pattern.reads.some((name) => own.has(name))) ||
      this.#tester.match(line, text, this.#bindings.values) !== undefined;
    return placesOf({ expected: this.#expected, obtained: this.#obtained, matches }, group, from);
  }

  *#nextFit(choice: Choice): Work<number | undefined> {
    for (;;) {
      this.#bindings.goBackTo(choice.checkpoint);
      const { done, value: at } = choice.places.next();
      if (done) return undefined;
      if (at === undefined) yield;
      else if ((yield* this.#fit(choice.group, at)) && this.#isNew(choice, at)) return at;
    }
  }

  *#fit({ start, end }: Group, at: number): Work<boolean> {
    const bindings = this.#bindings;
    for (let index = start; index < end; index++) {
      if (++this.#tests % STEP_TESTS === 0) yield;
      const line = this.#expected[index];
      const found = this.#tester.match(line, this.#obtained[at + index - start], bindings.values);
      if (found === undefined) return false;
      if (typeof line !== 'object') continue;
      bindings.add(found);
      if (index > this.#furthest.index) this.#furthest = { index, checkpoint: bindings.checkpoint };
    }
    return true;
  }

  /** Whether these captured values are untried. Most searches never backtrack, and record none. */
  #isNew({ number, group }: Choice, at: number): boolean {
    if (!this.#tried) return true;
    const read = [...this.#lastReads].filter(([, index]) => index >= group.end);
    const state = JSON.stringify([number, read.map(([name]) => this.#bindings.values.get(name))]);
    if (at >= (this.#tried.get(state) ?? Infinity) && this.#setsWhatIsReadLater(group)) {
      return false;
    }
    this.#tried.set(state, at);
    return true;
  }

  #setsWhatIsReadLater(group: Group): boolean {
    return this.#namesSetIn(group).some((name) => (this.#lastReads.get(name) ?? -1) >= group.end);
  }

  #namesSetIn({ start, end }: Group): string[] {
    if (this.#lastReads.size === 0) return [];
    return this.#expected
      .slice(start, end)
      .flatMap((line) => (typeof line === 'object' ? line.pattern.sets : []));
  }
}
