import type { Pattern } from './pattern.js';
export type Expectation = Lines & ({
    readonly kind: 'text';
    /** Lines joined by newlines: a million of them as objects would cost far more memory. */
    readonly text: string;
} | {
    readonly kind: 'pattern';
    readonly pattern: Pattern;
    /** The output may lack this line. */
    readonly isOptional?: true;
} | {
    readonly kind: 'ellipsis';
} | {
    readonly kind: 'noNewline';
});
/** A text of several lines has one line of its file for each; a continued line has several. */
interface Lines {
    readonly line: number;
    readonly lastLine: number;
}
/** Stands for a missing final newline in a list of lines. No real line can hold a newline. */
export declare const NO_NEWLINE = "\n";
export declare const NO_NEWLINE_TEXT = "\\ no final newline";
/** The codes that set a colour or a style. By default they are removed from both sides. */
export declare const COLOUR: RegExp;
/** As they are written, for a search. */
export declare function textOf(expectations: readonly Expectation[]): string;
export {};
