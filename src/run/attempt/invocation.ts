// A block's command, with its variables expanded: the programs to start.
import { statOf } from '../../files/stat.js';
import { uncoveredCodes } from '../../judge/vague-ending.js';
import type { Settings } from '../../options/settings.js';
import { findProgram, locate } from '../../process/find-program.js';
import { type Stage, wrapStage } from '../../process/pipeline.js';
import { expandText, splitWords } from '../../suite/expand.js';
import { isFault } from '../../suite/fault.js';
import type { Block } from '../../suite/suite.js';
import { quoteWords } from '../../text/shell-quote.js';
import { expandStage } from '../expand-stage.js';
import { variablesOf, type Scope } from '../scope.js';

export interface Invocation {
  readonly stages: readonly Stage[];
  /** For the log. */
  readonly text: string;
}

/** Throws when a variable has brought an open quote into the text. */
export function invocationOf(
  block: Block,
  scope: Scope,
  { mode, wrapper, options }: Settings,
  ownArguments: readonly string[] = [],
): Invocation {
  const extraArguments = [...ownArguments, ...(options.extraArguments ?? [])];
  const { shell } = block.settings;
  // A command that is bound to its programs has no variables, and nothing may change what it runs.
  const isBound = block.stages?.[0]?.program !== undefined;
  const isLiteral = shell || isBound;
  const prefix =
    !isLiteral && mode.scriptName && block.text.includes(mode.scriptName) ? ['sh'] : [];
  const expanded = isLiteral
    ? block.text
    : expandText(block.text, variablesOf(scope), mode.keepUnsetVariables);
  const isBare = wrapper.length + prefix.length + extraArguments.length === 0;
  const text = isBare ? expanded : [...wrapper, ...prefix, expanded, ...extraArguments].join(' ');
  if (shell) {
    const line = [block.text, quoteWords(extraArguments)].join(' ').trimEnd();
    return {
      stages: [{ argv: [...wrapper, ...shellCall(line, block, scope)], env: scope.env }],
      text,
    };
  }
  const stages = plainStages(block, scope, mode.keepUnsetVariables).map((stage, index) => {
    // With no program, the first extra word would be taken for one.
    if (stage.argv.length === 0) return stage;
    const argv = isBound ? stage.argv : splitAgain(stage, scope.cwd);
    if (isBare && argv === stage.argv) return stage;
    const extra = index === 0 ? extraArguments : [];
    return wrapStage({ ...stage, argv }, scope.cwd, (own) => [
      ...wrapper,
      ...prefix,
      ...own,
      ...extra,
    ]);
  });
  return { stages, text };
}

/** The path that a built-in is given; it may hold spaces without quotes. */
export function builtinArgument(block: Block, scope: Scope, { mode }: Settings): string {
  return plainStages(block, scope, mode.keepUnsetVariables)[0]?.argv.slice(1).join(' ') ?? '';
}

function plainStages(block: Block, scope: Scope, keepUnset: boolean): Stage[] {
  if (block.stages) return block.stages.map((stage) => expandStage(stage, scope));
  const argv = splitWords(expandText(block.text, variablesOf(scope), keepUnset));
  if (isFault(argv)) throw new Error(`once its variables are replaced, ${argv.problem}`);
  return [{ argv, env: scope.env }];
}

/** Old suites quote a whole command, which their tesh then handed to a shell. */
function splitAgain({ argv, env }: Stage, cwd: string): readonly string[] {
  const [word = ''] = argv;
  if (argv.length > 1 || !/\s/.test(word)) return argv;
  if (statOf(locate(cwd, word)) ?? findProgram(word, cwd, env)) return argv;
  const words = splitWords(word);
  return isFault(words) ? argv : words;
}

function shellCall(line: string, { settings }: Block, { cwd, env }: Scope): string[] {
  if (!findProgram('bash', cwd, env)) return ['sh', '-c', line];
  const { ending, xfail } = settings;
  const expectsFailure =
    xfail !== undefined || (ending?.kind === 'return' && String(ending.codes) !== '0');
  return [
    'bash',
    '-o',
    'pipefail',
    '-c',
    expectsFailure && line.includes('|') ? watchingStages(line) : line,
  ];
}

/** pipefail gives the last stage that failed, so the failure that is expected could hide a crash. */
function watchingStages(line: string): string {
  const codes = uncoveredCodes().join('|');
  const check = `(($# == 1)) || for code; do case $code in ${codes}) exit $code;; esac; done`;
  // ERR misses the left side of `&&`, and EXIT all but the last pipeline.
  return `set -E; tesh_stages() { local code; ${check}; }; trap 'tesh_stages "\${PIPESTATUS[@]}"' ERR EXIT; ${line}`;
}
