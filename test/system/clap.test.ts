// clap's tutorial pages, which trycmd tests, run unedited on its example programs.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { runFiles } from '../support/cram.js';
import { needs } from '../support/needs.js';
import { copyOf, lineOf } from '../support/tesh.js';

const CRATES = '/usr/share/cargo/registry';
const CLAP = `${CRATES}/clap-4.0.32`;
const TUTORIAL = 'examples/tutorial_builder';
const ARGS = ['--path=target/debug/examples', '-j2', `${TUTORIAL}/*.md`];

function builtClap() {
  const cwd = copyOf(CLAP);
  const manifest = path.join(cwd, 'Cargo.toml');
  // Debian has none of the crates that only clap's own tests need.
  const text = fs.readFileSync(manifest, 'utf8').replace(/^\[dev-dependencies.*\n(.+\n)*/gm, '');
  fs.writeFileSync(manifest, text);
  fs.rmSync(path.join(cwd, 'Cargo.lock'), { force: true });
  fs.mkdirSync(path.join(cwd, '.cargo'), { recursive: true });
  fs.writeFileSync(
    path.join(cwd, '.cargo/config.toml'),
    `[source.crates-io]\nreplace-with = "debian"\n[source.debian]\ndirectory = "${CRATES}"\n`,
  );
  const examples = fs
    .readdirSync(path.join(cwd, TUTORIAL))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `--example=${path.basename(name, '.md')}`);
  execFileSync('cargo', ['build', '--offline', '--features=cargo', ...examples], {
    cwd,
    env: { ...process.env, CARGO_PROFILE_DEV_DEBUG: 'false', CARGO_TARGET_DIR: undefined },
    stdio: 'pipe',
  });
  return cwd;
}

test("clap's 18 pages pass, fail where one is changed, and are mended by an update", async (context) => {
  needs(context, 'cargo', CLAP);
  const folder = builtClap();
  const ran = await runFiles(folder, ARGS);
  expect([ran.code, ran.suites.length], ran.output).toEqual([0, 18]);
  expect(ran.verdicts.filter(({ kind }) => kind === 'passed')).toHaveLength(74);
  expect(ran.verdicts.filter(({ kind }) => kind !== 'passed')).toEqual([
    { kind: 'skipped', reason: '04_02_parse_derive is not in a folder of --path' },
  ]);

  const file = `${TUTORIAL}/04_03_relations.md`;
  const page = ran.read(file);
  fs.writeFileSync(path.join(folder, file), page.replace('Version: 2.2.3', 'Version: 2.2.4'));
  const line = lineOf(path.join(folder, file), 'Version: 2.2.4');
  const changed = await runFiles(folder, ARGS);
  expect([changed.code, changed.failures.map(({ place }) => place)]).toEqual([
    2,
    [{ file, firstLine: line - 1, lastLine: line }],
  ]);

  await runFiles(folder, ['--update', ...ARGS]);
  expect(ran.read(file)).toBe(page);
});
