// Rust's test harness. A failure is a panic in a test that the harness lists as failed.
import { PANIC, RUST } from '../readers/rust.js';
import { type CaseFailure, type Framework, linesAfter, oneLine } from './framework.js';

const SECTION = /^---- (.+) stdout ----$/;
const THREAD = /thread '([^']*)'(?: \(\d+\))? panicked at /;
const NO_PANIC =
  /^note: (test did not panic as expected|panic did not contain expected string)|^(Error: .*)/;
const MESSAGE_END = /^(?:stack backtrace:|note: |---- |failures:|test |$)|thread '.* panicked at /;
const MAX_BACKTRACE_LINES = 200;

export const RUST_TEST: Framework = {
  name: 'cargo test',
  mark: /test result: FAILED/,
  replaces: RUST.name,
  *read(lines) {
    const failed = failedTests(lines);
    let section: string | undefined;
    const seen = new Set<string>();
    for (const [outputLine, line] of lines.entries()) {
      section = line === 'failures:' ? undefined : (SECTION.exec(line)?.[1] ?? section);
      // Under --nocapture there are no sections, but a test's thread has its name.
      const thread = THREAD.exec(line)?.[1];
      const name = section ?? (thread !== undefined && failed.has(thread) ? thread : undefined);
      if (name === undefined || seen.has(name)) continue;
      const message = NO_PANIC.exec(line)?.findLast(Boolean);
      const isLast = message !== undefined && lines[outputLine + 1] === '';
      const failure = thread
        ? panicAt(lines, outputLine)
        : isLast && { kind: 'assertion' as const, message };
      if (!failure) continue;
      // A later panic of the test only passes the first one on.
      seen.add(name);
      yield { ...failure, case: name, outputLine };
    }
  },
};

function failedTests(lines: readonly string[]): Set<string> {
  return new Set(
    lines.flatMap((line, index) =>
      line === 'failures:'
        ? linesAfter(lines, index, /^(?! {4})/, Infinity).map((name) => name.trim())
        : [],
    ),
  );
}

function panicAt(
  lines: readonly string[],
  index: number,
): Omit<CaseFailure, 'outputLine'> | undefined {
  const rest = linesAfter(lines, index, MESSAGE_END);
  // Before Rust 1.73 the message came first, in quotes, and the place after its last line.
  const own = lines[index] ?? '';
  const isWrapped = !PANIC.test(own);
  const line = isWrapped ? oneLine([own, ...rest]) : own;
  const after = linesAfter(lines, index, SECTION, MAX_BACKTRACE_LINES);
  const report = RUST.read({ line, before: [], after });
  if (report === undefined || report.frames[0]?.file === '') return undefined;
  const quoted = PANIC.exec(line)?.[1];
  const details = quoted === undefined ? rest : [quoted];
  const [, words, left, right] =
    /^assertion `left == right` failed(.*)\n +left: (.*)\n +right: (.*)/.exec(details.join('\n')) ??
    [];
  const message = left === undefined ? oneLine(details) : `${left} != ${right}${words}`;
  // `assert!` with a message of its own looks like `panic!`, and both are how a test fails itself.
  const isOwn =
    !/^(?:called `|index out of|attempt to |range |byte index |not (?:yet )?implemented|internal error)/.test(
      message,
    );
  return {
    kind: isOwn ? 'assertion' : 'exception',
    message: isOwn ? message : `panic: ${message}`,
    details,
    frames: report.frames,
  };
}
