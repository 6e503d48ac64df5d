// The limits of a problem package: what we apply, and warnings for what we do not.
import path from 'node:path';
import { displayPath } from '../../files/paths.js';
import { textOrNothing } from '../../files/read-file.js';
import { statOf } from '../../files/stat.js';
import { chooseLauncher } from '../../process/choose-launcher.js';
import { whyNoLimits } from '../../process/limits.js';
import { type GradingSettings, parseAmount } from '../../suite/grading.js';
import type { BlockSettings } from '../../suite/suite.js';

export interface PackageFacts {
  readonly folder: string;
  /** The `limits` of problem.yaml. */
  readonly limits: Readonly<Record<string, unknown>>;
  /** The words of its `type` and `validation`. */
  readonly kinds: readonly string[];
}

interface Unapplied {
  readonly what: string;
  readonly advice?: string;
  isStated(facts: PackageFacts): boolean;
  isReplaced?(rules: BlockSettings): boolean;
}

const MIB = 1024 * 1024;
// The memory that the format gives a program where a package says nothing.
const USUAL_MEMORY_BYTES = 2048 * MIB;

const UNAPPLIED: readonly Unapplied[] = [
  {
    what: 'time limit',
    advice: 'add a rule such as "limit cpu 2"',
    isStated: ({ folder, limits }) =>
      Object.keys(limits).some((key) => key.startsWith('time_')) ||
      statOf(path.join(folder, '.timelimit')) !== undefined ||
      /^\s*timelimit\s*=/m.test(textOrNothing(path.join(folder, 'domjudge-problem.ini'), MIB)),
    isReplaced: ({ cpuLimitMs, timeoutMs }) => (cpuLimitMs ?? timeoutMs) !== undefined,
  },
  {
    what: 'scoring',
    advice: 'a rule such as "points 100" gives every case an equal share',
    isStated: ({ kinds }) => kinds.includes('scoring') || kinds.includes('score'),
    isReplaced: ({ points }) => points !== undefined,
  },
  { what: 'output limit', isStated: ({ limits }) => 'output' in limits },
  {
    what: 'include/ folder',
    advice: 'build the program with those files',
    isStated: ({ folder }) => statOf(path.join(folder, 'include')) !== undefined,
  },
];

/** Throws for a memory limit that is no number. */
export async function packageLimits(
  facts: PackageFacts,
  rules: BlockSettings,
  root: string,
): Promise<{ settings: GradingSettings; warnings: string[] }> {
  const shown = displayPath(root, path.join(facts.folder, 'problem.yaml'));
  const warning = (what: string, advice?: string): string =>
    `${shown}: the package's ${what} is not applied${advice ? `; ${advice}` : ''}`;
  const warnings = UNAPPLIED.filter(
    (each) => each.isStated(facts) && !each.isReplaced?.(rules),
  ).map(({ what, advice }) => warning(what, advice));

  const { memory = '' } = facts.limits;
  if (memory === '' || rules.memoryLimitBytes) {
    return { settings: { defaultStackBytes: USUAL_MEMORY_BYTES }, warnings };
  }
  const mebibytes = typeof memory === 'string' && parseAmount(memory);
  if (!mebibytes) throw new Error(`${shown}: limits.memory is a number of MiB, such as 256`);
  const obstacle = whyNoLimits((await chooseLauncher()).launcher);
  if (obstacle) {
    return { settings: {}, warnings: [...warnings, warning('memory limit', `that ${obstacle}`)] };
  }
  return { settings: { memoryLimitBytes: Math.round(mebibytes * MIB) }, warnings };
}
