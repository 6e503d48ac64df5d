import { EXIT_SYSTEM } from '../result/exit-codes.js';
import { runAction } from './run-action.js';

// If a library never settles its promise, Node ends by itself. That must not pass the step.
process.exitCode = EXIT_SYSTEM;

void runAction().then((exitCode) => {
  process.exitCode = exitCode;
  // An upload that we gave up on would keep us alive. The empty write waits for the log to drain.
  process.stdout.write('', () => process.exit());
});
