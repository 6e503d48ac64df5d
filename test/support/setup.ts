import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import { afterAll } from 'vitest';
import { cleanUps } from './clean-ups.js';

// The record of `--failed` must not go to the real cache folder.
const cache = fs.mkdtempSync(path.join(os.tmpdir(), 'tesh-cache-'));
process.env.XDG_CACHE_HOME = cache;
cleanUps.push(() => fs.rmSync(cache, { recursive: true, force: true }));

afterAll(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

// Seeded, so that a property that holds here holds in CI. `npm run fuzz` lifts both settings.
const fuzzSeconds = Number(process.env.FUZZ_SECONDS ?? 0);
fc.configureGlobal(
  fuzzSeconds > 0
    ? { numRuns: Number.MAX_SAFE_INTEGER, interruptAfterTimeLimit: fuzzSeconds * 1000 }
    : { seed: 20_261_221, numRuns: 300 },
);
