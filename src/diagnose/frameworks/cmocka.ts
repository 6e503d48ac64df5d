// cmocka, with its standard output or TAP.
import { signalByNumber } from '../../process/signals.js';
import { type CaseFailure, type Framework, linesAfter, macroFrames, oneLine } from './framework.js';

const RUN = /\[ RUN {6}\] (.*)|^not ok \d+ - (.*)/;
const FAILED = /\[ {2}FAILED {2}\] (\S+)$/;
const PLACE = /(?:\[ {3}LINE {3}\] --- |^# )(.+):(\d+): error: Failure!/;
const SIGNAL = /Test failed with exception: .*\((\d+)\)/;
const ERROR = /\[ {2}ERROR {3}\] --- (.+)/;
// fail_msg prints its text by itself, before the rest.
const MESSAGE_START =
  /\[ {2}ERROR {3}\] --- (?!\[ {3}LINE)|^ERROR: |^Could not run test: |^# (?=\S)/;
const MAX_MESSAGE_LINES = 30;

export const CMOCKA: Framework = {
  name: 'cmocka',
  mark: /: error: Failure!|\[ {2}ERROR {3}\] --- |Test failed with exception: /,
  coreSwitch: { CMOCKA_TEST_ABORT: '1' },
  *read(lines) {
    let [running, start]: [string | undefined, number] = [undefined, 0];
    for (const [index, line] of lines.entries()) {
      const [, started, inTap] = RUN.exec(line) ?? [];
      if (started ?? inTap) [running, start] = [started ?? inTap, index];
      if (!PLACE.test(line) && !SIGNAL.test(line)) {
        if (ERROR.test(line)) yield* ownErrorAt(lines, index);
        continue;
      }
      // Its progress goes to stdout and its errors to stderr, so the name after the error is the surer.
      const name = FAILED.exec(lines[index + 1] ?? '')?.[1] ?? running;
      const own = lines.slice(Math.max(start, index - MAX_MESSAGE_LINES), index + 1);
      yield { case: name, outputLine: index, ...failureOf(own, name) };
      start = index + 1;
    }
  },
};

function failureOf(lines: readonly string[], name?: string): Omit<CaseFailure, 'outputLine'> {
  const last = lines.at(-1) ?? '';
  const [, file, line] = PLACE.exec(last) ?? [];
  if (file === undefined) {
    const signal = signalByNumber(Number(SIGNAL.exec(last)?.[1])).name;
    return { kind: 'signal', signal, message: signal, functions: name ? [name] : [] };
  }
  const first = lines.slice(0, -1).findLastIndex((text) => MESSAGE_START.test(text));
  const details =
    first < 0 ? [] : lines.slice(first, -1).map((text) => text.split(MESSAGE_START).at(-1) ?? '');
  // It prints integers in hexadecimal, and does not say which side is the expected one.
  const message = oneLine(details).replace(
    /^(0x[\da-f]+|0) != (0x[\da-f]+|0)$/,
    (text, left: string, right: string) =>
      `${BigInt.asIntN(64, BigInt(left))} != ${BigInt.asIntN(64, BigInt(right))} (${text})`,
  );
  return {
    kind: 'assertion',
    message,
    details,
    frames: macroFrames(file, line, name),
  };
}

/** An error of cmocka's own, as when a mock has no value to return, has no LINE after it. */
function ownErrorAt(lines: readonly string[], outputLine: number): CaseFailure[] {
  const rest = linesAfter(lines, outputLine, /\[ +[A-Z]+ +\] /);
  const name = FAILED.exec(lines[outputLine + rest.length + 1] ?? '')?.[1];
  if (name === undefined) return [];
  const details = [ERROR.exec(lines[outputLine] ?? '')?.[1] ?? '', ...rest];
  const [, file, line] = /^(.+):(\d+): error: /m.exec(details.join('\n')) ?? [];
  const frames = file ? macroFrames(file, line, name) : [];
  return [
    { kind: 'assertion', case: name, message: oneLine(details), details, outputLine, frames },
  ];
}
