// Mutation testing of matching, judging and updating. Usage: mutate.js [TEXT in a file's name]...
// With MUTATE_AGAIN=FILE, the output of an earlier run, it tries only the mutants listed there.
// Every mutant is compiled into one bundle behind a switch, with the tests that run in process, so
// a mutant costs only the tests that reach it. Stryker would load the modules afresh for each.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'rolldown';
import { globSync } from 'tinyglobby';
import { instrument } from './mutation/instrument.js';

const SOURCES = [
  'src/match/**/*.ts',
  // These only show a difference or give a hint; the guard needs V8's watchdog.
  '!src/match/{diff,gaps,guard,tokens/near-miss}.ts',
  'src/text/{bytes,pattern,regex}.ts',
  'src/judge/{combine-passes,known-fault,lines,output,status,trial,vague-ending,verdict}.ts',
  'src/run/attempt/gather-causes.ts',
  'src/run/update/*.ts',
  'src/suite/tesh/{expected-run,rewrite}.ts',
  'src/files/write-file.ts',
];
const TESTS = [
  'test/{match,judge,update}/*.test.ts',
  '!test/match/scale.test.ts',
  'test/{text/pattern,files/write-file}.test.ts',
];
const LIMIT_MINUTES = Number(process.env.MUTATE_MINUTES ?? 30);
const HANG_MS = 60_000;

const root = path.resolve(import.meta.dirname, '..');
// Two levels below the root, as the tests' support files expect to be.
const folder = path.join(root, 'build/mutation');
const wanted = process.argv.slice(2);
const earlier =
  process.env.MUTATE_AGAIN && withoutLines(fs.readFileSync(process.env.MUTATE_AGAIN, 'utf8'));
const mutants = (await bundle())
  .map((mutant, number) => ({ ...mutant, number }))
  .filter((mutant) => !earlier || earlier.includes(`${withoutLines(nameOf(mutant))}\n`));
const outcomes = await runAll();
report();

async function bundle() {
  const sources = globSync(SOURCES, { cwd: root }).filter(
    (file) => wanted.length === 0 || wanted.some((text) => file.includes(text)),
  );
  const found = [];
  const texts = new Map(
    sources.sort().map((file) => [path.join(root, file), instrument(root, file, found)]),
  );
  const imports = [
    path.join(root, 'test/support/setup.ts'),
    ...globSync(TESTS, { cwd: root, absolute: true }).sort(),
  ];
  const harness = path.join(import.meta.dirname, 'mutation/harness.js');
  const entry = [
    ...imports.map((file) => `import ${JSON.stringify(file)};`),
    `import { serve } from ${JSON.stringify(harness)};`,
    'await serve();',
  ];
  const plugin = {
    name: 'mutants',
    resolveId(id, importer) {
      if (id === 'entry') return id;
      if (id.endsWith('/dist/lib/index.js')) return path.join(root, 'src/index.ts');
      if ((id === 'vitest' && importer !== harness) || id === 'node:vm') return harness;
      return /^[./]/.test(id) ? null : { id, external: true };
    },
    load: (id) => (id === 'entry' ? entry.join('\n') : texts.get(id)),
  };
  await build({
    input: 'entry',
    platform: 'node',
    logLevel: 'silent',
    plugins: [plugin],
    output: { file: path.join(folder, 'tests.mjs'), codeSplitting: false },
  });
  return found;
}

/** A mutant that hangs or kills the process is killed too, and a new process takes the rest. */
async function runAll() {
  const known = new Map();
  const deadline = Date.now() + LIMIT_MINUTES * 60_000;
  let plan;
  while (known.size < mutants.length && Date.now() < deadline) {
    const child = fork(path.join(folder, 'tests.mjs'), { execArgv: ['--max-old-space-size=1024'] });
    const timer = setTimeout(() => plan && child.kill('SIGKILL'), HANG_MS);
    child.send({ numbers: mutants.slice(known.size).map(({ number }) => number), plan });
    child.on('message', (message) => {
      timer.refresh();
      if (message.plan) plan = message.plan;
      else known.set(known.size, message.outcome);
      if (message.outcome === 'survived' || message.outcome === 'unreached') {
        console.log(`${message.outcome} ${nameOf(mutants[known.size - 1])}`);
      }
      if (Date.now() > deadline) child.kill('SIGKILL');
    });
    await once(child, 'close');
    clearTimeout(timer);
    if (!plan) throw new Error('the tests fail without any mutant');
    if (known.size < mutants.length && Date.now() < deadline) known.set(known.size, 'killed');
  }
  return [...known.values()];
}

function nameOf({ file, line, from, to }) {
  return `${file}:${line}: ${from} → ${to}`;
}

/** Code may have moved since. */
function withoutLines(text) {
  return text.replace(/\.ts:\d+:/g, '.ts:');
}

function report() {
  fs.rmSync(folder, { recursive: true });
  const killed = outcomes.filter((outcome) => outcome === 'killed').length;
  const share = ((100 * killed) / outcomes.length).toFixed(1);
  console.log(`\n${killed} of ${outcomes.length} mutants killed: ${share}%`);
  if (outcomes.length < mutants.length) {
    console.log(`${mutants.length - outcomes.length} were not tried in ${LIMIT_MINUTES} minutes`);
    process.exitCode = 1;
  }
}
