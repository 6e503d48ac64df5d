// The keys that `--watch` listens to while it waits.
import { textOrNothing } from '../../files/read-file.js';
import { isTerminal } from '../common/terminal.js';

const ACTIONS = { a: 'all', f: 'failed', u: 'update', q: 'quit' } as const;
// In raw mode the terminal sends these keys as text, and raises no signal itself.
const SIGNALS: Record<string, NodeJS.Signals> = {
  '\x03': 'SIGINT',
  '\x1c': 'SIGQUIT',
  '\x1a': 'SIGTSTP',
};

export type KeyAction = (typeof ACTIONS)[keyof typeof ACTIONS];

export const KEY_HELP = 'Keys: a runs all, f runs the failed, u updates the failed, q quits.';

/** Input from a pipe is not taken for keys: a stray "u" in it would rewrite suites. */
export function hasKeyboard(): boolean {
  return isTerminal(0) && !isInBackground();
}

/** Gives the function that stops listening, and puts the terminal back as it was. */
export function listenToKeys(onAction: (action: KeyAction) => void): () => void {
  const { stdin } = process;
  const onData = (chunk: Buffer): void => {
    // Whole, so that pasted text, or a word typed during the run, is no key.
    const key = chunk.toString().replace(/(?<=.)\r?\n$/, '');
    const signal = SIGNALS[key];
    if (signal) {
      stdin.setRawMode(false);
      process.kill(process.pid, signal);
      // We get here after Ctrl+Z once the shell has resumed us.
      if (signal === 'SIGTSTP' && !isInBackground()) stdin.setRawMode(true);
    } else if (key === '\x04') onAction('quit');
    else if (Object.hasOwn(ACTIONS, key)) onAction(ACTIONS[key as keyof typeof ACTIONS]);
  };
  // A terminal that was closed fails every read; SIGHUP then ends the watch.
  const ignore = (): void => {};
  stdin.on('error', ignore).setRawMode(true).on('data', onData).resume();
  return () => {
    stdin.off('data', onData).pause().setRawMode(false).off('error', ignore);
  };
}

/** The terminal would stop a background job that reads from it. Only Linux tells us so cheaply. */
function isInBackground(): boolean {
  const fields = textOrNothing('/proc/self/stat', 4096)
    .replace(/^.*\) /s, '')
    .split(' ');
  const [, , group, , , foregroundGroup] = fields;
  return foregroundGroup !== '-1' && group !== foregroundGroup;
}
