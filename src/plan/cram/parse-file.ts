// The cram parser, given the settings of a run.
import type { Settings } from '../../options/settings.js';
import { parsingCram } from '../../suite/cram/parse.js';
import { kindOf } from '../../suite/cram/recognise.js';
import type { ParseResult, Problem, SessionSettings } from '../../suite/suite.js';
import { decodeFile } from '../../text/encoding.js';
import { finishInTurns } from '../../text/work.js';
import { sessionSettingsOf } from './cramrc.js';

const known = new WeakMap<Settings, SessionSettings | Problem[]>();

/** Undefined for a .t file that is neither cram nor prose. */
export async function parseCramFile(
  content: string | Uint8Array,
  settings: Settings,
): Promise<ParseResult | undefined> {
  const text = typeof content === 'string' ? content : decodeFile(content).text;
  const kind = kindOf(text);
  if (kind !== 'cram' && kind !== 'prose') return undefined;
  const session = known.get(settings) ?? sessionSettingsOf(settings);
  known.set(settings, session);
  return Array.isArray(session)
    ? { kind: 'invalid', errors: session }
    : finishInTurns(parsingCram(text, session));
}
