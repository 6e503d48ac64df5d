import fc from 'fast-check';
import { expect, test } from 'vitest';
import { judgeTranscript } from '../../src/judge/transcript.js';
import { MarkReader } from '../../src/run/session/marks.js';
import { lintCram } from '../../src/suite/cram/lint.js';
import { parsingCram } from '../../src/suite/cram/parse.js';
import { kindOf } from '../../src/suite/cram/recognise.js';
import { expectedLineFor } from '../../src/suite/cram/rewrite.js';
import { decodeBytes } from '../../src/text/bytes.js';
import { finish } from '../../src/text/work.js';
import { anyOutput, textOf } from '../support/arbitraries.js';

const SETTINGS = { shell: 'sh', shellArguments: [], preservesEnvironment: false, indent: 2 };
const parseCram = (text, settings) => finish(parsingCram(text, settings));
// prettier-ignore
const PIECES = [
  '\n', '\n  ', '\n  ', '\n  $ ', '\n  $ ', '\n  > ', '\r\n', '\r', ' ', '\t', '\0', 'a', 'é', '$?', '#',
  ' (re)', ' (glob)', ' (esc)', ' (no-eol)', ' (?)', '"', '<<E', '[1]', '[0]', '[256]', '[', ']', '(', ')', '(?P<', '(?i)',
  '\\', '\\x', '\\1', '*', '?', '+', '|', '{,2}', 'use strict;',
];

test('fuzz: any text parses as cram and is judged, or has errors on its own lines', () => {
  fc.assert(
    fc.property(fc.constantFrom('', '  $ a'), textOf(PIECES, 40), (start, rest) => {
      const text = start + rest;
      const parsed = parseCram(text, SETTINGS);
      const lines = text.split(text.includes('\n') ? '\n' : '\r');
      const { blocks = [] } = parsed.kind === 'parsed' ? parsed.suite.session : {};
      const problems =
        parsed.kind === 'invalid'
          ? parsed.errors
          : lintCram(parsed.suite, parsed.suite.session, lines);
      const numbers = [...problems, ...blocks].map(({ line }) => line);
      expect(numbers.filter((line) => !(line >= 1 && line <= lines.length))).toEqual([]);
      expect(blocks.length === 0 || ['cram', 'perl'].includes(kindOf(text))).toBe(true);
      for (const block of blocks.filter(({ settings }) => !settings.ending)) {
        expect(judgeTranscript(block, { output: 'a\n', code: 7, trailing: '' })).not.toEqual([]);
      }
    }),
  );
});

test('fuzz: the line that an update writes matches its output, and no longer one', () => {
  const blockOf = (text: string) => parseCram(text, SETTINGS).suite.session.blocks;
  fc.assert(
    fc.property(anyOutput, fc.constantFrom('ascii', 'utf8', 'any'), (bytes, plainText) => {
      const output = `${decodeBytes(bytes).replaceAll('\r', '')}\n`;
      const obtained = output.split('\n').slice(0, -1);
      const written = obtained.map((line) => `  ${expectedLineFor(line, plainText)}`);
      const blocks = blockOf(['  $ a', ...written, ''].join('\n'));
      expect(blocks.map(({ text }) => text)).toEqual(['a']);
      expect(judgeTranscript(blocks[0], { output, code: 0, trailing: '' })).toEqual([]);
      expect(
        judgeTranscript(blocks[0], { output: `x${output}`, code: 0, trailing: '' }),
      ).toHaveLength(1);
    }),
  );
});

test('fuzz: marks are found wherever the pipe cuts them', () => {
  const outputs = fc.array(textOf(['@', '@sal', '\n', 'a b'], 5), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(outputs, fc.integer({ min: 1, max: 20 }), (texts, size) => {
      const bytes = Buffer.from(
        texts.map((text, index) => (index ? `@salt- ${index} 0 1\n` : '') + text).join(''),
      );
      const found: Buffer[][] = [[]];
      const reader = new MarkReader('@salt-', {
        onOutput: (chunk) => found.at(-1).push(Buffer.from(chunk)),
        onMark: ({ index }) => (found[index] = []),
      });
      for (let at = 0; at < bytes.length; at += size) reader.read(bytes.subarray(at, at + size));
      reader.flush();
      expect(found.map((chunks) => Buffer.concat(chunks).toString())).toEqual(texts);
    }),
  );
});
