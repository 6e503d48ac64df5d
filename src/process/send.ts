// Sends a signal to a process or a group that may have ended already.
import { codeOf } from '../text/errors.js';

export function send(target: number, signal: NodeJS.Signals | 0): 'sent' | 'gone' | 'refused' {
  try {
    process.kill(target, signal);
    return 'sent';
  } catch (error) {
    return codeOf(error) === 'EPERM' ? 'refused' : 'gone';
  }
}

/** Whether the group of a reaped leader still has members. If its id is in use again, it has none. */
export function groupExists(leader: number): boolean {
  return process.platform !== 'win32' && send(-leader, 0) === 'sent' && send(leader, 0) === 'gone';
}
