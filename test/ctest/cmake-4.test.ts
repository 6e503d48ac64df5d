// The other tests of this folder again, under CMake 4, which GitHub's runners have.
import { beforeAll, describe, expect, test } from 'vitest';
import { cmakeProject, useCmake4 } from '../support/cmake.js';
import { run } from '../support/tesh.js';

beforeAll(useCmake4);

test('the ctest in use is version 4', async (context) => {
  const cwd = await cmakeProject(context, []);
  expect((await run(['ctest', '--version'], { cwd })).output).toMatch(/^ctest version 4\./);
});

describe('under CMake 4', async () => {
  await import('./choosing.test.js');
  await import('./listing.test.js');
  await import('./ordering.test.js');
  await import('./regex.test.js');
  await import('./same-verdicts.test.js');
  await import('./suites.test.js');
});
