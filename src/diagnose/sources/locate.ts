// Resolves the file name of a frame to one of the user’s files. When in doubt it gives no file,
// because a wrong line is worse than none.
import fs from 'node:fs';
import path from 'node:path';
import { realPathOf, statOf, systemPath } from '../../files/stat.js';
import { decodeBytes } from '../../text/bytes.js';
import type { Frame } from '../frame.js';
import { encloses, enclosesInFortran } from './functions.js';
import type { OwnFiles } from './own-files.js';

export interface Located {
  readonly frame: Frame;
  /** Absolute. */
  readonly path: string;
  readonly source: readonly string[];
  /** The frame is the user's, but another of their files fits it as well. */
  readonly isAmbiguous: boolean;
}

export interface SearchScope {
  readonly own: OwnFiles;
  readonly cwd: string;
  /** Where else a relative name may start from, the likeliest first. */
  readonly folders: readonly string[];
  /** The command's arguments. A relative name that is among them starts from `cwd`. */
  readonly words?: readonly string[];
}

const MAX_SOURCE_BYTES = 16 * 1024 * 1024;
const MAX_PROMPT_CUTS = 300;
const FORTRAN_FILE = /\.(?:f\d*|for|ftn|fpp)$/i;
const SYSTEM_SOURCE = /^\/(?:usr\/(?:include|lib|local\/(?:include|lib|go)|share)|rustc)\//;
// Projects often commit a copy of their test framework. Its caller is then the one to blame.
const FRAMEWORK_SOURCE =
  /\/(?:doctest\.h|catch\.hpp|catch_amalgamated\.[ch]pp|[Uu]nity\/(?:src\/)?unity\.c|cmocka\.c|(?:src|g(?:test|mock)(?:\/internal)?)\/g(?:test|mock)[\w-]*\.(?:cc|h)|catch2\/(?:\w+\/)*catch_\w+\.[ch]pp)$/;

/** One answer for each frame. */
export async function locateFrames(
  frames: readonly Frame[],
  where: SearchScope,
): Promise<(Located | undefined)[]> {
  const candidates = frames.map((frame) => possibleNames(frame, where.cwd));
  const files = await where.own.named(candidates.flat().map((file) => path.basename(file)));
  const sources = new Map<string, readonly string[]>();
  const read = (file: string): readonly string[] =>
    sources.get(file) ?? sources.set(file, readSource(file)).get(file) ?? [];

  const located = frames.map((frame, index): Located | undefined => {
    for (const name of candidates[index] ?? []) {
      const [file, ...others] = ownFilesFor(name, frame, files, where, read).filter(
        (each) => !FRAMEWORK_SOURCE.test(each) && (frame.line ?? 0) <= read(each).length,
      );
      if (file) return { frame, path: file, source: read(file), isAmbiguous: others.length > 0 };
    }
    return undefined;
  });
  // Two files of one name may each have a static function of one name. Its caller tells them apart.
  for (let index = frames.length - 2; index >= 0; index--) {
    const [callee, caller] = [frames[index], frames[index + 1]];
    const isShared = callee?.file === caller?.file && !path.isAbsolute(callee?.file ?? '');
    const isCalledFromAnother =
      isShared && !callee?.fits && !callee?.isFromCwd && !located[index + 1];
    if (isCalledFromAnother && /^\w+$/.test(caller?.function ?? '')) located[index] = undefined;
  }
  return located;
}

/**
 * The names that a frame may mean, the longest first. A prompt with no newline can run into the
 * name, as in "Enter: main.rb", so its start may be dropped, but never a whole folder of it.
 */
function possibleNames({ file, line, mayFollowPrompt }: Frame, cwd: string): string[] {
  if (!file || line === undefined) return [];
  const cuts = mayFollowPrompt ? Array.from(file, (_, index) => index).slice(-MAX_PROMPT_CUTS) : [];
  const names = [0, ...cuts]
    .filter((cut) => !/[\w.]\/\S*$|^\/\S*$/.test(file.slice(0, cut)))
    .map((cut) => file.slice(cut));
  const existing = names.find((name) => statOf(path.resolve(cwd, name))?.isFile());
  if (existing) return [path.isAbsolute(existing) ? realPathOf(existing) : existing];
  return names.filter(
    (name) => name.startsWith('../') || !/[\w./-](?<!\.{3})$/.test(file.slice(0, -name.length)),
  );
}

function ownFilesFor(
  name: string,
  frame: Frame,
  files: readonly string[],
  { own, cwd, folders, words }: SearchScope,
  read: (file: string) => readonly string[],
): string[] {
  const sameName = [...new Set(files)].filter(
    (file) => path.basename(file) === path.basename(name),
  );
  if (sameName.length === 0) return [];
  const isAbsolute = path.isAbsolute(name);
  const tail = path.normalize(name).replace(/^(\.\.[/\\])+/, '');
  const similar = sameName.filter((file) =>
    isAbsolute ? tail.endsWith(file.slice(own.top.length)) : file.endsWith(path.sep + tail),
  );
  // A script may have changed folder, to one with another file of that name.
  const isNamed =
    words?.some((word) => path.resolve(cwd, word) === path.resolve(cwd, name)) ?? true;
  const isSure = isAbsolute || (frame.isFromCwd && (isNamed || similar.length <= 1));
  const exact = isSure && realFile(path.resolve(cwd, name));
  if (exact) {
    if (sameName.includes(exact)) return [exact];
    // The file may be a copy of the user's, made by a build or by `! copy`.
    const text = read(exact).join('\n');
    return sameName.filter((file) => read(file).join('\n') === text);
  }
  if (SYSTEM_SOURCE.test(name)) return [];

  // The compiler ran in another folder, or on another machine.
  const fitting = similar.filter(
    (file) =>
      frame.fits?.(read(file)) ??
      (FORTRAN_FILE.test(file) ? enclosesInFortran : encloses)(
        read(file),
        frame.function ?? '',
        frame.line ?? 0,
      ),
  );
  const near = frame.isFromCwd
    ? []
    : [cwd, ...folders].map((folder) => realFile(path.resolve(folder, name)));
  const nearby = fitting.filter((file) => near.includes(file));
  return nearby.length === 1 ? nearby : fitting;
}

function realFile(file: string): string | undefined {
  return statOf(file)?.isFile() ? realPathOf(file) : undefined;
}

export function readSource(file: string): string[] {
  try {
    if ((statOf(file)?.size ?? 0) > MAX_SOURCE_BYTES) return [];
    return decodeBytes(fs.readFileSync(systemPath(file))).split(/\r?\n/);
  } catch {
    return [];
  }
}
