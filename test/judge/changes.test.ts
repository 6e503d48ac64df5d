// Two failures have one hash if the same lines changed, whatever lies around them.
import { expect, test } from 'vitest';
import { runSuite } from '../support/tesh.js';

const block = (printed, expected) => [
  ...printed.map((line) => `< ${line}`),
  '$ cat',
  ...expected.map((line) => `> ${line}`),
  '',
];
const many = (word) => Array.from({ length: 60 }, (_, index) => `${word} ${index}`);
const long = (before, last) =>
  block([before, ...many('new'), last], [before, ...many('old'), 'end']);
const home = ['! home', '$ printenv HOME', '> here', ''];
const temporary = ['! tmpdir', '$ pwd', '> here', ''];

test.for([
  // name, one block, another, whether their hashes are equal
  ['other lines around', block(['a', 'v2'], ['a', 'v1']), block(['v2', 'b'], ['v1', 'b']), true],
  ['another new line', block(['v2'], ['v1']), block(['v3'], ['v1']), false],
  ['other lines around a long change', long('a', 'end'), long('b', 'end'), true],
  ['a difference beyond the excerpt', long('a', 'end'), long('a', 'END'), false],
  ['another temporary folder', temporary, temporary, true],
  ['another fresh home', home, home, true],
])('with %s', async ([, one, other, isEqual]) => {
  const { tests } = await runSuite([...one, ...other], { args: ['--keep-going'] });
  const [first, second] = tests.map(({ verdict }) => verdict.failure.changes);
  expect(first).toMatch(/^[\da-f]{16}$/);
  expect(first === second).toBe(isEqual);
});
