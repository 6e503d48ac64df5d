// A suite's own directory and environment. They are values: ours are never changed.
import type { Ignore } from '../match/rules.js';
import {
  type Environment,
  lookUp,
  withAllVariables,
  withVariable,
} from '../process/environment.js';
import type { LookUp } from '../text/pattern.js';
import type { Secrets } from '../text/secrets.js';

export interface Scope {
  readonly cwd: string;
  readonly env: Environment;
  readonly ignores: readonly Ignore[];
  /** The variables that the suite has set or unset. */
  readonly assigned?: readonly string[];
  readonly umask?: number;
  /** The folder of the last `! tmpdir`. */
  readonly temporary?: string;
}

export function variablesOf({ env }: Pick<Scope, 'env'>): LookUp {
  return (name) => lookUp(env, name);
}

export function inDirectory(scope: Scope, cwd: string): Scope {
  return { ...scope, cwd, env: withVariable(scope.env, 'PWD', cwd) };
}

export function withVariables(
  scope: Scope,
  values: Readonly<Record<string, string>>,
  secrets: Secrets,
): Scope {
  const entries = Object.entries(values);
  if (entries.length === 0) return scope;
  for (const [name, value] of entries) secrets.learn(name, value);
  // No environment can hold a NUL, which a capture might.
  const settable = entries.map(([name, value]) => [name, value.replaceAll('\0', '')] as const);
  return { ...scope, env: withAllVariables(scope.env, settable) };
}
