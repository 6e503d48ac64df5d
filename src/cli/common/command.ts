// A parser that prints its help through `print`, so that a failed write changes the exit code.
import type { Command } from 'commander';
import { newCommand } from '../../options/flags.js';
import { print } from './terminal.js';

export function cliCommand(name: string): Command {
  return newCommand(name).configureOutput({ writeOut: print });
}
