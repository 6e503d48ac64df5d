// The JVM's uncaught exceptions.
import type { Frame } from '../frame.js';
import { encloses } from '../sources/functions.js';
import { firstRun, isSilent, type CrashReader, returns, takeWhile } from './reader.js';

const HEADER = /Exception in thread "([^"]*)" (.+)/;
const FRAME = /^\tat /;
const CAUSED_BY = 'Caused by: ';

export const JVM: CrashReader = {
  name: 'Java exception',
  kind: 'exception',
  mark: HEADER,
  read({ line, after }) {
    const [, thread, thrown = ''] = HEADER.exec(line) ?? [];
    const body = takeWhile(after, (each) => !HEADER.test(each));
    const starts = body.flatMap((each, index) => (each.startsWith(CAUSED_BY) ? index : []));
    const root = body[starts.at(-1) ?? -1]?.slice(CAUSED_BY.length);
    const rest = body.slice(body.findLastIndex((each) => each.startsWith('\t')) + 1);
    return {
      cause: root ? `${root}, which caused ${thrown}` : thrown,
      // The root cause first: the exceptions that wrap it only pass it on.
      frames: [0, ...starts]
        .reverse()
        .flatMap((start) => firstRun(body.slice(start), FRAME).map(frameOf)),
      // The death of another thread does not end the program.
      explains: (termination) =>
        (thread === 'main' || isSilent(rest)) && returns(after, 1)(termination),
      faultKind: (root ?? thrown).startsWith('java.lang.StackOverflowError')
        ? 'stackOverflow'
        : undefined,
    };
  },
};

/** `at java.base/java.util.List.of(List.java:4)`. A file's folder need not follow its package. */
function frameOf(text: string): Frame {
  const [, name, file, line] = /^\tat (?:[^(]*\/)?([^(]+)\((?:(.+):(\d+))?/.exec(text) ?? [];
  const packageName = name?.split('.').slice(0, -2).join('.');
  const fits = (source: readonly string[]): boolean => {
    const declared = source.map((each) => /^\s*package\s+([\w.]+)/.exec(each)?.[1]).find(Boolean);
    // Other languages, lambdas and constructors have methods that are not written down.
    const isWritten = file?.endsWith('.java') && /\.\w+$/.test(name ?? '');
    return (
      (declared ?? '') === packageName && (!isWritten || encloses(source, name ?? '', Number(line)))
    );
  };
  return { function: name, file, line: line ? Number(line) : undefined, fits };
}
