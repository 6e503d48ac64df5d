// The `.teshrc` that `tesh init` writes. The action reads it too, so the desk and CI agree.
import type { Project } from './project.js';

const HEAD = '# Options for every run of tesh, at a desk and in CI. One option a line.\n';

export interface Setting {
  readonly option: string;
  readonly reason: string;
}

export function settingsFor(project: Project): Setting[] {
  const { programFolder, isNative, buildRunsSuites, suites } = project;
  const settings: [applies: unknown, option: string, reason: string][] = [
    [
      programFolder,
      `--path ${programFolder}`,
      'So that a suite can call your program by its name.',
    ],
    [isNative, '--backtrace', 'Finds the source line of a crash or a hang.'],
    [
      buildRunsSuites && suites.length > 0,
      '--ctest build',
      'The build knows how to run the suites. Naming a suite runs it directly.',
    ],
  ];
  return settings.filter(([applies]) => applies).map(([, option, reason]) => ({ option, reason }));
}

export function teshrcText(settings: readonly Setting[]): string {
  if (settings.length === 0) return `${HEAD}\n# For example:\n# --path build\n# --timeout 30\n`;
  return HEAD + settings.map(({ option, reason }) => `\n# ${reason}\n${option}\n`).join('');
}
