// Chooses the format of a suite, and parses it. `--format` decides first. A file named .t goes by its
// content. Any other file runs as a tesh suite if it is a valid one, and by its name if it is not.
import type { RunOptions } from '../options/run-options.js';
import { lookUp } from '../process/environment.js';
import { kindOf, readsAsCram } from '../suite/cram/recognise.js';
import { expandValue } from '../suite/expand.js';
import { DOT_T, type FormatName, formatOfName } from '../suite/formats.js';
import type { ParseResult, Problem } from '../suite/suite.js';
import { decodeFile } from '../text/encoding.js';
import type { LookUp } from '../text/pattern.js';
import { finishInTurns } from '../text/work.js';
import type { Entry } from './entry.js';
import { parsingSuite } from './parse-suite.js';
import type { Including } from './read-include.js';

export interface Source extends Pick<Entry, 'folder' | 'settings'>, Pick<Including, 'onSought'> {
  readonly content: string | Uint8Array;
  /** Absolute; none for standard input. */
  readonly file: string | undefined;
}

const PARSERS: Readonly<Record<FormatName, (source: Source) => Promise<ParseResult>>> = {
  tesh: parseTesh,
  cram: async (source) =>
    (await import('./cram/parse-file.js')).parseCramFile(textOf(source), source),
  markdown: async (source) =>
    (await import('./markdown/load-page.js')).loadPage(textOf(source), source, (content) =>
      parseTesh({ ...source, content }),
    ),
};

const CRAM_ADVICE = 'the file reads as cram, and "--format cram" runs it as such';
const ALSO_TESH: Problem = {
  line: 1,
  column: 1,
  message: 'this file is a valid tesh suite, and runs as one; "--format cram" runs it as cram',
  source: '',
};

export async function parseSource(source: Source): Promise<ParseResult> {
  const { file = '', settings } = source;
  const { format } = settings.options;
  if (format) return PARSERS[format](source);
  if (file.endsWith(DOT_T)) return PARSERS[mayBeCram(textOf(source)) ? 'cram' : 'tesh'](source);

  if (formatOfName(file) === 'markdown' && isClearlyPage(textOf(source))) {
    return PARSERS[guessFormat(file, textOf(source), settings.options)](source);
  }

  const asTesh = await parseTesh(source);
  if (asTesh.kind === 'parsed') {
    const { suite } = asTesh;
    return formatOfName(file) === 'cram' && readsAsCram(textOf(source))
      ? { ...asTesh, suite: { ...suite, warnings: [ALSO_TESH, ...suite.warnings] } }
      : asTesh;
  }
  const text = textOf(source);
  const guess = guessFormat(file, text, settings.options);
  if (guess !== 'tesh') return PARSERS[guess](source);
  const [first, ...others] = asTesh.errors;
  return first && readsAsCram(text)
    ? { ...asTesh, errors: [{ ...first, message: `${first.message}; ${CRAM_ADVICE}` }, ...others] }
    : asTesh;
}

/** For a file that is no valid tesh suite. */
function guessFormat(file: string, text: string, options: RunOptions): FormatName {
  switch (formatOfName(file)) {
    case 'tesh':
      return 'tesh';
    case 'cram':
      return mayBeCram(text) ? 'cram' : 'tesh';
    case 'markdown':
      return isIndentAsked(text, options) && kindOf(text) === 'cram' ? 'cram' : 'markdown';
    case undefined:
      return file !== '' && readsAsCram(text) ? 'cram' : 'tesh';
  }
}

/**
 * Some pages are valid tesh suites by chance, and their commands must not run. To tesh, `~~~console`
 * is a pattern, and a heading with an indented `$ make install` is a comment and a command.
 */
function isClearlyPage(text: string): boolean {
  const hasTeshLine = /^(?:[$&]|!(?!\[)|[ \t]+[&<>!~])/m.test(text);
  return !hasTeshLine || /^[ \t]*~~~/m.test(text);
}

function mayBeCram(text: string): boolean {
  return ['cram', 'prose'].includes(kindOf(text));
}

/** An indent in .teshrc is there for the project's cram files, and not for a page with examples. */
function isIndentAsked(text: string, { cram, teshrc }: RunOptions): boolean {
  if (cram?.indent === undefined) return false;
  const isFromTeshrc = typeof teshrc === 'object' && teshrc.options.cram?.indent === cram.indent;
  return !(isFromTeshrc && /(?:```|~~~) *(?:tesh|console|trycmd)\b/i.test(text));
}

function parseTesh({ content, file, folder, settings, onSought }: Source): Promise<ParseResult> {
  const inherited: LookUp = (name) =>
    name === 'TESH_SUITE_DIR' ? folder : lookUp(settings.env, name);
  const lookUpGiven: LookUp = (name) => {
    const written = settings.assignments.findLast((each) => each.name === name)?.value;
    return written === undefined ? inherited(name) : expandValue(written, inherited);
  };
  const { compat } = settings.options;
  return finishInTurns(
    parsingSuite(content, { compat, file, folder, lookUp: lookUpGiven, onSought }),
  );
}

function textOf({ content }: Source): string {
  return typeof content === 'string' ? content : decodeFile(content).text;
}
