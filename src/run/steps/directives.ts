// The metacommands that hold to the end of a suite, and the scope that a suite starts with.
import { makeScratchFolder, removeScratchFolder } from '../../files/scratch.js';
import { ignoredLinesOf } from '../../options/ignored-lines.js';
import { withFoldersOnPath } from '../../options/settings.js';
import { withAllVariables, withoutVariable } from '../../process/environment.js';
import { findProgram } from '../../process/find-program.js';
import { expandValue } from '../../suite/expand.js';
import type { Directive } from '../../suite/suite.js';
import { reasonOf } from '../../text/errors.js';
import { inDirectory, variablesOf, withVariables, type Scope } from '../scope.js';
import type { SuiteContext } from '../suite-context.js';

const PLATFORM_NAMES: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'macos',
  win32: 'windows',
};

export function initialScope(suite: SuiteContext): Scope {
  const { settings, entry, secrets } = suite;
  const own = {
    PWD: settings.cwd,
    TESH_SUITE_DIR: entry.folder,
    ...(process.platform === 'win32' && { EXEEXT: '.exe' }),
  };
  const inherited = {
    cwd: settings.cwd,
    env: settings.env,
    ignores: ignoredLinesOf(settings.options),
  };
  let scope = withVariables(inherited, own, secrets);
  if (settings.assignments.length === 0) return scope;
  for (const { name, value } of settings.assignments) {
    scope = setVariable(name, value, scope, suite);
  }
  return { ...scope, env: withFoldersOnPath(scope.env, settings.options.path) };
}

/** Gives the new scope, or the reason to skip the rest of the suite. Rejects if a file cannot be made. */
export async function applyDirective(
  directive: Directive,
  scope: Scope,
  suite: SuiteContext,
): Promise<Scope | { readonly skip: string }> {
  switch (directive.kind) {
    case 'setenv':
      return setVariable(directive.name, directive.value, scope, suite);
    case 'unsetenv':
      return {
        ...scope,
        env: directive.names.reduce(withoutVariable, scope.env),
        assigned: [...(scope.assigned ?? []), ...directive.names],
      };
    case 'umask':
      return { ...scope, umask: directive.mask };
    case 'lock':
      return scope;
    case 'copy': {
      const { copyFixtures } = await import('./copy.js');
      await copyFixtures(directive.paths, scope, suite);
      return scope;
    }
    case 'ignore':
      return { ...scope, ignores: [...scope.ignores, directive] };
    case 'tmpdir': {
      const temporary = temporaryFolder(directive.line, suite);
      return { ...inDirectory(scope, temporary), temporary };
    }
    case 'home': {
      const home = temporaryFolder(directive.line, suite, { prefix: 'tesh-home-' });
      const values = { HOME: home, ...(process.platform === 'win32' && { USERPROFILE: home }) };
      const unset = Object.keys(scope.env).filter((name) => name.startsWith('XDG_'));
      return {
        ...scope,
        env: withAllVariables(unset.reduce(withoutVariable, scope.env), Object.entries(values)),
        assigned: [...(scope.assigned ?? []), ...unset, ...Object.keys(values)],
      };
    }
    case 'requires': {
      const programs = directive.programs.map(
        (program) => expandValue(program, variablesOf(scope)) || program,
      );
      for (const program of programs) suite.used?.addProgram(program, scope.cwd, scope.env);
      const missing = programs.filter((program) => !findProgram(program, scope.cwd, scope.env));
      return missing.length === 0
        ? scope
        : { skip: `requires ${missing.join(', ')}, not found here` };
    }
    case 'platform': {
      const here = PLATFORM_NAMES[process.platform] ?? process.platform;
      const isHere = directive.platforms.some((platform) => platform === here);
      return isHere
        ? scope
        : { skip: `only for ${directive.platforms.join(', ')}; this is ${here}` };
    }
  }
}

function setVariable(name: string, written: string, scope: Scope, suite: SuiteContext): Scope {
  const value = expandValue(written, variablesOf(scope));
  const next = withVariables(scope, { [name]: value }, suite.secrets);
  suite.emit({ type: 'variableSet', assignment: `${name}=${value}` });
  return { ...next, assigned: [...(scope.assigned ?? []), name] };
}

export function temporaryFolder(
  line: number,
  suite: SuiteContext,
  { prefix = 'tesh-' } = {},
): string {
  let folder: string;
  try {
    folder = makeScratchFolder(prefix);
  } catch (error) {
    throw new Error(`cannot make a temporary folder: ${reasonOf(error)}`, { cause: error });
  }
  suite.updater?.noteTemporary(folder);
  if (suite.settings.options.keepTmp) {
    suite.emit({
      type: 'messagePrinted',
      line,
      text: `keeping ${folder}`,
      always: true,
    });
  } else suite.defer(() => removeScratchFolder(folder));
  return folder;
}
