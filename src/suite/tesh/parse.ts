// Text to a suite: sorts the lines into blocks, and gathers every error.
import { decodeFile, withUnixLineEnds } from '../../text/encoding.js';
import { parsePattern } from '../../text/pattern.js';
import type { Work } from '../../text/work.js';
import { isFault } from '../fault.js';
import type { ParseResult, Problem, Step, Syntax } from '../suite.js';
import { builtinOf, toBlock } from './block.js';
import { blockWarnings } from './block-warnings.js';
import { PendingBlock } from './pending-block.js';
import { findIdleChecks } from './idle-checks.js';
import { readIncluded } from './include.js';
import { problemAt, readLines, type Line, type LineReader } from './lines.js';
import { parseMetacommand } from './metacommands.js';

// A file that is no suite at all would give one error for each of its lines.
const MAX_ERRORS = 100;
// Files that each include the next one twice would never end.
const MAX_INCLUDES = 10_000;
// These apply to a block's command even when written below it, as `setenv` and `ignore` do in the
// Perl and Python tesh.
const WHOLE_BLOCK = new Set<Step['kind']>(['setenv', 'ignore', 'unsetenv', 'umask']);

export function* parsing(source: string | Uint8Array, syntax: Syntax): Work<ParseResult> {
  const text = typeof source === 'string' ? source.replace(/^\ufeff/, '') : decodeFile(source).text;
  const parser = new Parser(syntax);
  yield* readLines(withUnixLineEnds(text), syntax, parser);
  return parser.finish();
}

class Parser implements LineReader {
  readonly #syntax: Syntax;
  readonly #steps: Step[] = [];
  readonly #errors: Problem[] = [];
  readonly #warnings: Problem[] = [];
  readonly #included: string[] = [];
  readonly #sources = new Map<string, Uint8Array>();
  readonly #within: string[] = [];
  /** The lines that a later error may point at. */
  readonly #lines = new Map<Step, Line>();
  #errorCount = 0;
  #hasCommand = false;
  #hasHidden = false;
  #current = new PendingBlock();
  /** The lines from a `!` after a command, until we know whether another command follows. */
  #undecided: PendingBlock | undefined;

  constructor(syntax: Syntax) {
    this.#syntax = syntax;
  }

  fail(error: Problem): void {
    if (this.#errorCount++ <= MAX_ERRORS) this.#errors.push(error);
  }

  add(line: Line): Work<void> | void {
    switch (line.marker) {
      case '':
        return this.#endParagraph();
      case '#':
        if (line.lastNumber > line.number) {
          this.#warn(line, 'this comment ends in a backslash, so the next line is part of it');
        }
        return;
      case 'p':
      case 'P':
        return this.#addMessage(line);
      case '$':
      case '&':
        return this.#addCommand(line);
      case '!':
        return this.#addMetacommand(line);
      default:
        return this.#addContent(line);
    }
  }

  finish(): ParseResult {
    this.#endParagraph();
    if (!this.#syntax.acceptIdleChecks) this.#refuseIdleChecks();
    const { firstContent, firstSetting, steps } = this.#current;
    const problem = firstContent ? strayContent(firstContent, this.#hasCommand) : undefined;
    const noCommand = this.#steps.length > 0 ? ONLY_SETTINGS : NO_COMMAND;
    const ending = problem ?? (this.#hasCommand || this.#errorCount > 0 ? undefined : noCommand);
    if (ending && this.#syntax.acceptIdleChecks) this.#warnings.push(ending);
    else if (ending) this.fail(ending);
    else if (firstSetting) this.#warn(firstSetting, 'no command follows this metacommand');
    const blocks = this.#steps.filter((step) => step.kind === 'block');
    const hasOnlyBuiltins = blocks.length > 0 && blocks.every(({ builtin }) => builtin);
    if (hasOnlyBuiltins && !this.#syntax.acceptIdleChecks) {
      this.#warnings.push({
        ...NO_COMMAND,
        message: 'the suite has only built-ins, so it checks nothing',
      });
    }

    const included = this.#included.length > 0 && { included: [...new Set(this.#included)] };
    if (this.#errorCount === 0) {
      return {
        kind: 'parsed',
        suite: {
          steps: this.#steps.concat(steps),
          warnings: this.#warnings,
          ...included,
          ...(included && { sources: this.#sources }),
        },
      };
    }
    const errors = this.#errors
      .map((error) => (this.#hasHidden ? withoutTestText(error) : error))
      .sort((a, b) => a.line - b.line);
    const [cut] = errors.splice(MAX_ERRORS);
    const message = `${this.#errorCount - MAX_ERRORS} more from here on; is this file a suite?`;
    return {
      kind: 'invalid',
      errors: cut ? [...errors, { ...cut, message }] : errors,
    };
  }

  #refuseIdleChecks(): void {
    for (const { step, message } of findIdleChecks(this.#steps, this.#syntax.hasByteCodes)) {
      const line = this.#lines.get(step);
      if (line) this.fail(problemAt(line, 0, message));
    }
  }

  get #pending(): PendingBlock {
    return this.#undecided ?? this.#current;
  }

  #warn(line: Line, message: string): void {
    if (this.#warnings.length >= MAX_ERRORS) return;
    this.#warnings.push({ ...problemAt(line, 0, message), column: line.source.search(/\S/) + 1 });
  }

  #addMessage(line: Line): void {
    if (/^\s*p\S/i.test(line.source)) {
      this.#warn(
        line,
        `this is a message, as it starts with "${line.marker}"; is a "$ " or "> " missing?`,
      );
    }
    const { number, text, marker } = line;
    this.#pending.steps.push({ kind: 'message', line: number, text, always: marker === 'P' });
  }

  #addCommand(line: Line): void {
    const next = this.#undecided;
    this.#undecided = undefined;
    if (this.#current.command) {
      this.#current.isFollowedAtOnce = true;
      this.#endBlock(next);
    }
    this.#current.command = line;
    this.#current.stepsBefore = this.#current.steps.length;
    this.#current.cover(line.path, line.number, line.lastNumber);
    this.#hasCommand = true;
    // The Perl and Python tesh run a built-in at once, so input below it is for the next command.
    const builtin = this.#current.settingLines.some(({ set }) => set.shell)
      ? undefined
      : builtinOf(line.text);
    this.#current.takesInput =
      builtin === undefined || (builtin === 'mkfile' && this.#current.input.length === 0);
  }

  #addMetacommand(line: Line): Work<void> | void {
    const metacommand = parseMetacommand(line.text, line.number, this.#syntax);
    if (!isFault(metacommand) && metacommand.kind === 'include') {
      return this.#include(metacommand.name, line);
    }
    if (this.#current.command && !this.#undecided) {
      const owner = this.#syntax.metacommandAfterCommand;
      if (owner === 'next') this.#endBlock();
      if (owner === 'nearest') this.#undecided = new PendingBlock();
      this.#pending.ambiguous ??= line;
    }
    const pending = this.#pending;
    pending.cover(line.path, line.number, line.lastNumber);
    if (isFault(metacommand)) {
      this.fail(problemAt(line, metacommand.offset, metacommand.problem));
    } else if (metacommand.kind === 'settings') {
      pending.settingLines.push({ line, set: metacommand.set });
      pending.firstSetting ??= line;
      if (metacommand.set.hidden) this.#hasHidden = true;
    } else {
      const step = line.path ? { ...metacommand, path: line.path } : metacommand;
      pending.steps.push(step);
      this.#lines.set(step, line);
    }
  }

  *#include(name: string, line: Line): Work<void> {
    const fail = (message: string): void =>
      this.fail(problemAt(line, line.text.lastIndexOf(name), message));
    if (this.#included.length >= MAX_INCLUDES) return fail(`more than ${MAX_INCLUDES} includes`);
    const file = this.#syntax.include(name, this.#within);
    if (isFault(file)) return fail(file.problem);
    this.#included.push(file.path);
    this.#sources.set(file.path, file.bytes);
    this.#within.push(file.path);
    yield;
    yield* readIncluded(file, this.#syntax, this);
    this.#within.pop();
  }

  #addContent(line: Line): void {
    if (line.marker === '<' && !this.#pending.takesInput) this.#endBlock();
    const pending = this.#pending;
    pending.noteContent(line);
    if (line.marker === '<') return void pending.input.push(line.text);

    pending.expectedPaths.add(line.path);
    const expected = line.isStderr ? pending.stderr : pending.stdout;
    const { number, lastNumber: lastLine } = line;
    if (line.marker === '>') {
      expected.push({ kind: 'text', text: line.text, line: number, lastLine });
    } else if (line.marker !== '~') {
      expected.push({
        kind: line.marker === '...' ? 'ellipsis' : 'noNewline',
        line: number,
        lastLine,
      });
    } else {
      const pattern = parsePattern(line.text);
      if (isFault(pattern)) this.fail(problemAt(line, pattern.offset, pattern.problem));
      else expected.push({ kind: 'pattern', pattern, line: number, lastLine });
    }
  }

  #endParagraph(): void {
    const later = this.#undecided;
    if (later) {
      // A line such as `! tmpdir` does not apply to the command above it at all.
      const isForBlock =
        later.firstSetting ?? later.steps.some(({ kind }) => WHOLE_BLOCK.has(kind));
      if (!isForBlock) later.ambiguous = undefined;
      this.#current.absorb(later);
    }
    this.#undecided = undefined;
    // Input and `!` lines may stand above their command, even with empty lines between.
    const { command, firstContent, firstSetting } = this.#current;
    if (command || !(firstContent ?? firstSetting)) this.#endBlock();
  }

  #endBlock(next = new PendingBlock()): void {
    const { command, steps, stepsBefore } = this.#current;
    const later = steps.slice(stepsBefore);
    for (const step of steps.slice(0, stepsBefore)) this.#steps.push(step);
    for (const step of later) if (!command || WHOLE_BLOCK.has(step.kind)) this.#steps.push(step);
    if (command) {
      this.#addBlock(command);
      for (const step of later) if (!WHOLE_BLOCK.has(step.kind)) this.#steps.push(step);
    }
    this.#current = next;
  }

  #addBlock(command: Line): void {
    const block = toBlock(this.#current, command, this.#syntax);
    if (!('kind' in block)) return this.fail(block);
    this.#steps.push(block);
    const expect = this.#current.settingLines.findLast(({ set }) => set.ending);
    if (expect) this.#lines.set(block, expect.line);
    for (const [line, message] of blockWarnings(block, this.#current, command, this.#syntax)) {
      this.#warn(line, message);
    }
  }
}

const NO_COMMAND: Problem = {
  line: 1,
  column: 1,
  message: 'the suite has no command, so it would check nothing; a command starts with "$ "',
  source: '',
};

const ONLY_SETTINGS: Problem = {
  ...NO_COMMAND,
  message: `${NO_COMMAND.message}, and a file that is only for "! include" needs a name such as setup.inc`,
};

/** In a suite with a hidden test, any faulty line may belong to that test, so it is not quoted. */
function withoutTestText(error: Problem): Problem {
  if (/^\s*[!$&]|^$/.test(error.source)) return error;
  return { ...error, source: '', message: error.message.replace(/; did you mean.*/s, '') };
}

function strayContent(line: Line, hasCommand: boolean): Problem {
  const cause = hasCommand
    ? 'no command follows this line, so it would check nothing; an empty line ends a block, and a bare ">" expects one'
    : 'the suite has no command, so this line would check nothing';
  const hidden = /^[<>~\s]*(?=\$ )/.exec(line.source)?.[0].trim();
  const advice = hidden ? `; remove the stray "${hidden}" before the "$"` : '';
  return { ...problemAt(line, 0, cause + advice), column: line.source.search(/\S/) + 1 };
}
