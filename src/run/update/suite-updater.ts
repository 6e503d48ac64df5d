// `--update`: decides, test by test, what one pass through a suite asks of the expectations.
import { asShellCode } from '../../diagnose/hints.js';
import { acceptsMismatch } from '../../judge/ctest/rules.js';
import { holdsCheckerReport } from '../../text/checker-marks.js';
import { textOf } from '../../text/expectation.js';
import type { Captures } from '../../text/pattern.js';
import { CRASH_WORDS, holdsShellReport } from '../../text/shell-reports.js';
import type { Cause } from '../../judge/causes.js';
import { lacksProgram } from '../../judge/failed-start.js';
import { spellRule } from '../../judge/spell-rule.js';
import type { Refusal, Trial } from '../../judge/trial.js';
import { expectsDeath, expectsFailedStart, isStartCode } from '../../judge/vague-ending.js';
import { pathOf } from '../../plan/load-suite.js';
import type { Ending } from '../../process/execution.js';
import { isShell } from '../../process/program-header.js';
import type { Block } from '../../suite/suite.js';
import { type UpdateRequest, type Requester, WHOLE_FILE } from '../update-request.js';
import type { UpdateDecision, Updater } from '../suite-context.js';
import { ChangeBuilder, filesOf, type Judged, type Pass } from './change-builder.js';
import { updateWarnings } from './update-warnings.js';
import { valuesOfThisRun } from './values-of-this-run.js';

// Revising takes memory by the line, and a proposal that nobody asked for must not cost the report.
const MAX_PROPOSED_LENGTH = 4 * 1024 * 1024;

interface Accepted {
  readonly changes: readonly UpdateRequest[];
  readonly captures: Captures;
  readonly warnings: readonly string[];
}

export class SuiteUpdater implements Updater {
  readonly #pass: Pass;
  readonly #builder: ChangeBuilder;
  readonly #isLastPass: boolean;
  readonly #accepted: { readonly block: Block; readonly by: Requester }[] = [];
  #halt: { readonly reason: string; readonly after: Block } | undefined;

  /** An output that a later pass could still put right is not taken as the expected one. */
  constructor(pass: Pass, isLastPass: boolean) {
    this.#pass = pass;
    this.#builder = new ChangeBuilder(pass);
    this.#isLastPass = isLastPass;
  }

  haltAfter(block: Block): void {
    this.#halt ??= { reason: suspicionOf(block), after: block };
  }

  noteTemporary(folder: string): void {
    this.#builder.temporaryFolders.push(folder);
  }

  consider(causes: readonly Cause[], trial: Trial, ending: Ending): UpdateDecision | undefined {
    const { block } = trial;
    const isKnownFault = block.settings.xfail !== undefined;
    const mayRewrite = causes.length > 0 && causes.every(isWrittenInTranscript);
    const rewritten = mayRewrite ? trial.rewrite?.(ending) : undefined;
    const differs = rewritten !== undefined || causes.some(isDifference);
    const needsChange = differs || filesOf(trial).some(({ bytes }) => !bytes);
    const hasOtherCause = trial.rewrite
      ? causes.length > 0 && !rewritten
      : !causes.every(isDifference);
    // A crash, a timeout or a wrong code never becomes an expectation.
    const fault = hasOtherCause
      ? `more is wrong than the output${codeAdvice(causes, block)}`
      : needsChange && faultInOutput(trial, ending);
    const doubt = fault || this.#haltReason(trial) || (!this.#isLastPass && 'a retry follows');
    const by = this.#requesterFor(trial);
    const build = (): Accepted | Refusal => {
      const refusal = this.#whyKept(trial) || doubt || this.#whyNotProposed(trial, ending);
      if (refusal) return { refusal };
      if (rewritten && 'refusal' in rewritten) return rewritten;
      return this.#build({ causes, trial, ending, edits: rewritten }, by);
    };
    const built = needsChange ? build() : undefined;
    const accepted = built && 'changes' in built ? built : undefined;

    // What a broken command printed says nothing of what is right.
    if (trial.isCompared && (!differs || isKnownFault || !doubt)) {
      this.#request(trial, by, accepted?.changes ?? []);
    }
    if (accepted) this.#accepted.push({ block, by });
    const leavesUnset = built && !accepted && setsVariables(block);
    if ((fault || leavesUnset) && !isKnownFault) this.#distrustAfter(block);
    if (built === undefined) return undefined;
    return 'refusal' in built
      ? { kind: 'refused', reason: built.refusal }
      : { kind: 'accepted', ...built };
  }

  #build(judged: Omit<Judged, 'values'>, by: Requester): Accepted | Refusal {
    const values = valuesOfThisRun(judged.ending);
    const built = this.#builder.build({ ...judged, values }, by);
    if ('refusal' in built) return built;
    const changes = built.changes.flatMap(({ change }) => change ?? []);
    const isProposed = this.#pass.entry.settings.options.update === 'propose';
    // A warning quotes the pattern that is lost.
    const warnings = judged.trial.block.settings.hidden
      ? []
      : updateWarnings(changes, judged.trial, values, isProposed);
    return { ...built, warnings };
  }

  #whyKept({ block }: Trial): string | undefined {
    if (block.settings.xfail !== undefined) return 'it is marked as a known fault';
    return acceptsMismatch(this.#pass.entry.suiteRules)
      ? 'its test may pass by failing'
      : undefined;
  }

  /** The tests that share a block are independent of each other. */
  #haltReason({ block, sharedBy }: Trial): string | undefined {
    const after = this.#halt?.after;
    const isSameBlock = sharedBy && after?.line === block.line && after.path === block.path;
    return isSameBlock ? undefined : this.#halt?.reason;
  }

  /** The places that the test does not change, it needs as they are. */
  #request(trial: Trial, by: Requester, changes: readonly UpdateRequest[]): void {
    const { run, entry } = this.#pass;
    const { path = pathOf(entry), line } = trial.block;
    const places = filesOf(trial).map((file) => ({ path: file.path, part: WHOLE_FILE }));
    for (const place of path === undefined ? places : [...places, { path, part: line }]) {
      const changed = changes.find((each) => each.path === place.path && each.part === place.part);
      run.updateRequests.push(changed ?? { by, ...place });
    }
  }

  #requesterFor({ name: test, place, block }: Trial): Requester {
    const { name: entry } = this.#pass.entry;
    const name =
      entry === place.file ? `${entry}:${block.line}` : `${entry} (${place.file}:${block.line})`;
    return { entry, test, name };
  }

  /** A background command is judged last, so the tests that ran beside it were accepted too soon. */
  #distrustAfter(block: Block): void {
    this.haltAfter(block);
    if (!block.background) return;
    const { steps } = this.#pass.suite;
    const earlier = new Set(steps.slice(0, Math.max(0, steps.indexOf(block))));
    for (const each of this.#accepted) {
      if (!earlier.has(each.block)) each.by.distrust ??= suspicionOf(block);
    }
  }

  /** A proposal is published: it may hold nothing hidden, and a redacted one would be wrong. */
  #whyNotProposed({ block }: Trial, { stdout, stderr }: Ending): string | undefined {
    const { entry, secrets } = this.#pass;
    if (entry.settings.options.update !== 'propose') return undefined;
    if (block.settings.hidden) return 'it is hidden';
    for (const { head } of [stdout, stderr]) {
      if (head.length > MAX_PROPOSED_LENGTH) return 'its output is too long';
      const text = head.toString();
      if (secrets.redact(text) !== text) return 'its output holds a secret';
    }
    return undefined;
  }
}

function codeAdvice(causes: readonly Cause[], block: Block): string {
  const [cause, other] = causes.filter((each) => !isDifference(each));
  if (cause?.kind !== 'status' || cause.status.kind !== 'exited' || other) return '';
  const { code } = cause.status;
  const rule = asShellCode(code) === undefined && spellRule(block, `expect return ${code}`);
  return rule ? `; if it should return ${code}, add ${rule} and update again` : '';
}

function isWrittenInTranscript({ kind }: Cause): boolean {
  return kind === 'mismatch' || kind === 'status';
}

function isDifference(cause: Cause): boolean {
  return cause.kind === 'mismatch' || (cause.kind === 'stated' && cause.words.kind === 'mismatch');
}

/** Signs of a crash or of a missing program, where the status shows none. */
function faultInOutput(trial: Trial, ending: Ending): string | undefined {
  const outputs = [ending.unwrapped ?? ending.stdout, ending.stderr].map(({ head }) =>
    head.toString(),
  );
  // A sanitizer ends with a plain code, which the block may well expect.
  if (outputs.some(holdsCheckerReport)) {
    return 'the output holds a report of a sanitizer or of valgrind';
  }
  if (trial.rewrite && missesProgram(trial, ending)) {
    return 'a program could not start';
  }
  // A script goes on from a crash, and may return 0.
  const ranShell =
    trial.block.settings.shell === true || ending.stages.some(({ path }) => isShell(path));
  const isNewCrash =
    outputs.some((output) => holdsShellReport(output, ranShell)) && !expectsCrash(trial);
  return isNewCrash ? 'the output holds a shell’s report of a crash' : undefined;
}

/** Where the code is updated too, a program that is not built would then pass. */
function missesProgram(trial: Trial, ending: Ending): boolean {
  if (expectsFailedStart(trial.block)) return false;
  const { status } = ending;
  if (status.kind === 'exited' && isStartCode(status.code)) return true;
  return lacksProgram(ending, trial);
}

function expectsCrash({ block, stdout }: Trial): boolean {
  return expectsDeath(block) || CRASH_WORDS.test(textOf([...stdout, ...block.stderr]));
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
