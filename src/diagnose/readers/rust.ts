// Rust's panics, with a backtrace or without.
import path from 'node:path';
import type { SourceCheck, Frame } from '../frame.js';
import { aborts, firstRun, type CrashReader, returns, takeWhile } from './reader.js';

export const PANIC = /thread '[^']*'(?: \(\d+\))? panicked at (?:'(.*)', )?([^']+):(\d+):(\d+):?$/;
// The messages of a panic that only follows from an earlier one, such as a failed `join`.
export const FOLLOW_UP =
  /Any \{ \.\. \}|PoisonError|scoped thread panicked|cannot unwind|during cleanup/;
// What the code must hold, from the column on, for each message.
const CODE_OF_MESSAGE: readonly (readonly [message: RegExp, code: RegExp])[] = [
  [/^index out of bounds/, /\[|\.swap\(/],
  [/^attempt to add/, /\+/],
  [/^attempt to (subtract|negate)/, /-/],
  [/^attempt to multiply/, /\*/],
  [/^attempt to (divide|calculate the remainder)/, /[/%]/],
  [/^attempt to shift/, /<<|>>/],
  [/^called `\w+::unwrap/, /unwrap/],
  [/^assertion /, /assert|^[\w:]+!/],
];

export const RUST: CrashReader = {
  name: 'Rust panic',
  kind: 'exception',
  mark: PANIC,
  read({ line: text, before, after }) {
    const [, oldMessage, file = '', number, column] = PANIC.exec(text) ?? [];
    const message = oldMessage ?? after[0] ?? '';
    if (FOLLOW_UP.test(message) && before.some((each) => PANIC.test(each))) return undefined;
    const line = Number(number);
    const stack = framesIn(takeWhile(after, (each) => !PANIC.test(each)));
    const tail = file.replace(/^.*[/\\]/, '');
    const same = stack.findIndex((frame) => frame.line === line && frame.file?.endsWith(tail));
    const fits = panicsAt(line, Number(column), message);
    const place = { file, line, fits, function: stack[same]?.function };
    // In a workspace, a relative path on the stack starts from the member, and `file` from the top.
    const isWhole = path.isAbsolute(stack[same]?.file ?? '');
    return {
      cause: `${this.name}: ${message}`,
      frames: [...(isWhole ? [] : [place]), ...stack.slice(Math.max(0, same))],
      explains: (termination) => aborts(termination) || returns(after, 101)(termination),
    };
  },
};

export const RUST_OVERFLOW: CrashReader = {
  name: 'Rust: a thread has overflowed its stack',
  kind: 'crash',
  mark: /thread '[^']*'(?: \(\d+\))? has overflowed its stack$/,
  read() {
    return { cause: this.name, frames: [], explains: aborts, faultKind: 'stackOverflow' };
  },
};

function panicsAt(line: number, column: number, message: string): SourceCheck {
  return (source) => {
    const code = Array.from(source[line - 1] ?? '')
      .slice(column - 1)
      .join('');
    if (!/^\S/.test(code)) return false;
    const [, known] = CODE_OF_MESSAGE.find(([pattern]) => pattern.test(message)) ?? [];
    if (known) return known.test(code);
    const [, literal] = /(?:^panic!|\bexpect)\("([^"{\\]*)/.exec(code) ?? [];
    if (literal !== undefined) return message.startsWith(literal);
    // A macro, a method of the standard library, or an index.
    const lead = (source[line - 1] ?? '').slice(0, -code.length);
    if (lead.endsWith('.')) return /^\w+(?:::<.*>)?\(/.test(code);
    return (
      (!/\w$/.test(lead) && /^[\w:]+!/.test(code)) ||
      (/index|range|key|boundary/.test(message) && code.includes('['))
    );
  };
}

/** Each frame takes two lines: `2: name`, then `at ./a.rs:5:9`. */
function framesIn(after: readonly string[]): Frame[] {
  const start = after.indexOf('stack backtrace:');
  const lines = start < 0 ? [] : firstRun(after.slice(start), /^ +(?:\d+: |at )/);
  return lines.flatMap((text, index) => {
    const [, file, line] = /^ +at (.+?):(\d+)(?::\d+)?$/.exec(text) ?? [];
    const name = /^ *\d+: +(?:0x\w+ - )?(.*?)(?:::h[\da-f]{16})?$/.exec(
      lines[index - 1] ?? '',
    )?.[1];
    return file
      ? { function: name, file, line: Number(line), isFromCwd: file.startsWith('./') }
      : [];
  });
}
