// Unity, the C framework of ThrowTheSwitch.
import path from 'node:path';
import type { Frame } from '../frame.js';
import { encloses } from '../sources/functions.js';
import type { Located } from '../sources/locate.js';
import {
  expectedAndWas,
  type FindFrame,
  type Framework,
  matchingLines,
  statementAt,
} from './framework.js';

// The fixture add-on names a case TEST(group, name), and may print that before the file too.
const FAIL = /^(.+?):(\d+):(\w+|TEST\(\w+, \w+\)):FAIL(?:: ?(.*))?$/;
const MAX_HELPERS = 200;

export const UNITY: Framework = {
  name: 'Unity',
  mark: /:FAIL\b/,
  *read(lines) {
    for (const [outputLine, [, file = '', line, name = '', text = '']] of matchingLines(
      lines,
      FAIL,
    )) {
      const [, expected, obtained] = /^Expected (.+?) Was (.+)/.exec(text) ?? [];
      yield {
        kind: 'assertion',
        case: name,
        message: expected && obtained ? expectedAndWas(expected, obtained) : text,
        outputLine,
        frames: [{ file, line: Number(line) }],
        locate: (find) => locate(file, Number(line), /(\w+)\)?$/.exec(name)?.[1] ?? '', find),
      };
    }
  },
};

/**
 * Unity prints the test's file with the assertion's line, even if the assertion is in a helper in
 * another file. So we try that line in the test's file and in the files that it includes, and take
 * it only if exactly one has an assertion there that the test can reach.
 */
async function locate(
  file: string,
  line: number,
  test: string,
  find: FindFrame,
): Promise<Located | undefined> {
  const mentionsTest = (source: readonly string[]): boolean =>
    source.some((text) => text.includes(test));
  const own = await find([{ file, line: 1, fits: mentionsTest, mayFollowPrompt: true }]);
  if (own === undefined) return undefined;
  const called = calledBy(test, own.source);
  const fits = (source: readonly string[]): boolean =>
    /\b[A-Z][A-Z\d_]{3,} *\(/.test(statementAt(source, line)) &&
    called.some((name) => encloses(source, name, line) || isFixture(source, name, line));
  const frames = includedBy(own.source).map((name): Frame => ({ file: name, line, fits }));
  const found = fits(own.source) ? [{ ...own, frame: { line } }] : [];
  const others = await Promise.all(frames.map((frame) => find([frame])));
  const all = [...found, ...others.flatMap((each) => each ?? [])];
  return new Set(all.map((each) => each.path)).size === 1 ? all[0] : undefined;
}

/** The test, its set-up, and the functions that they call, directly or through others of the file. */
function calledBy(test: string, source: readonly string[]): string[] {
  const names = new Set([test, 'setUp', 'tearDown']);
  for (const name of names) {
    const definition = new RegExp(`^\\w.*\\b${name}\\b[^;]*(?:\\{.*)?$`);
    const start = source.findIndex((text) => definition.test(text));
    for (let at = start; at >= 0 && at < source.length && names.size < MAX_HELPERS; at++) {
      const text = source[at] ?? '';
      for (const [callee] of text.matchAll(/\b[a-z_]\w*(?= *\()/gi)) {
        if (!/^(?:[A-Z\d_]+|if|for|while|switch)$/.test(callee)) names.add(callee);
      }
      if (text.startsWith('}') || (at === start && /\}\s*$/.test(text))) break;
    }
  }
  return [...names];
}

/** Whether the nearest function above `line` is `TEST(group, name)`. */
function isFixture(source: readonly string[], name: string, line: number): boolean {
  const heading = source.slice(0, line).findLast((text) => /^\w.*\(/.test(text)) ?? '';
  return new RegExp(`^TEST *\\(\\w+, *${name}\\)`).test(heading);
}

/** Each header, and the C file of its name. */
function includedBy(source: readonly string[]): string[] {
  return source
    .flatMap((text) => /^\s*#\s*include\s*"(.+?)"/.exec(text)?.[1] ?? [])
    .filter((name) => !path.basename(name).startsWith('unity'))
    .flatMap((name) => [name, name.replace(/\.h$/, '.c')]);
}
