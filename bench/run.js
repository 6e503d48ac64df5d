// Prints the table of docs/performance.md. Usage: run.js [TEXT in the names of the workloads to run]
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { loadRig } from '../scripts/rig.js';
import { WORKLOADS } from './workloads.js';

const GNU_TIME = '/usr/bin/time';
const { cleanUps, folderWith, run, startAction } = await loadRig();
// With it Node reads every certificate as it starts, which would pad both sides of a ratio.
delete process.env.NODE_EXTRA_CA_CERTS;

if (!fs.existsSync(GNU_TIME)) throw new Error(`peak memory needs GNU time, at ${GNU_TIME}`);
console.log(`Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0].model}\n`);
console.log('| Work | Tool | Median | Ratio | Peak memory |\n|---|---|--:|--:|--:|');
try {
  for (const workload of WORKLOADS.filter(({ name }) => name.includes(process.argv[2] ?? ''))) {
    await compare(workload);
  }
} finally {
  for (const cleanUp of cleanUps) await cleanUp();
}

async function compare({ name, files, contenders, rounds = 5 }) {
  const cwd = folderWith(files());
  const samples = new Map(contenders.filter(isInstalled).map((contender) => [contender, []]));
  // In turn, so that a slow spell of the machine falls on all alike.
  for (let round = 0; round < rounds; round++) {
    for (const [contender, own] of samples) own.push(await measure(contender, cwd));
  }
  const medianMs = (contender) =>
    samples
      .get(contender)
      .map(({ ms }) => ms)
      .sort((a, b) => a - b)[rounds >> 1];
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
