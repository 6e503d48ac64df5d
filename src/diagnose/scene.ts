export type { RunInfo as Surroundings } from './ended-command.js';
