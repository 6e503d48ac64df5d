// Go's panics and fatal errors.
import type { Frame } from '../frame.js';
import { aborts, type CrashReader, returns, takeWhile } from './reader.js';

const GOROUTINE = /^goroutine \d+ .*\]:$/;
const HEADER = /(?:panic|fatal error): .*/;

export const GO: CrashReader = {
  name: 'Go panic',
  kind: 'exception',
  mark: HEADER,
  read({ line, after }) {
    const start = after.findIndex((each) => GOROUTINE.test(each));
    // An indented one is a panic raised while the first was under way.
    if (start < 0 || line.startsWith('\t')) return undefined;
    const frames = framesIn(takeWhile(after.slice(start + 1), (each) => each !== ''));
    const cause = HEADER.exec(line)?.[0].replace(/ \[recovered.*\]$/, '') ?? this.name;
    // Deferred functions run on top of the panic.
    const origin = frames.findLastIndex((frame) => frame.function === 'panic');
    // `go run` and `go test` return 1, and say why.
    const isPassedOn = after.some((each) => /^(?:exit status 2$|FAIL\b)/.test(each));
    return {
      cause,
      frames: frames.slice(origin + 1),
      explains: (termination) =>
        aborts(termination) || returns(after, 2, isPassedOn ? 1 : 2)(termination),
      faultKind: cause.endsWith('error: stack overflow') ? 'stackOverflow' : undefined,
    };
  },
};

/** Each frame takes two lines: `main.(*T).name(0x1)`, then a tab and `/src/a.go:5 +0x1d`. */
function framesIn(lines: readonly string[]): Frame[] {
  return lines.flatMap((text, index) => {
    const [, file, line] = /^\t(.+):(\d+)(?: .*)?$/.exec(text) ?? [];
    const name = lines[index - 1]?.replace(/\([^()]*\)$/, '');
    // Under -trimpath a file's name starts with its module's, not with a folder.
    const isTrimmed = file !== undefined && !/^(?:\/|[A-Z]:)/.test(file);
    return file ? { function: name, file: isTrimmed ? `/${file}` : file, line: Number(line) } : [];
  });
}
