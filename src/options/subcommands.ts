// The names of the subcommands. They are here, since `--ctest` must know them in a test's command.
export const SUBCOMMANDS = [
  'cases',
  'check',
  'exec',
  'explain',
  'help',
  'init',
  'merge',
  'record',
] as const;

export type SubcommandName = (typeof SUBCOMMANDS)[number];

export function isSubcommand(word: string | undefined): word is SubcommandName {
  return SUBCOMMANDS.some((name) => name === word);
}
