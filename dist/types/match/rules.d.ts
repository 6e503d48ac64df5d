/** Where the implementations of tesh read output differently. */
export interface Cleaning {
    readonly colour: 'removed' | 'kept';
    readonly loneCarriageReturn: 'kept' | 'removed' | 'lineBreak';
    readonly sortIgnoresCase: boolean;
}
export declare const DEFAULT_CLEANING: Cleaning;
export interface Rules extends Cleaning {
    /** No clean-up at all, and the final newline counts. */
    readonly exact: boolean;
    /** Blanks at the end of a line are removed. */
    readonly trim?: boolean;
    /** How many characters to sort on; absent when the order counts. */
    readonly sortLength?: number;
    readonly ignores: readonly Ignore[];
}
export interface Ignore {
    readonly regex: RegExp;
    /** Where the suite says so; absent for our own. */
    readonly line?: number;
}
