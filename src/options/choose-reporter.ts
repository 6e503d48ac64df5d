// The reporter that the flags ask for.
import { prettyReporter } from '../report/pretty.js';
import type { Reporter } from '../report/reporter.js';
import { tapReporter } from '../report/tap.js';
import { teshReporter } from '../report/tesh-log.js';
import { modeOf } from './modes.js';
import type { RunOptions } from './run-options.js';
import type { ReportFlags } from './flags.js';

export function reporterName(
  flags: ReportFlags,
  options: RunOptions,
): NonNullable<ReportFlags['reporter']> {
  return flags.reporter ?? modeOf(options.compat).reporter;
}

/** `showsColour` says whether the log can show colour; flags and variables may overrule it. */
export function chooseReporter(
  flags: ReportFlags,
  options: RunOptions,
  showsColour: boolean,
): Reporter {
  const verbosity = flags.quiet ? 'quiet' : flags.verbose ? 'verbose' : 'normal';
  switch (reporterName(flags, options)) {
    case 'pretty':
      return prettyReporter(verbosity, wantsColour(flags, showsColour));
    case 'tesh':
      return teshReporter(verbosity, { ...options, logLines: modeOf(options.compat).logLines });
    case 'tap':
      return tapReporter();
  }
}

function wantsColour({ color = 'auto' }: ReportFlags, showsColour: boolean): boolean {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  if (color !== 'auto') return color === 'always';
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return showsColour && !NO_COLOR;
}
