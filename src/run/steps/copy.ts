// `! copy`: fixtures that a suite's commands may change without harm to the originals.
import fs from 'node:fs';
import path from 'node:path';
import { statOf } from '../../files/stat.js';
import { expandWord } from '../../suite/expand.js';
import type { Word } from '../../suite/words.js';
import { reasonOf } from '../../text/errors.js';
import { type Scope, variablesOf } from '../scope.js';
import type { SuiteContext } from '../suite-context.js';
import { type Item, sparingOwnFiles } from './copy-guard.js';

interface Walk {
  /** What was named, as a real path. */
  readonly top: string;
  /** The real folders that we are inside. */
  readonly open: readonly string[];
  readonly used?: SuiteContext['used'];
}

const OWNER_WRITES = 0o200;

export async function copyFixtures(
  words: readonly Word[],
  scope: Scope,
  suite: SuiteContext,
): Promise<void> {
  for (const word of words) {
    const names = expandWord(word, variablesOf(scope)).filter((name) => name !== '');
    if (names.length === 0) throw new Error('a path of "! copy" is empty; is a variable unset?');
    for (const name of names) {
      const source = path.resolve(suite.entry.folder, name);
      suite.used?.add(source);
      try {
        const top = fs.realpathSync(source);
        const target = path.join(fs.realpathSync(scope.cwd), path.basename(source));
        const place = path.join(fs.realpathSync(path.dirname(source)), path.basename(source));
        if ([top, place].some((each) => isInside(target, each) || isInside(each, target))) {
          throw new Error('the copy would land on the original; put "! tmpdir" first');
        }
        const items = [...itemsOf(top, target, { top, open: [], used: suite.used })];
        const isScratch = scope.temporary !== undefined && isInside(target, scope.temporary);
        (isScratch ? items : await sparingOwnFiles(items, suite.entry)).forEach(make);
      } catch (error) {
        throw new Error(`cannot copy ${name}: ${reasonOf(error)}`, { cause: error });
      }
    }
  }
}

/** A folder comes before what it holds. `isFresh` says that the target's folder is yet to be made. */
function* itemsOf(source: string, target: string, walk: Walk, isFresh = false): Generator<Item> {
  const existing = isFresh ? undefined : fs.lstatSync(target, { throwIfNoEntry: false });
  const stats = statOf(source);
  const item = { source, target, replaces: existing?.isDirectory() ? undefined : existing };
  if (stats === undefined || staysInside(source, walk.top)) return yield item;
  walk.used?.add(source);
  if (!stats.isFile() && !stats.isDirectory()) {
    throw new Error(`${source} is neither a file nor a folder`);
  }
  yield { ...item, stats };
  if (stats.isFile()) return;
  const folder = fs.realpathSync(source);
  if (walk.open.includes(folder) || isInside(target, folder)) {
    throw new Error(`the link ${source} leads back to what is being copied`);
  }
  const inner = { ...walk, open: [...walk.open, folder] };
  for (const name of fs.readdirSync(source)) {
    const [from, to] = [path.join(source, name), path.join(target, name)];
    yield* itemsOf(from, to, inner, !existing?.isDirectory());
  }
}

function make({ source, target, stats, replaces }: Item): void {
  // Writing through a link, hard or soft, would change another file.
  if (replaces) fs.unlinkSync(target);
  if (stats === undefined) fs.symlinkSync(fs.readlinkSync(source), target);
  else if (stats.isDirectory()) fs.mkdirSync(target, { recursive: true });
  else {
    fs.copyFileSync(source, target);
    fs.chmodSync(target, (stats.mode & 0o777) | OWNER_WRITES);
  }
}

/** Any other link would lead to an original, so the copy gets what it points at. */
function staysInside(file: string, top: string): boolean {
  if (!fs.lstatSync(file).isSymbolicLink()) return false;
  const text = fs.readlinkSync(file);
  return (
    !path.isAbsolute(text) &&
    isInside(path.resolve(path.dirname(file), text), top) &&
    isInside(fs.realpathSync(file), top)
  );
}

function isInside(file: string, folder: string): boolean {
  return file === folder || file.startsWith(path.join(folder, path.sep));
}
