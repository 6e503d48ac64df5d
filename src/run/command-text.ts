// A command, as the log shows it.
import type { Secrets } from '../text/secrets.js';

const MAX_LENGTH = 10_000;

export function commandText(text: string, secrets: Secrets): string {
  return secrets.present(text, MAX_LENGTH);
}
