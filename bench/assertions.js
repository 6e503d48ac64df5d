// Reading a failed test's output at 16 MiB and at 64 MiB: a ratio of 4 or less is linear.
import { tesh } from './workloads.js';

const MIB = 1024 * 1024;
// One mark of every framework, so that each reader goes through the whole output.
const MARKS = [
  '[ RUN      ] A.b',
  'a.c:1: FAILED:',
  '[doctest] ',
  'error: in "',
  ':FAIL',
  ': error: Failure!',
  '%: Checks: ',
  '[----] ',
  ': error: Failure in TEST(',
  '= FAILURES =',
  '='.repeat(70),
  'FAIL: ',
  '--- FAIL: TestA',
  'test result: FAILED',
  'in test file ',
  'Failed test',
  '1..1',
  'not ok',
  '',
].join('\n');

function reading(name, start, piece) {
  const sizes = [16, 64];
  const outputOf = (size) => {
    const pieces = [start];
    for (let length = start.length; length < (size - 0.01) * MIB; length += pieces.at(-1).length) {
      pieces.push(piece(pieces.length));
    }
    return pieces.join('');
  };
  return {
    name,
    rounds: 3,
    files: () =>
      Object.fromEntries(
        sizes.flatMap((size) => [
          [`${size}.data`, outputOf(size)],
          [`${size}.tesh`, `! timeout 60\n! output ignore\n$ sh -c 'cat ${size}.data; exit 1'\n`],
        ]),
      ),
    contenders: sizes.map((size) => ({
      name: `tesh-action, ${size} MiB`,
      // The test fails, as it must for its output to be read.
      argv: tesh(`${size}.tesh`),
      code: 41,
    })),
  };
}

export const WORKLOADS = [
  reading(
    'A failed GoogleTest case on every third line',
    '',
    (index) =>
      `[ RUN      ] All/ParserTest.ReadsSample/${index}\n../tests/parser/samples_test.cc:${index}: Failure\n[  FAILED  ] All/ParserTest.ReadsSample/${index} (0 ms)\n`,
  ),
  reading(
    'A log that the readers of all frameworks go through',
    MARKS,
    (index) => `src/parser.c:${index}: note: read one more token of the input\n`,
  ),
];
