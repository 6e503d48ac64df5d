// Generated regexes go to our translator and to the real CMake.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileCmakeRegex } from '../../src/plan/ctest/regex.js';
import { literal, needsCmake } from '../support/cmake.js';
import { folderWith, lines, run } from '../support/tesh.js';

// For a longer search: REGEX_COUNT=100000 CTEST_SEED=7 npx vitest run ctest/regex
const numRuns = Number(process.env.REGEX_COUNT ?? 2000);
const seed = Number(process.env.CTEST_SEED ?? 1);

const oneOf = (...values) => fc.constantFrom(...values);
const joined = (part, maxLength) => fc.array(part, { maxLength }).map((parts) => parts.join(''));
const letter = oneOf(...'aaabbbd1é- \n{}]');
const member = fc.oneof(letter, oneOf(...'--^\\[.$~'));
const { choice } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 2 },
    { arbitrary: letter, weight: 5 },
    { arbitrary: oneOf('.', '.', '^', '$', '{2}'), weight: 2 },
    oneOf(...'dwsnb1.*\\([$é').map((each) => `\\${each}`),
    fc.tuple(oneOf('', '^'), joined(member, 4)).map(([not, members]) => `[${not}${members}]`),
    tie('choice').map((inner) => `(${inner})`),
  ),
  branch: joined(
    fc.tuple(tie('atom'), oneOf('', '', '', '*', '+', '?')).map((parts) => parts.join('')),
    3,
  ),
  choice: fc.array(tie('branch'), { minLength: 1, maxLength: 2 }).map((parts) => parts.join('|')),
}));
const regexes = fc
  .sample(
    fc.oneof(
      choice,
      choice.map((each) => `^(${each})$`),
      joined(oneOf(...'ab.*+?|^$()[]-\\:'), 7),
    ),
    { numRuns, seed, unbiased: true },
  )
  // With more groups than this, we match what CMake 3.25 cannot compile.
  .filter((source) => source.split('(').length <= 10)
  .map(compileCmakeRegex);
const texts = ['', ...fc.sample(joined(fc.oneof(letter, member), 4), { numRuns: 40, seed })];

test('a regex that we accept matches the same texts in CMake', async (context) => {
  needsCmake(context);
  const valid = regexes.filter((each) => each.regex);
  const script = lines(
    ...texts.map((text, index) => `set(text${index} ${literal(text)})`),
    'function(check regex)',
    '  set(row "")',
    `  foreach(index RANGE ${texts.length - 1})`,
    '    if(text${index} MATCHES "${regex}")',
    '      string(APPEND row 1)',
    '    else()',
    '      string(APPEND row 0)',
    '    endif()',
    '  endforeach()',
    '  message("${row}")',
    'endfunction()',
  );
  const calls = valid.map(({ source }) => `check(${literal(source)})\n`).join('');
  const cwd = folderWith({
    'check.cmake': `cmake_minimum_required(VERSION 3.22)\n${script}${calls}`,
  });
  const { code, output } = await run(['cmake', '-P', 'check.cmake'], { cwd });
  expect(code, output.slice(-1000)).toBe(0);

  const theirs = output.split('\n');
  const differences = valid.flatMap(({ source, regex }, row) =>
    texts
      .filter(
        (text, at) =>
          regex.test(Buffer.from(text).toString('latin1')) !== (theirs[row][at] === '1'),
      )
      .map((text) => ({ source, text })),
  );
  expect(differences.slice(0, 10)).toEqual([]);
  expect(new Set(theirs).size).toBeGreaterThan(100);
});

test('a regex that we refuse is one that ctest cannot compile', async (context) => {
  needsCmake(context);
  const invalid = regexes.filter((each) => each.problem);
  const declarations = invalid.map(
    ({ source }, index) =>
      `add_test(t${index} true)\nset_tests_properties(t${index} PROPERTIES PASS_REGULAR_EXPRESSION ${literal(source)})\n`,
  );
  const cwd = folderWith({ 'CTestTestfile.cmake': declarations.join('') });
  const { output } = await run(['ctest', '-N'], { cwd });
  expect(invalid.length).toBeGreaterThan(100);
  expect(output.match(/Error in compile/g)).toHaveLength(invalid.length);
});
