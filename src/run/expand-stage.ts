// One stage of a command, with its variables replaced.
import { withVariable } from '../process/environment.js';
import type { Stage } from '../process/pipeline.js';
import type { CommandStage } from '../suite/command.js';
import { expandWhole, expandWord } from '../suite/expand.js';
import { type Scope, variablesOf } from './scope.js';

export function expandStage(
  { assignments, words, redirections, program }: CommandStage,
  scope: Scope,
): Stage {
  const lookUp = variablesOf(scope);
  let { env } = scope;
  for (const { name, value } of assignments) {
    env = withVariable(env, name, expandWhole(value, variablesOf({ env })));
  }
  const argv: string[] = [];
  for (const word of words) for (const field of expandWord(word, lookUp)) argv.push(field);
  return {
    argv,
    program,
    env,
    redirections: redirections.map((redirection) =>
      redirection.mode === 'copy'
        ? redirection
        : { ...redirection, path: expandWhole(redirection.path, lookUp) },
    ),
  };
}
