// Tests in dune's layout get dune's verdicts, and dune's updates.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { runFiles, transcript } from '../support/cram.js';
import { needs } from '../support/needs.js';
import { folderWith, run } from '../support/tesh.js';

const COMMANDS = {
  data: ['cat data sub/.more', 'ls -A', './script'],
  folders: ['pwd; basename "$PWD"; cd sub; pwd'],
  text: ['printf abc', String.raw`printf '\033[1mcaf\303\251\033[0m\tx\n'`],
  codes: ['printf abc; false', '(exit 3)'],
};

/** dune asks the compiler for its settings, though a cram test compiles nothing. */
function pathWithStubCompiler() {
  const folder = folderWith({ 'Makefile.config': '' });
  const names = [
    ...'standard_library_default ccomp_type bytecomp_c_compiler native_c_compiler'.split(' '),
    ...'architecture model system asm ext_obj ext_asm ext_lib ext_dll'.split(' '),
    ...'default_executable_name host target'.split(' '),
    ...'exec cmi cmo cma cmx cmxa ast_impl ast_intf cmxs cmt'
      .split(' ')
      .map((kind) => `${kind}_magic_number`),
  ];
  const settings = [
    'version: 4.13.1',
    'os_type: Unix',
    'int_size: 63',
    'word_size: 64',
    `standard_library: ${folder}`,
    ...names.map((name) => `${name}: x`),
  ];
  const script = `#!/bin/sh\ncat <<E\n${settings.join('\n')}\nE\n`;
  fs.writeFileSync(path.join(folder, 'ocamlc'), script, { mode: 0o755 });
  return `${folder}:${process.env.PATH}`;
}

test('what dune records passes, an update writes the same, and both fail on other data', async (context) => {
  needs(context, 'dune');
  const files = { 'dune-project': '(lang dune 2.9)\n(cram enable)\n' };
  for (const [name, commands] of Object.entries(COMMANDS)) {
    files[`test/${name}.t/run.t`] = transcript(...commands.map((command) => `$ ${command}`));
    files[`test/${name}.t/data`] = 'a\n';
    files[`test/${name}.t/sub/.more`] = 'b\n';
    files[`test/${name}.t/script`] = '#!/bin/sh\necho c\n';
  }
  files['test/codes.t/run.t'] += transcript('$ nope', 'nope: not found', '[127]');
  const cwd = folderWith(files);
  const env = { PATH: pathWithStubCompiler() };
  const dune = (...args) => run(['dune', 'runtest', ...args], { cwd, env });
  await dune('--auto-promote');
  expect(await dune()).toMatchObject({ code: 0, output: '' });

  const recorded = await runFiles(cwd, ['test/*.t']);
  expect([recorded.code, recorded.suites.length], recorded.output).toEqual([0, 4]);
  const updated = await runFiles(files, ['--update', 'test']);
  for (const { file } of recorded.suites) expect(updated.read(file)).toBe(recorded.read(file));

  fs.writeFileSync(path.join(cwd, 'test/data.t/data'), 'other\n');
  const failed = await runFiles(cwd, ['test/*.t']);
  expect([(await dune()).code, failed.failures.map(({ place }) => place.file)]).toEqual([
    1,
    ['test/data.t/run.t'],
  ]);
});
