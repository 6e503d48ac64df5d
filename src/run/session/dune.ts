// dune's cram tests, NAME.t/run.t: they run in a copy of their folder, and dune tidies their output.
import { pathsIn } from '../../files/stat.js';
import { uncolouredOutput, withLastNewline } from '../../judge/console.js';
import type { Ending } from '../../process/execution.js';
import { quotedWord } from '../../suite/words.js';
import { encodeText } from '../../text/bytes.js';
import { escapeRegex } from '../../text/regex.js';
import type { Scope } from '../scope.js';
import { copyFixtures } from '../steps/copy.js';
import type { SuiteContext } from '../suite-context.js';

/** Gives the function that writes an output as dune would. Rejects if a file cannot be copied. */
export async function prepareDuneTest(
  scope: Scope,
  shell: string,
  suite: SuiteContext,
): Promise<(ending: Ending) => Ending> {
  const { folder } = suite.entry;
  suite.used?.add(folder);
  await copyFixtures(pathsIn(folder).map(quotedWord), scope, suite);
  const shellPrefix = new RegExp(`^${escapeRegex(shell)}: (?:(?:line )?\\d+: )?`, 'gm');
  return (ending) => {
    const text = uncolouredOutput(ending)
      .replace(shellPrefix, '')
      .replaceAll(scope.cwd, () => '$TESTCASE_ROOT');
    return { ...ending, stdout: { ...ending.stdout, head: encodeText(withLastNewline(text)) } };
  };
}
