// The formats that a suite can be written in, and the file names that go with each.

/** `.cram.md` is cram's, since that row comes before Markdown's. */
export const EXTENSIONS = {
  tesh: ['.tesh'],
  cram: ['.t', '.cram', '.cram.md'],
  markdown: ['.md', '.markdown'],
} as const;

export type FormatName = keyof typeof EXTENSIONS;

export const FORMAT_NAMES = Object.keys(EXTENSIONS) as readonly FormatName[];
export const [DOT_TESH] = EXTENSIONS.tesh;
export const [DOT_T, DOT_CRAM] = EXTENSIONS.cram;
export const DEFAULT_SUITES = `**/*${DOT_TESH}`;
/** dune keeps a cram file of this name, with its data, in a folder NAME.t. */
export const DUNE_FILE = `run${DOT_T}`;

/** The format that a file's name suggests. Its content or the options may say otherwise. */
export function formatOfName(file: string): FormatName | undefined {
  const name = file.replace(/\.(?:md|markdown)$/i, (end) => end.toLowerCase());
  return FORMAT_NAMES.find((format) => EXTENSIONS[format].some((end) => name.endsWith(end)));
}

export function isDuneTest(file: string): boolean {
  const [folder, name] = file.split(/[\\/]/).slice(-2);
  return name === DUNE_FILE && folder?.endsWith(DOT_T) === true;
}
