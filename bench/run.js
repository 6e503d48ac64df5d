// Prints the table of docs/performance.md. Usage: run.js [FILE of this folder, or TEXT in a name]...
// Every file here that exports WORKLOADS adds its rows; workloads.js describes them.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { loadRig } from '../scripts/rig.js';

const GNU_TIME = '/usr/bin/time';
const { cleanUps, folderWith, run, startAction } = await loadRig();
// With it Node reads every certificate as it starts, which would pad both sides of a ratio.
delete process.env.NODE_EXTRA_CA_CERTS;
// cram sets this for itself, and programs start sooner under it.
process.env.LC_ALL = 'C';
// For the record of `--failed`.
process.env.XDG_CACHE_HOME = folderWith();

if (!fs.existsSync(GNU_TIME)) throw new Error(`peak memory needs GNU time, at ${GNU_TIME}`);
console.log(`Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0].model}\n`);
console.log('| Work | Tool | Median | Ratio | Peak memory |\n|---|---|--:|--:|--:|');
try {
  for (const workload of await choose(process.argv.slice(2))) await compare(workload);
} finally {
  for (const cleanUp of cleanUps) await cleanUp();
}

async function choose(wanted) {
  const others = fs
    .readdirSync(import.meta.dirname)
    .filter((file) => file.endsWith('.js') && file !== 'run.js');
  const chosen = [];
  for (const file of new Set(['workloads.js', ...others])) {
    const { WORKLOADS = [] } = await import(`./${file}`);
    const isWanted = ({ name }) =>
      wanted.length === 0 ||
      wanted.some((text) => path.parse(text).name === path.parse(file).name || name.includes(text));
    chosen.push(...WORKLOADS.filter(isWanted));
  }
  if (chosen.length === 0) throw new Error(`no workload is named ${wanted.join(' or ')}`);
  return chosen;
}

async function compare({ name, files, prepare, contenders, rounds = 5 }) {
  const cwd = folderWith(files());
  await prepare?.(cwd);
  const samples = new Map(contenders.filter(isInstalled).map((contender) => [contender, []]));
  // In turn, so that a slow spell of the machine falls on all alike.
  for (let round = 0; round < rounds; round++) {
    for (const [contender, own] of samples) {
      if (round === 0 || !contender.isSlow) own.push(await measure(contender, cwd));
    }
  }
  const medianMs = (contender) =>
    samples
      .get(contender)
      .map(({ ms }) => ms)
      .sort((a, b) => a - b)[samples.get(contender).length >> 1];
  for (const [index, contender] of contenders.entries()) {
    const figures = samples.has(contender)
      ? [
          `${Math.round(medianMs(contender))} ms`,
          (medianMs(contender) / medianMs(contenders[0])).toFixed(2),
          `${Math.round(Math.max(...samples.get(contender).map(({ megabytes }) => megabytes)))} MB`,
        ]
      : ['not installed', '', ''];
    console.log(`| ${[index === 0 ? name : '', contender.name, ...figures].join(' | ')} |`);
  }
}

async function measure({ name, argv, code = 0, isAction }, cwd) {
  const report = path.join(cwd, 'peak');
  const timed = [GNU_TIME, '--quiet', '--format=%M', `--output=${report}`, ...argv];
  const action = isAction && (await startAction({ workspace: cwd, runtime: timed }));
  const startMs = performance.now();
  const ran = await (action
    ? action.finished
    : run(['sh', '-c', 'exec "$@" >log 2>&1', 'sh', ...timed], { cwd }));
  const ms = performance.now() - startMs;
  if (ran.code !== code || (action && !(ran.check && ran.artifact))) {
    throw new Error(`${name} did not do the work: exit code ${ran.code}`);
  }
  return { ms, megabytes: (Number(fs.readFileSync(report, 'utf8')) * 1024) / 1e6 };
}

function isInstalled({ argv, needs = argv[0].includes('python') ? argv[1] : argv[0] }) {
  return spawnSync('sh', ['-c', 'command -v "$0"', needs]).status === 0;
}
