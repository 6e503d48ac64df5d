import { runAction } from './run-action.js';

void runAction().then((exitCode) => {
  process.exitCode = exitCode;
  // An upload that we gave up on would keep us alive. The empty write waits for the log to drain.
  process.stdout.write('', () => process.exit());
});
