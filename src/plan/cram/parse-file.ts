// Parses a cram file with the run's shell and indentation. `.cramrc` is read once a run.
import type { Settings } from '../../options/settings.js';
import { parsingCram } from '../../suite/cram/parse.js';
import { isDuneTest } from '../../suite/formats.js';
import type { ParseResult, Problem, SessionSettings } from '../../suite/suite.js';
import { finishInTurns } from '../../text/work.js';
import { sessionSettingsOf } from './cramrc.js';

const known = new WeakMap<Settings, SessionSettings | Problem[]>();

export async function parseCramFile(
  text: string,
  { file = '', settings }: { file?: string; settings: Settings },
): Promise<ParseResult> {
  const session = known.get(settings) ?? sessionSettingsOf(settings);
  known.set(settings, session);
  return Array.isArray(session)
    ? { kind: 'invalid', errors: session }
    : finishInTurns(parsingCram(isDuneTest(file) ? withEmptyContinuations(text) : text, session));
}

/** To dune, a bare `>` in a command is an empty line of it. To cram it is output. */
function withEmptyContinuations(text: string): string {
  return text.replace(/^ {2}\$ .*(?:\r?\n {2}>(?: .*)?$)+/gm, (command) =>
    command.replace(/^ {2}>$/gm, '$& '),
  );
}
