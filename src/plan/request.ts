// What a plan is made from.
import { realFolder } from '../files/paths.js';
import type { RunOptions } from '../options/run-options.js';
import { settingsOf } from '../options/settings.js';
import { Secrets } from '../text/secrets.js';
import type { Request } from './entry.js';

/** Throws a UsageError for options that make no sense. */
export function planRequest(options: RunOptions): Request {
  const secrets = Secrets.of(options.redact ?? [], options.env ?? process.env);
  return { settings: settingsOf(options, secrets), root: realFolder(options.root), secrets };
}
