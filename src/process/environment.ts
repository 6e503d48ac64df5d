// An environment as a value: setting a variable gives a new one.
export type Environment = Readonly<Record<string, string>>;

export function definedVariables(env: Readonly<Record<string, string | undefined>>): Environment {
  const entries = Object.entries(env);
  return Object.fromEntries(
    entries.filter((entry): entry is [string, string] => entry[1] !== undefined),
  );
}

export function lookUp(env: Environment, name: string): string | undefined {
  const key = keyFor(env, name);
  return Object.hasOwn(env, key) ? env[key] : undefined;
}

export function withVariable(env: Environment, name: string, value: string): Environment {
  return withAllVariables(env, [[name, value]]);
}

export function withAllVariables(
  env: Environment,
  entries: readonly (readonly [name: string, value: string])[],
): Environment {
  return {
    ...env,
    ...Object.fromEntries(entries.map(([name, value]) => [keyFor(env, name), value])),
  };
}

export function withoutVariable(env: Environment, name: string): Environment {
  const { [keyFor(env, name)]: _, ...rest } = env;
  return rest;
}

/** Windows ignores the case of variable names. */
function keyFor(env: Environment, name: string): string {
  if (process.platform !== 'win32') return name;
  return Object.keys(env).find((key) => key.toUpperCase() === name.toUpperCase()) ?? name;
}
