// The patterns that `tesh record` writes.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith, tesh } from '../support/tesh.js';

const PROGRAM = `#!/bin/sh
echo "saved $PWD/out.txt"
echo "$(date -u +%FT%T.%NZ) pid $$, 0x$$ in $$ms at /tmp/run$$"
echo "version 1.2.3 of utf8 {a}"
`;

test.concurrent.for([
  // options, the second expected line, exit code when the block runs in another folder
  [[], expect.stringMatching(/^> 20/), 2],
  [['--patterns'], '~ {{?timestamp}} pid {{?number}}, {{?hex}} in {{?duration}} at {{?path}}', 0],
])('tesh record %j', async ([options, second, code]) => {
  const [cwd, other] = [folderWith({ p: PROGRAM }), folderWith({ p: PROGRAM })];
  const { stdout } = await tesh(['record', ...options, '--', './p'], { cwd });
  expect(stdout.trimEnd().split('\n')).toEqual([
    '$ ./p',
    '~ saved ${PWD}/out.txt',
    second,
    '> version 1.2.3 of utf8 {a}',
  ]);
  fs.writeFileSync(`${other}/t.tesh`, stdout);
  expect((await tesh(['t.tesh'], { cwd: other })).code).toBe(code);
});
