// Parses a cram file with the run's shell and indentation. `.cramrc` is read once a run.
import type { Settings } from '../../options/settings.js';
import { parsingCram } from '../../suite/cram/parse.js';
import type { ParseResult, Problem, SessionSettings } from '../../suite/suite.js';
import { finishInTurns } from '../../text/work.js';
import { sessionSettingsOf } from './cramrc.js';

const known = new WeakMap<Settings, SessionSettings | Problem[]>();

export async function parseCramFile(text: string, settings: Settings): Promise<ParseResult> {
  const session = known.get(settings) ?? sessionSettingsOf(settings);
  known.set(settings, session);
  return Array.isArray(session)
    ? { kind: 'invalid', errors: session }
    : finishInTurns(parsingCram(text, session));
}
