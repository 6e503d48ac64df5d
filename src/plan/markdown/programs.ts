// Decides which commands of `console` fences run: those whose programs are all in the folders of
// `--path`. Each is bound to that very file, so that no PATH can put another in its place.
import path from 'node:path';
import { realFolder } from '../../files/paths.js';
import type { Environment } from '../../process/environment.js';
import { candidatesFor, findProgram, hasFolder } from '../../process/find-program.js';
import type { ConsoleBlock } from '../../suite/markdown/console-block.js';

export interface ProgramSearch {
  /** The folders of `--path`; absolute. */
  readonly folders: readonly string[];
  /** Where a name such as `./app` starts from. */
  readonly cwd: string;
  readonly env: Environment;
  /** Told of each place where a program may be, so that `--watch` sees it being built. */
  readonly onSought?: (file: string) => void;
}

/** The block with its stages bound to their programs, or with the reason to skip it. */
export function withPrograms(block: ConsoleBlock, search: ProgramSearch): ConsoleBlock {
  const skipped = (skip: string): ConsoleBlock => ({ ...block, settings: { skip } });
  if (block.settings.skip !== undefined) return block;
  const { command } = block.console;
  const stages = command.stages.map((stage) => ({ ...stage, program: find(stage.name, search) }));
  const foreign = stages.find(({ name, program }) => name !== '' && program === undefined);
  if (foreign) return skipped(`${foreign.name} is not in a folder of --path`);
  if (command.shellSyntax) return skipped(`"${command.shellSyntax}" needs a shell`);
  if (stages.some(({ name }) => name === '')) return skipped('it names no program');
  return { ...block, stages };
}

function find(name: string, { folders, cwd, env, onSought }: ProgramSearch): string | undefined {
  const isListed = (folder: string): boolean =>
    folders.some((each) => realFolder(each) === realFolder(folder));
  const written = path.resolve(cwd, name);
  const places = hasFolder(name)
    ? [written].filter((file) => isListed(path.dirname(file)))
    : folders.map((folder) => path.join(folder, name));
  for (const place of name === '' ? [] : places) {
    for (const candidate of candidatesFor(place, cwd, env)) onSought?.(candidate);
    const program = findProgram(place, cwd, env);
    if (program) return program;
  }
  return undefined;
}
