// What an entry depends on, for `--watch`.
import path from 'node:path';
import { textOrNothing } from '../files/read-file.js';
import { stampOf } from '../files/stamp.js';
import { statOf } from '../files/stat.js';
import type { Environment } from '../process/environment.js';
import { candidatesFor, findProgram, hasFolder } from '../process/find-program.js';
import type { Stage } from '../process/pipeline.js';
import type { FilesUsed } from '../result/events.js';
import { expandText } from '../suite/expand.js';
import { variablesOf } from './scope.js';

const SCRIPT = /\.(sh|bash|zsh|py|pl|rb|lua|php|tcl|awk|sed|r|jl|[cm]?[jt]s|jar|java|wasm|exe)$/i;
const INTERPRETER = /^(\w{0,2}sh|python|pypy|perl|ruby|node|lua|php|Rscript)[\d.]*$/;
const MOST_WORDS = 500;
const MAX_SCRIPT_BYTES = 65_536;

export class UsedFiles {
  readonly #stamps = new Map<string, string>();
  readonly #mentioned = new Set<string>();

  get found(): Pick<FilesUsed, 'stamps' | 'mentioned'> {
    return { stamps: Object.fromEntries(this.#stamps), mentioned: [...this.#mentioned] };
  }

  /** Called before the file is read, so that no later change is missed. It is absolute. */
  add(file: string): void {
    this.#stamps.set(file, stampOf(file));
  }

  /** So that a new one is noticed: any file in the same folder with the same extension. */
  addFilesLike(files: readonly string[]): void {
    const likes = files.map((file) => path.join(path.dirname(file), `*${path.extname(file)}`));
    for (const like of new Set(likes)) this.add(like);
  }

  addProgram(name: string, cwd: string, env: Environment): void {
    for (const place of placesOf(name, cwd, env)) this.add(place);
  }

  addCommand(stages: readonly Stage[], cwd: string): void {
    for (const { argv, env, program } of stages) {
      const [name = '', ...args] = argv;
      this.addProgram(program ?? name, cwd, env);
      const script = INTERPRETER.test(path.basename(name)) && args.find((arg) => arg[0] !== '-');
      if (script) this.#mentioned.add(path.resolve(cwd, script));
      for (const arg of args.slice(0, MOST_WORDS)) {
        if (statOf(path.resolve(cwd, arg))) this.#mention(arg, cwd, env);
        else this.addMentioned(arg, cwd, env);
      }
    }
  }

  /** A guess at the programs that a line for a shell runs. */
  addMentioned(text: string, cwd: string, env: Environment): void {
    const words = text
      .split(/[\s|&;<>()`=]+/, MOST_WORDS)
      .map((word) => expandText(word.replace(/["']/g, ''), variablesOf({ env })));
    const entered = words.flatMap((word, at) =>
      words[at - 1] === 'cd' ? path.resolve(cwd, word) : [],
    );
    for (const word of new Set(words)) {
      for (const folder of hasFolder(word) ? [cwd, ...entered] : [cwd]) {
        this.#mention(word, folder, env);
      }
    }
  }

  #mention(word: string, cwd: string, env: Environment): void {
    const file = path.resolve(cwd, word);
    const isAwaited = hasFolder(word) && path.extname(word) === '' && !statOf(file);
    const program = SCRIPT.test(word) || isAwaited ? file : findProgram(word, cwd, env);
    if (!program || this.#mentioned.has(program)) return;
    this.#mentioned.add(program);
    // Cram files often name their program only in a set-up that they source.
    if (/\.(ba)?sh$/.test(program)) {
      this.addMentioned(textOrNothing(program, MAX_SCRIPT_BYTES), cwd, env);
    }
  }
}

/** Where the program is, and where one would be found sooner once it is built. */
function placesOf(name: string, cwd: string, env: Environment): string[] {
  const places = [...candidatesFor(name, cwd, env)];
  const found = findProgram(name, cwd, env);
  return found ? places.slice(0, places.indexOf(found) + 1) : places;
}
