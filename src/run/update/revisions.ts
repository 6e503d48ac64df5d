// `--update`: decides, test by test, what one pass through a suite asks of the expectations.
import { holdsCheckerReport } from '../../text/checker-marks.js';
import { textOf } from '../../text/expectation.js';
import { CRASH_WORDS, holdsShellReport } from '../../text/shell-reports.js';
import type { Cause } from '../../judge/causes.js';
import { failedStartsOf } from '../../judge/failed-start.js';
import type { Trial } from '../../judge/trial.js';
import { expectsDeath, expectsFailedStart, isStartCode } from '../../judge/vague-ending.js';
import { pathOf } from '../../plan/load-suite.js';
import type { Ending } from '../../process/execution.js';
import { isShell } from '../../process/program-header.js';
import type { Block } from '../../suite/suite.js';
import type { LineEdits } from '../../suite/tesh/rewrite.js';
import { type Claim, type Claimant, WHOLE_FILE } from '../claim.js';
import type { Consideration, Reviser } from '../suite-context.js';
import { Drafter, filesOf, type Pass } from './drafter.js';
import { Refusal, refuse } from './refusal.js';

// Revising takes memory by the line, and a proposal that nobody asked for must not cost the report.
const MAX_PROPOSED_LENGTH = 4 * 1024 * 1024;

export class Revisions implements Reviser {
  readonly #pass: Pass;
  readonly #drafter: Drafter;
  readonly #isLastPass: boolean;
  readonly #accepted: { readonly block: Block; readonly by: Claimant }[] = [];
  #halt: { readonly reason: string; readonly after: Block } | undefined;

  /** An output that a later pass could still put right is not taken as the expected one. */
  constructor(pass: Pass, isLastPass: boolean) {
    this.#pass = pass;
    this.#drafter = new Drafter(pass);
    this.#isLastPass = isLastPass;
  }

  haltAfter(block: Block): void {
    this.#halt ??= { reason: suspicionOf(block), after: block };
  }

  noteTemporary(folder: string): void {
    this.#drafter.temporaryFolders.push(folder);
  }

  consider(
    causes: readonly Cause[],
    trial: Trial,
    ending: Ending,
    rewrite?: () => LineEdits,
  ): Consideration | undefined {
    const { block } = trial;
    const isMissing = filesOf(trial).some(({ bytes }) => !bytes);
    const differs = causes.some(isDifference);
    const fault = faultOf(causes, trial, ending, differs || isMissing);
    const isHalted = this.#halt !== undefined && !areFellowCases(this.#halt.after, block);
    const by = this.#claimantFor(trial);
    let changes: Claim[] = [];
    let consideration: Consideration | undefined;
    try {
      if (differs || isMissing) {
        if (block.settings.xfail !== undefined) refuse('it is marked as a known fault');
        if (this.#pass.entry.referee?.acceptsMismatch) refuse('its test may pass by failing');
        if (fault) refuse(fault);
        if (isHalted) refuse(this.#halt?.reason ?? '');
        if (!this.#isLastPass) refuse('a retry follows');
        this.#checkPublishable(trial, ending);
        const draft = this.#drafter.draft({ causes, trial, ending, rewrite }, by);
        changes = draft.claims;
        this.#accepted.push({ block, by });
        consideration = { kind: 'accepted', captures: draft.captures, verdict: by.verdict };
      }
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      consideration = { kind: 'refused', reason: error.message };
    }

    // What a broken command printed says nothing of what is right.
    const hasSay = !differs || block.settings.xfail || (!fault && !isHalted && this.#isLastPass);
    if (hasSay && trial.isCompared) this.#claim(trial, by, changes);
    const leavesUnset = consideration?.kind === 'refused' && setsVariables(block);
    if ((fault || leavesUnset) && block.settings.xfail === undefined) this.#distrustAfter(block);
    return consideration;
  }

  /** The places that the test does not change, it needs as they are. */
  #claim(trial: Trial, by: Claimant, changes: readonly Claim[]): void {
    const { run, entry } = this.#pass;
    const { path = pathOf(entry), line } = trial.block;
    const places = filesOf(trial).map((file) => ({ path: file.path, part: WHOLE_FILE }));
    for (const place of path === undefined ? places : [...places, { path, part: line }]) {
      const changed = changes.find((each) => each.path === place.path && each.part === place.part);
      run.claims.push(changed ?? { by, ...place });
    }
  }

  #claimantFor({ place, block }: Trial): Claimant {
    const { name: entry } = this.#pass.entry;
    const name =
      entry === place.file ? `${entry}:${block.line}` : `${entry} (${place.file}:${block.line})`;
    return { entry, name, verdict: { kind: 'passed', updated: true } };
  }

  /** A background command is judged last, so the tests that ran beside it were accepted too soon. */
  #distrustAfter(block: Block): void {
    this.haltAfter(block);
    if (!block.background) return;
    const { steps } = this.#pass.suite;
    const earlier = new Set(steps.slice(0, Math.max(0, steps.indexOf(block))));
    for (const each of this.#accepted) {
      if (!earlier.has(each.block)) each.by.doubt ??= suspicionOf(block);
    }
  }

  /** A proposal is published: it may hold nothing hidden, and a redacted one would be wrong. */
  #checkPublishable({ block }: Trial, { stdout, stderr }: Ending): void {
    const { entry, secrets } = this.#pass;
    if (entry.settings.options.update !== 'propose') return;
    if (block.settings.hidden) refuse('it is hidden');
    for (const { head } of [stdout, stderr]) {
      if (head.length > MAX_PROPOSED_LENGTH) refuse('its output is too long');
      const text = head.toString();
      if (secrets.redact(text) !== text) refuse('its output holds a secret');
    }
  }
}

function isDifference(cause: Cause): boolean {
  return cause.kind === 'mismatch' || (cause.kind === 'stated' && cause.words.kind === 'mismatch');
}

/** A crash, a timeout or a wrong code never becomes an expectation. */
function faultOf(
  causes: readonly Cause[],
  trial: Trial,
  ending: Ending,
  differs: boolean,
): string | undefined {
  if (!causes.every(isDifference)) return 'more is wrong than the output';
  if (!differs) return undefined;
  const outputs = [ending.unwrapped ?? ending.stdout, ending.stderr].map(({ head }) =>
    head.toString(),
  );
  // A sanitizer ends with a plain code, which the block may well expect.
  if (outputs.some(holdsCheckerReport)) {
    return 'the output holds a report of a sanitizer or of valgrind';
  }
  if ('transcript' in trial.block && missesProgram(trial, ending)) {
    return 'a program could not start';
  }
  // A script goes on from a crash, and may return 0.
  const ranShell =
    trial.block.settings.shell === true || ending.stages.some(({ path }) => isShell(path));
  const isNewCrash =
    outputs.some((output) => holdsShellReport(output, ranShell)) && !expectsCrash(trial);
  return isNewCrash ? 'the output holds a shell’s report of a crash' : undefined;
}

/** In a cram file the code is updated too, so a program that is not built would then pass. */
function missesProgram(trial: Trial, ending: Ending): boolean {
  if (expectsFailedStart(trial.block)) return false;
  const { status } = ending;
  if (status.kind === 'exited' && isStartCode(status.code)) return true;
  // The other reasons are given for a redirection too, which a test may try on purpose.
  return failedStartsOf(ending, trial).some((said) => /not found|shared libraries/.test(said));
}

function expectsCrash({ block, stdout }: Trial): boolean {
  return expectsDeath(block) || CRASH_WORDS.test(textOf([...stdout, ...block.stderr]));
}

/** Cases are independent of each other. */
function areFellowCases(a: Block, b: Block): boolean {
  return a.case !== undefined && a.line === b.line && a.path === b.path;
}

function setsVariables({ stdout, stderr }: Block): boolean {
  return [...stdout, ...stderr].some(
    (each) => each.kind === 'pattern' && each.pattern.sets.length > 0,
  );
}

function suspicionOf({ line, path }: Block): string {
  const place = `line ${line}${path ? ' of an included file' : ''}`;
  return `the command at ${place} failed, and may have caused the difference`;
}
