// The error for a `!` line that does not exist, with the way to do what was probably meant.
import { didYouMean } from '../../text/suggest.js';

// Names that other tools have. The nearest spelling would be no help: "output tokens" for "output contains".
const GUESSES: readonly [names: RegExp, advice: string][] = [
  [
    /^(?:(?:output|expect|stdout) )?(?:contains?|includes|has|grep)$|^output include$/,
    'to expect TEXT anywhere in the output, write the three lines "...", "~ {{}}TEXT{{}}" and "..." below the command',
  ],
  [
    /^(?:output |expect )?(?:match(?:es)?|regexp?|pattern)$/,
    'a "~" line takes regexes in braces, as in "~ took {{\\d+}} ms"',
  ],
  [/^(?:output|expect) (?:not|no|excludes?|without|absent)\b/, 'did you mean "output lacks"?'],
  [
    /^(?:expect )?(?:exit|exit-?code|code|status|rc|fail(?:s|ure)?|error)$/,
    'did you mean "expect return", with a code or "nonzero"?',
  ],
  [/^(?:expect )?(?:stdout|output)$|^output (?:is|equals)$/, 'expected lines start with "> "'],
  [/^expect stderr$/, 'expected lines of standard error start with "2> "'],
  [/^(?:stdin|input)$/, 'lines of input start with "< "'],
  [/^(?:env|export|set)$/, 'did you mean "setenv"?'],
  [/^unset$/, 'did you mean "unsetenv"?'],
  [/^(?:clean-?up|teardown|finally|defer)$/, 'did you mean "always"?'],
  [/^(?:cd|mkfile|mkdir|sleep)$/, 'that is a command, so start its line with "$ "'],
];

export function unknownMetacommand(name: string, known: readonly string[]): string {
  const guess = GUESSES.find(([names]) => names.test(name))?.[1];
  const completion = known.find((each) => each.split(' ').includes(name));
  const advice =
    (guess && `; ${guess}`) ||
    didYouMean(name, known) ||
    (completion ? `; did you mean "${completion}"?` : `; there are: ${known.join(', ')}`);
  return `unknown metacommand "${name}"${advice}`;
}
