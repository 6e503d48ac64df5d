// A test whose command is a tesh, as the suites that it names, with that command's options.
import path from 'node:path';
import { isSpecial, type PassRules } from '../../judge/ctest/rules.js';
import type { CompatName } from '../../options/modes.js';
import { interpreterLine } from '../../process/program-header.js';
import { lookUp } from '../../process/environment.js';
import type { RunOptions } from '../../options/run-options.js';
import { type Settings, settingsOf } from '../../options/settings.js';
import { readTeshCall } from '../../options/tesh-call.js';
import { UsageError } from '../../text/errors.js';
import type { Request } from '../entry.js';
import { fileEntries } from '../files/file-entries.js';
import type { EntryBase, TestEntry } from './command-test.js';
import type { Command } from './unwrap.js';

/** These act on a whole run, so only a run of its own can give them to one test. */
const WHOLE_RUN_OPTIONS: readonly (keyof RunOptions)[] = ['traceChildren', 'update'];

const FLAGS_WITH_VALUE = new Set(['--cd', '--setenv', '--cfg', '--log', '--timeout', '--wrapper']);

/** A quick look at a tesh's arguments, which says no when in doubt. */
export function namesOneSuite(args: readonly string[]): boolean {
  const operands = args.filter(
    (word, at) => !/^--?[a-z]/.test(word) && !FLAGS_WITH_VALUE.has(args[at - 1] ?? ''),
  );
  return operands.length === 1 && /^[^*?{[(]+\.(?:tesh|t)$/.test(operands[0] ?? '');
}

/** Undefined for a command that does more than entries can; that one is run as it is written. */
export async function teshEntries(
  base: EntryBase,
  command: Command,
  rules: PassRules,
  request: Request,
): Promise<TestEntry[] | undefined> {
  const settings = settingsOfCall(command, request);
  if (!settings) return undefined;
  const found = await fileEntries(settings.options.suites ?? [], { ...request, settings });
  const { entries, misses, errors = [] } = found;
  const isSeveral = entries.length > 1;
  if (misses.length + errors.length > 0) return undefined;
  // A folder named x.tesh must stay one entry, since narrowing.ts has taken it for one.
  if (isSeveral && (isSpecial(rules) || namesOneSuite(command.argv.slice(1)))) return undefined;
  return entries.map(({ file, source, folder }) => {
    const name = isSeveral ? `${base.name} (${file})` : base.name;
    const entry = { ...base, name, file, source, folder, settings };
    if (!isSpecial(rules)) return entry;
    const logMode = settings.options.compat ?? originalOf(command);
    return { ...entry, suiteRules: { ...rules, logMode } };
  });
}

/** Which of the original programs the build names, since its regexes were written for that log. */
function originalOf({ argv: [program = ''], interpreter }: Command): CompatName | undefined {
  const language = interpreter ?? interpreterLine(program) ?? '';
  if (/perl/.test(language)) return 'classic';
  return /python|pypy/.test(language) ? 'simgrid' : undefined;
}

/** The command's options are laid over the user's. */
function settingsOfCall(
  { argv, env, cwd }: Command,
  { settings, secrets }: Request,
): Settings | undefined {
  const compat = lookUp(env, 'TESH_COMPAT');
  // The one that we inherited has had its say in the user's options.
  const isOwn = compat !== lookUp(settings.env, 'TESH_COMPAT');
  const its = readTeshCall(argv.slice(1), isOwn ? compat : undefined);
  if (its === undefined || WHOLE_RUN_OPTIONS.some((name) => name in its)) return undefined;
  const ours = settings.options;
  const options: RunOptions = {
    ...ours,
    ...its,
    ctest: undefined,
    allowEmpty: false,
    env,
    cwd: path.resolve(cwd, its.cwd ?? '.'),
    setenv: its.setenv,
    path: its.path?.map((folder) => path.resolve(cwd, folder)),
    extraArguments: [...(its.extraArguments ?? []), ...(ours.extraArguments ?? [])],
    timeoutScale: (ours.timeoutScale ?? 1) * (its.timeoutScale ?? 1),
    autoValgrind: ours.autoValgrind !== false && its.autoValgrind !== false,
    ...((its.repeat ?? its.retries) !== undefined && { repeat: its.repeat, retries: its.retries }),
  };
  try {
    return settingsOf(options, secrets);
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}
