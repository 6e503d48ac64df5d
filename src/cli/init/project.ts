// What a project has already: its build, and its tests.
import path from 'node:path';
import { Crawl } from '../../files/crawl.js';
import { glob } from '../../files/glob.js';
import { comparePaths, displayPath } from '../../files/paths.js';
import { textOrNothing } from '../../files/read-file.js';
import { guessInputs } from '../../plan/cases/guess-inputs.js';
import { isPackage } from '../../plan/cases/inputs.js';
import { hasAnswer } from '../../plan/cases/layouts.js';
import { cramFilesAmong } from '../../plan/cram/cram-files.js';
import { DOT_CRAM, DOT_T, DOT_TESH, isDuneTest } from '../../suite/formats.js';
import { quoteWords } from '../../text/shell-quote.js';

/** Its paths start from the folder that was inspected. */
export interface Project extends Build {
  /** It has sources that compile to machine code. */
  readonly isNative: boolean;
  readonly hasCtest: boolean;
  /** Its tests start tesh, with variables that the suites may need. */
  readonly buildRunsSuites: boolean;
  readonly suites: readonly string[];
  readonly cramGlobs: readonly string[];
  readonly cramIndent: string;
  readonly caseGlobs: readonly string[];
}

interface Build {
  /** A line for a shell. */
  readonly build?: string;
  /** A guess at the command that runs what was built. */
  readonly program: string;
  readonly programFolder?: string;
}

type Read = (file: string) => string;

export const UNKNOWN_PROGRAM = './program';
const MAX_BYTES = 4 * 1024 * 1024;
const THIRD_PARTY = /(^|\/)(\.[^/]+|vendor|third[_-]?party|extern(al)?|_deps)\//;
const NATIVE_SOURCE = /\.(c|cc|cpp|cxx|f|f9[05]|f0[38]|rs|zig)$/i;
const DECLARES_TESTS = /^[^#\n]*\b(enable_testing\s*\(|add_test\s*\(|include\s*\(\s*CTest\s*\))/im;
const INPUT_FOLDER = /^(?:[^/]+\/)*?in(?:puts?)?(?=\/)/i;
const TEST_FOLDER = /^(?:tests?|(?:test[_-]?)?cases|samples)(?=\/)/i;
const OUTPUT_FOLDER =
  /^\s*set\s*\(\s*(?:CMAKE_RUNTIME_OUTPUT_DIRECTORY|EXECUTABLE_OUTPUT_PATH)\s+"?\$\{\w+_BINARY_DIR\}((?:\/[\w.-]+)+)\/?"?\s*\)/im;

const MAIN = { program: './main', programFolder: '.' };
const SINGLE_SOURCES: Record<string, (source: string) => Build> = {
  '.c': (source) => ({ build: `cc -g -O2 -o main ${source} -lm`, ...MAIN }),
  '.cc': (source) => ({ build: `c++ -g -O2 -o main ${source}`, ...MAIN }),
  '.cpp': (source) => ({ build: `c++ -g -O2 -o main ${source}`, ...MAIN }),
  '.py': (source) => ({ program: `python3 ${source}` }),
};

export async function inspectProject(folder: string): Promise<Project> {
  const read: Read = (file) => textOrNothing(path.join(folder, file), MAX_BYTES);
  const all = (await glob('**/*', folder, new Crawl())).map((file) => displayPath(folder, file));
  const builds = all.flatMap((file) => /^(.+\/)CMakeCache\.txt$/.exec(file)?.[1] ?? []);
  const files = all
    .filter((file) => !THIRD_PARTY.test(file) && !builds.some((build) => file.startsWith(build)))
    .sort(comparePaths);
  const named = (name: RegExp): string[] => files.filter((file) => name.test(file));
  const cmake = files.includes('CMakeLists.txt')
    ? named(/(^|\/)CMakeLists\.txt$|\.cmake$/).map(read)
    : [];
  const endingIn = (extension: string): string[] =>
    files.filter((file) => file.endsWith(extension));
  const candidates = [DOT_T, DOT_CRAM].flatMap(endingIn).map((file) => path.join(folder, file));
  const cramFiles = cramFilesAmong(candidates, folder).map((file) => displayPath(folder, file));
  const hasCtest = cmake.some((text) => DECLARES_TESTS.test(text));
  const packages = named(/(^|\/)problem\.yaml$/)
    .map((file) => path.posix.dirname(file))
    .filter((each) => isPackage(path.join(folder, each)));
  const loose = files.filter(
    (file) => !packages.some((each) => each === '.' || file.startsWith(`${each}/`)),
  );
  const inputs = loose.filter((file) => /\.in$/i.test(file) && isCase(path.join(folder, file)));
  const inputFolders = loose.flatMap((file) => {
    const [own] = INPUT_FOLDER.exec(file) ?? [];
    // Without a number, src/input/CMakeLists.txt and src/output/CMakeLists.txt would be a case.
    const isNumbered = /\d/.test(path.basename(file)) && !/\.in$/i.test(file);
    return own && isNumbered && hasAnswer(path.join(folder, file)) ? own : [];
  });
  const caseGlobs = [
    ...packages,
    ...new Set(inputs.map((file) => globBeside(file, '.in'))),
    ...new Set(inputFolders),
  ];
  return {
    ...buildOf(files, read),
    isNative: files.some((file) => NATIVE_SOURCE.test(file)),
    hasCtest,
    buildRunsSuites: hasCtest && cmake.some((text) => /^[^#\n]*(?<!\.)tesh/im.test(text)),
    suites: endingIn(DOT_TESH),
    cramGlobs: [...new Set(cramFiles.map(cramGlobOf))],
    cramIndent: /^( +)\$ /m.exec(cramFiles.slice(0, 1).map(read).join())?.[1] ?? '  ',
    caseGlobs: caseGlobs.length > 0 ? caseGlobs : await guessCaseFolders(files, folder),
  };
}

/** A workflow that runs this action already; absolute. */
export async function findTeshWorkflow(top: string): Promise<string | undefined> {
  const workflows = await glob('*.{yml,yaml}', path.join(top, '.github/workflows'), new Crawl());
  return workflows.find((file) =>
    /^[\s-]*uses:.*\/tesh-action@/m.test(textOrNothing(file, MAX_BYTES)),
  );
}

function buildOf(files: readonly string[], read: Read): Build {
  if (files.includes('CMakeLists.txt')) {
    const lists = read('CMakeLists.txt');
    const target = /^\s*add_executable\s*\(\s*([\w.+-]+|\$\{PROJECT_NAME\})/im.exec(lists)?.[1];
    const name = target?.startsWith('$')
      ? /^\s*project\s*\(\s*([\w.+-]+)/im.exec(lists)?.[1]
      : target;
    const programFolder = `build${OUTPUT_FOLDER.exec(lists)?.[1] ?? ''}`;
    return {
      // With no type there is no debug information, and so no line of a crash.
      build: 'cmake -B build -DCMAKE_BUILD_TYPE=Debug && cmake --build build',
      program: name ? `${programFolder}/${name}` : UNKNOWN_PROGRAM,
      programFolder,
    };
  }
  const makefile = files.find((file) => /^(GNUm|[Mm])akefile$/.test(file));
  if (makefile) {
    const targets = read(makefile).matchAll(/^(\w[\w-]*)\s*:[^=\n]*\.(?:o|c|cc|cpp)\b/gm);
    const [[, name] = []] = targets;
    return { build: 'make', program: name ? `./${name}` : UNKNOWN_PROGRAM, programFolder: '.' };
  }
  const [source, ...others] = files.filter(
    (file) => !file.includes('/') && path.extname(file) in SINGLE_SOURCES,
  );
  const single = source && others.length === 0 && SINGLE_SOURCES[path.extname(source)];
  return single ? single(quoteWords([source])) : { program: UNKNOWN_PROGRAM };
}

/** The usual folders for tests, if they hold pairs such as input1.txt and output1.txt. */
async function guessCaseFolders(files: readonly string[], folder: string): Promise<string[]> {
  const found = [];
  for (const name of new Set(files.flatMap((file) => TEST_FOLDER.exec(file)?.[0] ?? []))) {
    const within = files.filter((file) => file.startsWith(`${name}/`));
    const inputs = await guessInputs(within.map((file) => path.join(folder, file)));
    if (inputs.length > 0) found.push(name);
  }
  return found;
}

/** Not every .in file is one: config.h.in and Makefile.in are templates. */
function isCase(input: string): boolean {
  return /\d\.in$/i.test(input) || hasAnswer(input);
}

/** dune's NAME.t/run.t is found by the glob of its folder. */
function cramGlobOf(file: string): string {
  return globBeside(isDuneTest(file) ? path.posix.dirname(file) : file, path.extname(file));
}

function globBeside(file: string, extension: string): string {
  return path.posix.join(path.posix.dirname(file), `*${extension}`);
}
