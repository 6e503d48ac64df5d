// Why the configuration or the labels that were given choose no tests, or too few.
import type { CtestOptions } from '../../options/run-options.js';
import type { BuildFolder } from './build-folder.js';
import { compileCmakeRegex } from './regex.js';

export function invalidLabels({ labels = [], excludeLabels = [] }: CtestOptions): string[] {
  return Object.entries({ '--label': labels, '--exclude-label': excludeLabels }).flatMap(
    ([flag, sources]) =>
      sources
        .map(compileCmakeRegex)
        .flatMap((each) =>
          'problem' in each ? `${flag} "${each.source}" is invalid: ${each.problem}` : [],
        ),
  );
}

export function lacksConfiguration(
  { config }: CtestOptions,
  { configurations }: BuildFolder,
): boolean {
  return configurations?.every((each) => each.toLowerCase() !== config?.toLowerCase()) ?? false;
}

export function configurationAdvice(
  { config }: CtestOptions,
  { configurations = [] }: BuildFolder,
  shown: string,
): string {
  const problem = config ? `has no configuration ${config}` : 'has several configurations';
  return `${shown} ${problem}; name one with --ctest-config: ${configurations.join(', ')}`;
}

export function whyNoTests(options: CtestOptions, build: BuildFolder, shown: string): string {
  const { labels = [], excludeLabels = [] } = options;
  const start = `no tests found: ctest lists none in ${shown}`;
  if (lacksConfiguration(options, build)) {
    return `${start}; ${configurationAdvice(options, build, 'it')}`;
  }
  const conditions = Object.entries({ with: labels, without: excludeLabels })
    .filter(([, sources]) => sources.length > 0)
    .map(([word, sources]) => `${word} a label that matches "${sources.join('" and "')}"`);
  if (conditions.length > 0) return `${start} ${conditions.join(', and ')}`;
  return `${start}; a build needs an add_test, after enable_testing() or include(CTest) in the top CMakeLists.txt`;
}
