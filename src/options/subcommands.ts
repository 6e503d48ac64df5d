// The first words that name no suite. A build's call of tesh is read by them too.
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
