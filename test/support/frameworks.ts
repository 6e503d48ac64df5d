// The projects of test/frameworks, each built with its real framework in a repository of its own.
//
// `FAILS` marks each line whose assertion fails, and `DIES` the line that crashes. In C and C++,
// MODE chooses what goes wrong: '' for the assertions, or `crash`, `throw`, `hang` and so on.
import fs from 'node:fs';
import path from 'node:path';
import { conda, needs } from './needs.js';
import { folderWith, projectRoot, run, trackAll } from './tesh.js';

const SOURCES = path.join(projectRoot, 'test/frameworks');
const CATCH2_3 = `-I${conda}/include -L${conda}/lib -Wl,-rpath,${conda}/lib -lCatch2Main -lCatch2`;

/** `link` follows the source on the compiler's command line; `colour` are the program's arguments. */
// prettier-ignore
export const NATIVE = {
  gtest: { header: '/usr/include/gtest', link: '-lgtest_main -lgtest', colour: '--gtest_color=yes' },
  catch2: { header: '/usr/include/catch2', link: '-lCatch2WithMain', colour: '--use-colour yes' },
  catch3: { folder: 'catch2', header: `${conda}/include/catch2`, link: CATCH2_3, colour: '--colour-mode ansi --order decl' },
  doctest: { header: '/usr/include/doctest', link: 'doctest.o', colour: '--force-colors', before: 'g++ -c -x c++ -DDOCTEST_CONFIG_IMPLEMENT_WITH_MAIN /usr/include/doctest/doctest.h -o doctest.o' },
  boost: { header: '/usr/include/boost/test', link: '-lboost_unit_test_framework', colour: '--color_output=yes --log_level=warning' },
  cmocka: { header: '/usr/include/cmocka.h', link: '-lcmocka', colour: '' },
  check: { header: '/usr/include/check.h', link: '$(pkg-config --libs check)', colour: '' },
  criterion: { header: '/usr/include/criterion', link: '-lcriterion', colour: '--color=always -j1 --ignore-warnings' },
  cpputest: { header: '/usr/include/CppUTest', link: '-lCppUTest', colour: '-c' },
  unity: { header: '/usr/include/stdio.h', link: '', colour: '' },
};

const built = new Map<string, Promise<string>>();

export function copyProject(...folders: string[]) {
  const top = folderWith({ '.gitignore': 'build/\ntarget/\n' });
  for (const folder of folders) fs.cpSync(path.join(SOURCES, folder), top, { recursive: true });
  return trackAll(top);
}

/**
 * Builds out of tree, once for a file of tests: build/plain with relative names, as make gives them,
 * and build/asan with absolute ones, as CMake does.
 */
export function nativeProject(context, name: string) {
  needs(context, 'git', 'gcc', 'g++', NATIVE[name].header);
  if (!built.has(name)) built.set(name, build(name));
  return built.get(name);
}

async function build(name: string) {
  const { folder = name, link, before = ':' } = NATIVE[name];
  const top = copyProject('common', folder);
  const main = fs.readdirSync(path.join(top, 'tests')).find((file) => file.startsWith('main.'));
  const compiler = `${main.endsWith('.c') ? 'gcc' : 'g++'} -g -w`;
  const script = [
    'mkdir build && cd build',
    before,
    `${compiler} -I../src ../tests/${main} -o plain ${link}`,
    `${compiler} -fsanitize=address -I${top}/src ${top}/tests/${main} -o asan ${link}`,
  ];
  const { code, output } = await run(['sh', '-c', script.join(' && ')], { cwd: top });
  if (code !== 0) throw new Error(output);
  return top;
}

/** As `file:line`, sorted. */
export function markedLines(top: string, mark: string) {
  return fs
    .readdirSync(top, { recursive: true })
    .filter((file) => !/^(\.|build|target)|__pycache__/.test(file))
    .filter((file) => fs.statSync(path.join(top, file)).isFile())
    .flatMap((file) =>
      fs
        .readFileSync(path.join(top, file), 'utf8')
        .split('\n')
        .flatMap((text, index) => (text.endsWith(` ${mark}`) ? `${file}:${index + 1}` : [])),
    )
    .sort();
}
