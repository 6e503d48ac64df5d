// Node's uncaught exceptions. Their last line tells them from an error that was only logged.
import type { Frame } from '../frame.js';
import { firstRun, lineIs, type CrashReader, returns } from './reader.js';

const FRAME = /^ {4}at /;

export const NODE: CrashReader = {
  name: 'JavaScript exception',
  kind: 'exception',
  mark: /^Node\.js v\d+\.\d+\.\d+/,
  read({ before, after }) {
    // It starts with the place of the throw, that line's text, and a caret.
    const start = before.findLastIndex(
      (line, index) =>
        /:\d+$/.test(line) && !/^ +at /.test(line) && /^[\s^…]*$/.test(before[index + 2] ?? 'none'),
    );
    if (start < 0) return undefined;
    const [place = '', quoted = '', , ...rest] = before.slice(start);
    const cause = rest.find((line) => line.trim() !== '') ?? this.name;
    const stack = firstRun(rest, FRAME).map(nodeFrame);
    const [, file = '', number] = /^(.*):(\d+)$/.exec(place) ?? [];
    const line = Number(number);
    const thrown = { file: pathOf(file), line, fits: lineIs(line, quoted), mayFollowPrompt: true };
    return {
      cause,
      // The stack of a syntax error is that of the loader.
      frames: cause.startsWith('SyntaxError') ? [thrown, ...stack] : [...stack, thrown],
      explains: returns(after, 1, 7),
      faultKind: cause.includes('Maximum call stack size') ? 'stackOverflow' : undefined,
    };
  },
};

/** `at name (/src/a.js:2:9)`, or `at /src/a.js:2:9`. */
export function nodeFrame(text: string): Frame {
  const [, name, file, line] =
    /^ +at (?:async )?(?:(.+?) \()?([^()]*(?:\([^()]*\)[^()]*)*):(\d+):\d+\)?(?: \{)?$/.exec(
      text,
    ) ?? [];
  if (file === undefined) return { function: text.replace(FRAME, '') };
  // A relative name is one of Node's own, or one that a program made up.
  return { function: name, file: pathOf(file), line: Number(line), fits: () => false };
}

function pathOf(file: string): string {
  const [, url] = /file:\/\/(?:\/(?=[A-Za-z]:))?(.*)/.exec(file) ?? [];
  try {
    return url === undefined ? file : decodeURIComponent(url);
  } catch {
    return file;
  }
}
