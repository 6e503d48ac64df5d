// Picks the frame of a stack that is in the user’s source, and words it for a failure’s notes.
import path from 'node:path';
import { displayPath } from '../../files/paths.js';
import type { CrashSite, Finding } from '../../result/result.js';
import { shorten } from '../../text/visible.js';
import { isSystemModule } from '../elf.js';
import type { Frame, FaultKind } from '../frame.js';
import type { EndedCommand } from '../ended-command.js';
import { plainName } from '../sources/functions.js';
import { type Located, locateFrames } from '../sources/locate.js';
import { findCycle, stackLines } from '../stacks/fold.js';
import { symbolize } from '../stacks/symbolize.js';
import { RunCache } from './run-cache.js';

const STACK_LINES = 16;
const MAX_WORDS = 20;
const MAX_NAME_LENGTH = 200;
const MAX_SOURCE_LENGTH = 160;
const FAULT_TEXTS: Partial<Record<FaultKind, string>> = {
  nullPointer: 'null pointer dereference',
  stackOverflow: 'stack overflow',
};

export async function locate(
  frames: readonly Frame[],
  { run, cwd, folders, words }: EndedCommand,
): Promise<(Located | undefined)[]> {
  if (!frames.some(({ file }) => file)) return [];
  const own = await RunCache.of(run).ownFiles(folders[0]);
  // An argument may be the program that a wrapper runs, or a class path.
  const named = (words ?? [])
    .slice(0, MAX_WORDS)
    .flatMap((word) => [word, path.dirname(word)])
    .map((word) => path.resolve(cwd, word));
  return locateFrames(frames, {
    own,
    cwd,
    words,
    folders: [...new Set([...folders, ...named, run.root])],
  });
}

/** The innermost frame in a file of the user's. For a stack overflow, it is the call that repeats. */
export async function findSite(
  frames: readonly Frame[],
  command: EndedCommand,
  faultKind?: FaultKind,
): Promise<Located | undefined> {
  const located = await locate(frames, command);
  const cycle = faultKind === 'stackOverflow' ? findCycle(frames) : undefined;
  const site = located.slice(cycle?.start).find(Boolean) ?? located.find(Boolean);
  return site?.frame.line && !site.isAmbiguous ? site : undefined;
}

export function crashSite(
  { frame, path: file, source }: Located,
  cause: string,
  command: EndedCommand,
): CrashSite {
  const { secrets, run, isHidden } = command;
  const line = frame.line ?? 0;
  // A program could print a hidden input as a function's name, so keep only a name in its source.
  const word = isHidden ? plainName(frame.function ?? '') : undefined;
  const name = isHidden
    ? source
        .join('\n')
        .match(/\w+/g)
        ?.find((each) => each === word)
    : frame.function;
  return {
    cause,
    file: displayPath(run.root, file),
    line,
    function: name && shorten(secrets.redact(name), MAX_NAME_LENGTH),
    // A report could name a hidden test's own files.
    source: isHidden
      ? undefined
      : shorten(
          secrets
            .redact(source[line - 1] ?? '')
            .trim()
            .replaceAll('\t', ' '),
          MAX_SOURCE_LENGTH,
        ),
  };
}

export async function functionsOf(
  frames: readonly Frame[],
  { run }: EndedCommand,
): Promise<string[]> {
  return (await symbolize(frames, run.signal)).flatMap((frame) => frame.function ?? []);
}

export function findingAt(kind: Finding['kind'], message: string, site?: CrashSite): Finding {
  if (site === undefined) return { kind, message };
  const { file, line, function: name, source } = site;
  return { kind, message, file, line, function: name, source };
}

/** A failed `assert` ends its program with a signal too, but is not called a crash. */
export function verbOfDeath(kind?: Finding['kind']): string {
  return kind === 'assertion' ? 'aborted' : 'crashed';
}

export function siteText(verb: string, site: CrashSite): string {
  return `${verb}${site.function ? ` in ${site.function}` : ''} at ${site.file}:${site.line}`;
}

export function sourceText({ line, source }: CrashSite): string[] {
  return source ? [`${line} | ${source}`] : [];
}

export function faultKindText(faultKind: FaultKind | undefined): string[] {
  const text = faultKind && FAULT_TEXTS[faultKind];
  return text ? [text] : [];
}

export async function guessNote({ run, folders }: EndedCommand): Promise<string[]> {
  const { isFromGit } = await RunCache.of(run).ownFiles(folders[0]);
  return isFromGit ? [] : ['this line is a guess: git could not say which files are the project’s'];
}

export function describeStack(frames: readonly Frame[], { run }: EndedCommand): string[] {
  const shown = (file: string): string =>
    file.startsWith(run.root + path.sep) ? displayPath(run.root, file) : file;
  const describe = ({
    function: name = '??',
    file,
    line,
    module,
    isSignalFrame,
  }: Frame): string => {
    if (isSignalFrame) return '<signal handler called>';
    if (file) return `${name} at ${shown(file)}${line ? `:${line}` : ''}`;
    return module ? `${name} in ${path.basename(module.path)}` : name;
  };
  return stackLines(frames, describe, STACK_LINES);
}

/** Why a stack gave no line. */
export function missingLineHint(frames: readonly Frame[]): string {
  if (frames.some(({ line }) => line === 0)) {
    return 'the optimiser left no line for this code; build with -O0 or -Og';
  }
  const none = 'no frame of the stack is in a file of this repository';
  const built = frames.filter(({ module }) => module === undefined || !isSystemModule(module.path));
  if (built.length === 0) return none;
  // Where no module is known, a relative name is likely libc's.
  return built.some(({ module, file }) => (module ? file : file?.startsWith('/')))
    ? `${none}; those that git ignores do not count`
    : `${none}; build with -g to add debug information`;
}
