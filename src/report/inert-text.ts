// CI systems obey commands that they find in a job's log, whoever printed them. A tested program
// could pass its own job with one, so the CLI writes one character of each as an escape.
type Environment = Readonly<Record<string, string | undefined>>;

interface LogReader {
  /** The system sets one of these. */
  readonly variables: readonly string[];
  /** Matches the character to escape. */
  readonly command: RegExp;
}

const LOG_READERS: readonly LogReader[] = [
  { variables: ['TF_BUILD'], command: /(?<=#)#(?=(?:vso)?\[)/gi },
  { variables: ['TEAMCITY_VERSION'], command: /(?<=#)#(?=teamcity\[)/gi },
  {
    variables: ['GITHUB_ACTIONS', 'GITEA_ACTIONS', 'FORGEJO_ACTIONS'],
    // `##[` counts anywhere in a line, and `::name::` after blanks at its start.
    command: /(?<=#)#(?=\[)|:(?<=^[\s\x85]*:)(?=:[\w-]+(?: [^\r\n]*)?::)/gm,
  },
];

/** "##vso[" becomes "#\x23vso[" under Azure Pipelines. Elsewhere the text stays as it is. */
export function inertText(text: string, env: Environment = process.env): string {
  if (!text.includes('##') && !text.includes('::')) return text;
  return LOG_READERS.filter(({ variables }) => variables.some((name) => env[name])).reduce(
    (safe, { command }) => safe.replace(command, (mark) => `\\x${mark.charCodeAt(0).toString(16)}`),
    text,
  );
}
