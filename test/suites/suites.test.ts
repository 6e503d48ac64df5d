import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { needs } from '../support/needs.js';
import { folderWith, projectRoot, tesh, withTeshOnPath } from '../support/tesh.js';

const own = fs.readdirSync(import.meta.dirname).filter((name) => name.endsWith('.tesh'));
const suites = [...own.map((name) => `test/suites/${name}`), 'examples/passing'];

describe.concurrent.for(['', 'portable'])('with TESH_LAUNCHER=%s', (TESH_LAUNCHER) => {
  test.for(suites)('%s passes', async (suite, context) => {
    if (suite.endsWith('commands.tesh')) needs(context, 'bash');
    const env = { ...withTeshOnPath(), TESH_LAUNCHER };
    const ran = await tesh(['--timeout', '30', `${projectRoot}/${suite}`], {
      cwd: folderWith(),
      env,
    });
    expect(ran.output).toMatch(/^\d+ passed \(/m);
    expect(ran.code).toBe(0);
  });
});
