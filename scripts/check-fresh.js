// Fails unless dist/ is what the source builds. It leaves the new build in place.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const before = snapshot();
execFileSync(process.execPath, ['scripts/bundle.js'], { stdio: 'inherit' });
const after = snapshot();
const stale = [...new Set([...before.keys(), ...after.keys()])].filter(
  (file) => before.get(file) !== after.get(file),
);
if (stale.length > 0) {
  console.error(`dist/ was stale; commit the new build:\n${stale.join('\n')}`);
  process.exitCode = 1;
}

function snapshot() {
  const files = fs.readdirSync('dist', { recursive: true }).map((name) => path.join('dist', name));
  return new Map(
    files
      .filter((file) => fs.statSync(file).isFile())
      .map((file) => [file, fs.readFileSync(file, 'latin1')]),
  );
}
