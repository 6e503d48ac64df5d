import fc from 'fast-check';
import { afterAll } from 'vitest';
import { cleanUps } from './clean-ups.js';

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
