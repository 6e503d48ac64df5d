import type { Fault } from './fault.js';
import { type Word } from './words.js';
export interface CommandStage {
    readonly assignments: readonly {
        readonly name: string;
        readonly value: Word;
    }[];
    readonly words: readonly Word[];
    readonly redirections: readonly CommandRedirection[];
    /** The file to run, where the format has settled it; the first word is then only its name. */
    readonly program?: string;
}
type Stream = 0 | 1 | 2;
export type CommandRedirection = {
    readonly stream: Stream;
    readonly mode: 'read' | 'write' | 'append';
    readonly path: Word;
} | {
    readonly stream: Stream;
    readonly mode: 'copy';
    readonly from: Stream;
};
export declare function parseCommand(text: string): CommandStage[] | Fault;
export {};
