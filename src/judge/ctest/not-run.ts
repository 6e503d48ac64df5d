// The result of a build's test that is not started, and the words for why.
import type { Place, TestResult } from '../../result/result.js';
import { failedOutright } from '../outright.js';
import { bareAttempt, toTest } from '../verdict.js';

export type Obstacle =
  | { readonly kind: 'disabled' }
  | { readonly kind: 'unsupported'; readonly properties: readonly string[] }
  /** Only up to its first colon, since the value may be a secret. */
  | { readonly kind: 'badModification'; readonly modification: string }
  | { readonly kind: 'unavailable' }
  | { readonly kind: 'noProgram'; readonly program?: string }
  /** `role` says what the test needs the file for, such as WORKING_DIRECTORY. */
  | { readonly kind: 'noFile'; readonly role: string; readonly file: string };

export function notRunTest(
  { name, place }: { readonly name: string; readonly place: Place },
  obstacle: Obstacle,
): TestResult {
  const failed = (kind: 'notRun' | 'unsupported', reason: string): TestResult =>
    failedOutright(name, place, {
      kind,
      headline: `not run: ${reason}`,
    });
  switch (obstacle.kind) {
    case 'disabled':
      return toTest(
        { name, line: place.firstLine, place },
        bareAttempt({ kind: 'skipped', reason: 'it is DISABLED' }),
      );
    case 'unsupported':
      return failed(
        'unsupported',
        `tesh does not support ${obstacle.properties.join(' or ')}, which could change the verdict of ${name}; run that test with ctest`,
      );
    case 'badModification':
      return failed(
        'unsupported',
        `its ENVIRONMENT_MODIFICATION "${obstacle.modification}" is not NAME=operation:value with a known operation`,
      );
    case 'unavailable':
      return failed('notRun', 'its command is NOT_AVAILABLE in this configuration of the build');
    case 'noProgram': {
      const program = obstacle.program === undefined ? '' : ` ${obstacle.program}`;
      return failed('notRun', `its program${program} was not found; is it built?`);
    }
    case 'noFile':
      return failed('notRun', `its ${obstacle.role} ${obstacle.file} does not exist`);
  }
}
