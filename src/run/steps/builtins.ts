// `cd` and `mkfile`, which act on the suite's scope and start no process.
import fs from 'node:fs';
import path from 'node:path';
import { statOf } from '../../files/stat.js';
import { locate } from '../../process/find-program.js';
import { meaningOf } from '../../process/own-paths.js';
import type { Block } from '../../suite/suite.js';
import { encodeText } from '../../text/bytes.js';
import { reasonOf } from '../../text/errors.js';
import { builtinArgument } from '../attempt/invocation.js';
import { inDirectory, type Scope } from '../scope.js';
import type { SuiteContext } from '../suite-context.js';

type Builtin = (target: string, block: Block, scope: Scope, suite: SuiteContext) => Scope;

const BUILTINS: Record<NonNullable<Block['builtin']>, { title: string; run: Builtin }> = {
  cd: {
    title: 'Chdir to',
    run(target, _, scope, suite) {
      // The dot makes the system check that it is a folder which we may enter.
      fs.accessSync(`${locate(scope.cwd, target)}/.`);
      const folder = fs.realpathSync.native(locate(scope.cwd, target));
      if (!fs.statSync(folder).isDirectory()) throw new Error('not a directory');
      suite.emit({ type: 'directoryChanged', directory: target });
      return inDirectory(scope, folder);
    },
  },
  mkfile: {
    title: 'Writing',
    run(target, { input }, scope, { settings }) {
      const meaning = meaningOf(target, scope.cwd);
      if (meaning.kind !== 'file') {
        throw new Error('that belongs to a process, and mkfile starts none');
      }
      const { file } = meaning;
      const isNew = !statOf(file);
      if (settings.mode.mkfileMakesFolders) makeFolders(path.dirname(file), scope);
      // Without O_NONBLOCK a FIFO of that name would block us for ever.
      const { O_WRONLY, O_CREAT, O_TRUNC, O_NONBLOCK } = fs.constants;
      const descriptor = fs.openSync(encodeText(file), O_WRONLY | O_CREAT | O_TRUNC | O_NONBLOCK);
      try {
        if (isNew && scope.umask !== undefined) fs.fchmodSync(descriptor, 0o666 & ~scope.umask);
        fs.writeFileSync(descriptor, encodeText(input === undefined ? '' : `${input}\n`));
      } finally {
        fs.closeSync(descriptor);
      }
      return scope;
    },
  },
};

/** Throws with the message for the user. That of `cd` is the originals', which suites compare. */
export function runBuiltin(
  name: NonNullable<Block['builtin']>,
  block: Block,
  scope: Scope,
  suite: SuiteContext,
): Scope {
  const { title, run } = BUILTINS[name];
  const target = builtinArgument(block, scope, suite.settings);
  if (target === '') throw new Error(`the path of "${name}" is empty; is a variable unset?`);
  try {
    return run(target, block, scope, suite);
  } catch (error) {
    const reason = reasonOf(error).replace(/^./, (letter) => letter.toUpperCase());
    const advice = /^~(\/|$)/.test(target) ? '; "~" is not expanded, so write $HOME' : '';
    throw new Error(`${title} ${target} failed: ${reason}${advice}`, { cause: error });
  }
}

function makeFolders(folder: string, scope: Scope): void {
  const name = encodeText(folder);
  if (fs.existsSync(name) || folder === path.dirname(folder)) return;
  makeFolders(path.dirname(folder), scope);
  fs.mkdirSync(name, { recursive: true });
  if (scope.umask !== undefined) fs.chmodSync(name, 0o777 & ~scope.umask);
}
