// Finds and reads the file of an `! include`.
import fs from 'node:fs';
import path from 'node:path';
import { cannotRead, MAX_SUITE_BYTES, readBounded } from '../files/read-file.js';
import { statOf } from '../files/stat.js';
import { expandValue } from '../suite/expand.js';
import type { Fault } from '../suite/fault.js';
import type { IncludedFile } from '../suite/suite.js';
import type { LookUp } from '../text/pattern.js';

export interface Including {
  /** The suite's own file. */
  readonly file?: string;
  /** Where included files are looked for. The default is the suite's folder, or the current one. */
  readonly folder?: string;
  /** The variables in their names. The default is this process's. */
  readonly lookUp?: LookUp;
  /** Told of each place where an included file may be, before it is read. */
  readonly onSought?: (file: string) => void;
}

export function readInclude(
  written: string,
  within: readonly string[],
  {
    file: suite,
    folder = path.dirname(suite ?? '.'),
    lookUp = (name) => process.env[name],
    onSought,
  }: Including,
): IncludedFile | Fault {
  const name = expandValue(written, lookUp);
  const fault = (problem: string): Fault => ({ problem, offset: 0 });
  if (name === '') {
    return fault('the name is empty; it can use a variable of --setenv, but not of "! setenv"');
  }
  // A file that suites in several folders share can name its neighbours too.
  const candidates = [folder, ...within.slice(-1).map((file) => path.dirname(file))].map((each) =>
    path.resolve(each, name),
  );
  for (const candidate of candidates) onSought?.(candidate);
  try {
    const file = fs.realpathSync(candidates.find(statOf) ?? path.resolve(folder, name));
    const open = [suite && statOf(suite)?.isFile() ? fs.realpathSync(suite) : '', ...within];
    if (open.includes(file)) {
      const circle = [...open.slice(open.indexOf(file)), file].map((each) => path.basename(each));
      return fault(`${name} includes itself: ${circle.join(' → ')}`);
    }
    // A FIFO would hold up the run.
    if (!statOf(file)?.isFile()) return fault(`cannot read ${name}: it is not a file`);
    return { path: file, bytes: readBounded(file, MAX_SUITE_BYTES) };
  } catch (error) {
    return fault(cannotRead(name, error));
  }
}
