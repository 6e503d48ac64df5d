// The folders and the environment that a session starts with.
import fs from 'node:fs';
import path from 'node:path';
import { systemPath } from '../../files/stat.js';
import { pathOf } from '../../plan/load-suite.js';
import { findProgram } from '../../process/find-program.js';
import { isDuneTest } from '../../suite/formats.js';
import type { Session } from '../../suite/suite.js';
import { inDirectory, type Scope } from '../scope.js';
import { initialScope, temporaryFolder } from '../steps/directives.js';
import type { SuiteContext } from '../suite-context.js';

export interface SessionFolders {
  readonly scope: Scope;
  /** Absolute, if it was found. */
  readonly shell: string;
  /** The session's other files, such as its trace, have names that start with this one. */
  readonly scriptPath: string;
}

const NEUTRAL = {
  LANG: 'C',
  LC_ALL: 'C',
  LANGUAGE: 'C',
  TZ: 'GMT',
  COLUMNS: '80',
  CDPATH: '',
  GREP_OPTIONS: '',
};

/** Throws if a folder cannot be made. */
export function makeSessionFolders(session: Session, suite: SuiteContext): SessionFolders {
  const { settings, entry } = suite;
  const file = pathOf(entry) ?? entry.name;
  const name = path.basename(file);
  const folderName = isDuneTest(file) ? path.basename(entry.folder) : name;
  const shell = findProgram(session.shell, settings.cwd, settings.env) ?? session.shell;
  // Files match this name, as in "*/cramtests-*/a.t (glob)".
  const top = temporaryFolder(1, suite, { prefix: 'cramtests-' });
  const [cwd, tmp] = [path.join(top, folderName), path.join(top, 'tmp')];
  // This is the script's `$0`, which files test for the shell's name.
  const scriptPath = path.join(top, `.${path.basename(shell)}`);
  for (const folder of [cwd, tmp]) fs.mkdirSync(systemPath(folder));
  const env = {
    ...settings.env,
    ...(!session.preservesEnvironment && NEUTRAL),
    TESTDIR: entry.folder,
    TESTFILE: name,
    TESTSHELL: shell,
    CRAMTMP: top,
    TMPDIR: tmp,
    TEMP: tmp,
    TMP: tmp,
  };
  const scope = initialScope({ ...suite, settings: { ...settings, env } });
  return { scope: { ...inDirectory(scope, cwd), temporary: top }, shell, scriptPath };
}
