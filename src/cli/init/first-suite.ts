// The suite that `tesh init` writes.
import type { Project } from './project.js';

const TESH = `# A block is a command ($), its input (<) and what it must print (>).
# Put your own program in place of these; "tesh --update" then fills in its output.

< pear
< apple
$ sort
> apple
> pear

# A command must return 0, unless its block expects something else.
! expect return 1
$ false
`;

const CRAM = `An indented "$" starts a command, and the indented lines below it are what it must print.

  $ printf 'pear\\napple\\n' | sort
  apple
  pear
`;

/** Has no text where there is a suite already. */
export function firstSuiteFor({ suites: [suite], cramGlobs: [glob], cramIndent }: Project): {
  file: string;
  text?: string;
} {
  if (suite !== undefined) return { file: suite };
  if (glob === undefined) return { file: 'tests/first.tesh', text: TESH };
  // `tesh FOLDER` finds cram files only where it finds no .tesh file, so this is one too.
  const file = glob.replace(/\*(?=\.\w+$)/, 'first');
  return { file, text: CRAM.replace(/^ {2}/gm, cramIndent) };
}
