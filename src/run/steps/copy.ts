// `! copy`: fixtures that a suite's commands may change without harm to the originals.
import fs from 'node:fs';
import path from 'node:path';
import { realPathOrOwn, statOf } from '../../files/stat.js';
import { areEqual } from '../../plan/files/tracked.js';
import { pathOf } from '../../plan/load-suite.js';
import { askGit } from '../../process/git.js';
import { expandWord } from '../../suite/expand.js';
import type { Word } from '../../suite/words.js';
import { reasonOf } from '../../text/errors.js';
import { type Scope, variablesOf } from '../scope.js';
import type { SuiteContext } from '../suite-context.js';

interface Copying {
  /** What was named, as a real path. */
  readonly top: string;
  /** The real folders that we are inside. */
  readonly open: readonly string[];
  /** The files that are not to be replaced, each with what it is. */
  readonly kept: ReadonlyMap<string, string>;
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
        const kept = await ownFilesAt(target, suite);
        copy(top, target, { top, open: [], kept, used: suite.used });
      } catch (error) {
        throw new Error(`cannot copy ${name}: ${reasonOf(error)}`, { cause: error });
      }
    }
  }
}

/** Any other file there may be the copy of an earlier run, which must be made fresh. */
async function ownFilesAt(target: string, { entry }: SuiteContext): Promise<Map<string, string>> {
  if (!fs.lstatSync(target, { throwIfNoEntry: false })) return new Map();
  const folder = path.dirname(target);
  const asked = ['--literal-pathspecs', 'ls-files', '-z', '--', path.basename(target)];
  const tracked = (await askGit(folder, asked))?.split('\0').slice(0, -1) ?? [];
  const files = new Map(tracked.map((name) => [path.join(folder, name), 'which git tracks']));
  const suite = pathOf(entry);
  return suite === undefined ? files : files.set(realPathOrOwn(suite), 'which is this suite');
}

function copy(source: string, target: string, copying: Copying): void {
  const existing = fs.lstatSync(target, { throwIfNoEntry: false });
  const stats = statOf(source);
  const isLost = existing && copying.kept.has(target) && !areEqual(source, target);
  const isClash = existing?.isFile() && stats?.isDirectory();
  if (isLost || isClash) {
    const what = isClash ? 'which is no folder' : copying.kept.get(target);
    throw new Error(`it would replace ${path.basename(target)}, ${what}; put "! tmpdir" first`);
  }
  // Writing through a link, hard or soft, would change another file.
  if (existing && !existing.isDirectory()) fs.unlinkSync(target);
  if (stats === undefined || staysInside(source, copying.top)) {
    return fs.symlinkSync(fs.readlinkSync(source), target);
  }
  copying.used?.add(source);
  if (stats.isFile()) {
    fs.copyFileSync(source, target);
    return fs.chmodSync(target, (stats.mode & 0o777) | OWNER_WRITES);
  }
  if (!stats.isDirectory()) throw new Error(`${source} is neither a file nor a folder`);
  const folder = fs.realpathSync(source);
  if (copying.open.includes(folder) || isInside(target, folder)) {
    throw new Error(`the link ${source} leads back to what is being copied`);
  }
  fs.mkdirSync(target, { recursive: true });
  const inner = { ...copying, open: [...copying.open, folder] };
  for (const name of fs.readdirSync(source)) {
    copy(path.join(source, name), path.join(target, name), inner);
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
