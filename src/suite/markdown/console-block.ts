// A command of a Markdown `console` fence, as a block.
import type { Block, Problem } from '../suite.js';
import type { ConsoleCommand } from './console-command.js';

export interface ConsoleBlock extends Block {
  readonly console: {
    readonly command: ConsoleCommand;
    /** The line that its output follows: the last of the command, or its `?` line. */
    readonly outputAfter: number;
    readonly hasStatusLine: boolean;
    /** An empty line follows its output, and stands for the output's last newline. */
    readonly expectsNewline: boolean;
    /** The backticks or tildes that open its fence. */
    readonly markup: string;
    /** What is wrong with it. That is an error only if it is to run. */
    readonly problem?: Problem;
  };
}

export function isConsoleBlock(block: Block): block is ConsoleBlock {
  return 'console' in block;
}
