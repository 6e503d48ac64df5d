// The reports that runtimes and checkers print when a program goes wrong: one reader for each.

export interface Frame {
  readonly function?: string;
  readonly file?: string;
  readonly line?: number;
}

export interface CrashReport {
  /** For example "AddressSanitizer: heap-use-after-free". */
  readonly cause: string;
  /** Innermost first. */
  readonly frames: readonly Frame[];
}

export interface Reader {
  /** The report's first line. */
  readonly header: RegExp;
  read(header: RegExpExecArray, following: readonly string[]): CrashReport;
}

const VALGRIND_ERRORS = [
  'Invalid (?:read|write|free)',
  'Mismatched free',
  'Conditional jump or move',
  'Use of uninitialised',
  'Syscall param',
  'Source and destination overlap',
  'Jump to the invalid address',
  'Stack overflow in thread',
  "Argument '\\w+' of function",
  'Process terminating with default action of signal \\d+ \\(SIG(?:SEGV|ABRT|BUS|FPE|ILL|TRAP)',
  '[\\d,]+ (?:\\([^)]*\\) )?bytes in [\\d,]+ blocks are definitely lost',
].join('|');

export const READERS: readonly Reader[] = [
  {
    header: /(?:ERROR|WARNING): (\w+Sanitizer): (?:attempting )?(.*)/,
    read: ([, tool, what = ''], following) => ({
      cause: `${tool}: ${what.split(/ on (?:unknown )?(?:address|0x)| \(pid=|: memory ranges/)[0]}`,
      frames: sanitizerFrames(following),
    }),
  },
  {
    header: /^(.+?):(\d+)(?::\d+)?: runtime error: (.*)/,
    read: ([, file, line, what], following) => ({
      cause: `UndefinedBehaviorSanitizer: ${what}`,
      frames: withFunction({ file, line: Number(line) }, sanitizerFrames(following)),
    }),
  },
  {
    header: new RegExp(
      `^==\\d+== ((?:${VALGRIND_ERRORS}).*?)(?: in loss record.*|: dumping core)?$`,
    ),
    read: ([, what], following) => ({
      cause: `valgrind: ${what}`,
      frames: valgrindFrames(following),
    }),
  },
  {
    header: /^==\d+== (Possible data race during \w+|Thread #\d+(?::| unlocked) .*)/,
    read: ([, what], following) => ({
      cause: `helgrind: ${what}`,
      frames: valgrindFrames(following),
    }),
  },
  {
    header: /^(?:[^:]*: )?([^:]+):(\d+): (.+?): Assertion [`'‘](.*)['’] failed\.$/,
    read: ([, file, line, name, condition]) => ({
      cause: `assertion failed: ${condition}`,
      frames: [{ function: name, file, line: Number(line) }],
    }),
  },
  {
    header:
      /^(?:(?:free|malloc|realloc|munmap_chunk|malloc_consolidate)\(\): .+|double free or corruption \(.*\)|corrupted (?:size vs\. prev_size|double-linked list).*)$/,
    read: ([what]) => ({ cause: `glibc: ${what}`, frames: [] }),
  },
  {
    header: /\*\*\* ((?:stack smashing|buffer overflow) detected) \*\*\*/,
    read: ([, what]) => ({ cause: `glibc: ${what}`, frames: [] }),
  },
  {
    header:
      /terminate called after throwing an instance of '(.*)'$|terminating (?:with|due to) uncaught exception of type (.*)/,
    read: ([, gnuType, llvmType], [next = '']) => ({
      cause: `uncaught C++ exception: ${[gnuType ?? llvmType, /^ +what\(\): +(.*)/.exec(next)?.[1]].filter(Boolean).join(': ')}`,
      frames: [],
    }),
  },
  {
    header: /^thread '[^']*'(?: \(\d+\))? panicked at (?:'(.*)', )?([^']+):(\d+):\d+:?$/,
    read: ([, oldMessage, file, line], following) => ({
      cause: `Rust panic: ${oldMessage ?? following[0] ?? ''}`,
      frames: withFunction({ file, line: Number(line) }, rustFrames(following)),
    }),
  },
];

/** `#0 0x4f5a in main /src/a.c:5:3`, or ThreadSanitizer's `#0 main /src/a.c:5 (a.out+0x12)`. */
function sanitizerFrames(lines: readonly string[]): Frame[] {
  const end = lines.findIndex((line) => /^SUMMARY: |: runtime error: /.test(line));
  return lines.slice(0, end < 0 ? undefined : end).flatMap((line) => {
    const rest = /^\s*#\d+ (?:0x[\da-f]+ +(?:in )?)?(.*)/.exec(line)?.[1];
    if (rest === undefined) return [];
    const located = rest.replace(/ \(BuildId: \w+\)$/, '').replace(/ ?\([^()]*\+0x[\da-f]+\)$/, '');
    // Both a C++ name and a path may hold spaces; an absolute path shows where the name ends.
    const [, name, file, number] =
      /^(.*?) (\/.*?):(\d+)(?::\d+)?$/.exec(located) ??
      /^(.*) (\S+?):(\d+)(?::\d+)?$/.exec(located) ??
      [];
    return file ? { function: name, file, line: Number(number) } : { function: located };
  });
}

/** `==12==    at 0x109156: main (a.c:5)`, up to the empty line that ends the error. */
function valgrindFrames(lines: readonly string[]): Frame[] {
  const end = lines.findIndex((line) => /^==\d+== *$/.test(line));
  return lines.slice(0, end < 0 ? undefined : end).flatMap((line) => {
    const [, name, file, number] =
      /^==\d+== +(?:at|by) 0x\w+: (.*) \(([^()]+):(\d+)\)$/.exec(line) ?? [];
    return file ? { function: name, file, line: Number(number) } : [];
  });
}

/** Under RUST_BACKTRACE each frame takes two lines: `2: name`, then `at ./a.rs:5:9`. */
function rustFrames(lines: readonly string[]): Frame[] {
  return lines.flatMap((line, index) => {
    const [, file, number] = /^ +at (.+):(\d+):\d+$/.exec(line) ?? [];
    const name = /^ *\d+: +(?:0x\w+ - )?(.*)/.exec(lines[index - 1] ?? '')?.[1];
    return file ? { function: name, file, line: Number(number) } : [];
  });
}

/** The header names the place but not the function, which the stack may know. */
function withFunction(place: Frame, stack: readonly Frame[]): Frame[] {
  const baseName = place.file?.split('/').at(-1) ?? '';
  const same = stack.find(({ file, line }) => line === place.line && file?.endsWith(baseName));
  return [same ?? place, ...stack];
}
