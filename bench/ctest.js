// A CMake project of many small tests, as ctest runs it and as `--ctest` does.
import { execFileSync } from 'node:child_process';
import { tesh, times } from './workloads.js';

const COUNT = 1000;
const HEAD = 'cmake_minimum_required(VERSION 3.14)\nproject(bench NONE)\nenable_testing()\n';
const prepare = (cwd) => execFileSync('cmake', ['-B', 'build'], { cwd });
const ctest = ['ctest', '--test-dir', 'build', '-j2'];
const ours = { name: 'tesh-action', argv: tesh('--ctest', 'build', '-j2') };

const suites = () => ({
  'CMakeLists.txt':
    HEAD +
    times(
      COUNT,
      (n) => `add_test(t${n} /usr/bin/python3 /usr/bin/tesh --cd \${CMAKE_SOURCE_DIR} ${n}.tesh)\n`,
    ),
  ...Object.fromEntries(
    Array.from({ length: COUNT }, (_, n) => [`${n}.tesh`, `$ /bin/echo ${n}\n> ${n}\n`]),
  ),
});

export const WORKLOADS = [
  {
    name: 'CMake: 1,000 suites of one command, 2 jobs',
    rounds: 3,
    files: suites,
    prepare,
    contenders: [
      ours,
      { name: 'ctest and the Python tesh', argv: ctest, needs: '/usr/bin/tesh', isSlow: true },
    ],
  },
  {
    name: 'CMake: one of those 1,000 suites, by its name',
    rounds: 15,
    files: suites,
    prepare,
    contenders: [
      { name: 'tesh-action', argv: tesh('--ctest', 'build', '--filter', 't500') },
      {
        name: 'ctest -R and the Python tesh',
        argv: ['ctest', '--test-dir', 'build', '-R', 't500'],
        needs: '/usr/bin/tesh',
      },
    ],
  },
  {
    name: 'CMake: 1,000 plain commands, 2 jobs',
    files: () => ({
      'CMakeLists.txt': HEAD + times(COUNT, (n) => `add_test(t${n} /bin/echo ${n})\n`),
    }),
    prepare,
    contenders: [ours, { name: 'ctest', argv: ctest }],
  },
];
