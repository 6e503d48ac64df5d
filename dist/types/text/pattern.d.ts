export interface Pattern {
    readonly source: string;
    readonly parts: readonly PatternPart[];
    /** The variables that its named groups set, and those that it reads. */
    readonly sets: readonly string[];
    readonly reads: readonly string[];
    /** In place of its parts, for a format that has patterns of its own. */
    readonly test?: (line: string) => boolean;
}
export interface PatternPart {
    readonly kind: 'literal' | 'regex' | 'variable';
    readonly text: string;
    /** A regex or a variable as its format writes it, such as `{{\d+}}`, `[..]` or `*`. */
    readonly source?: string;
}
export interface PatternError {
    readonly problem: string;
    /** Into the pattern's source, from 0. */
    readonly offset: number;
}
export type LookUp = (name: string) => string | undefined;
export type Captures = Readonly<Record<string, string>>;
/** Gives the named groups when the whole line matches. */
export type LineMatcher = (line: string) => Captures | undefined;
export declare const NO_CAPTURES: Captures;
export declare function parsePattern(source: string): Pattern | PatternError;
export declare function patternOf(parts: readonly PatternPart[], source?: string): Pattern;
export declare function compilePattern(pattern: Pattern, lookUp: LookUp): LineMatcher;
/** The text before the first island and after the last. With no island, all is in `head`. */
export declare function literalEnds({ parts }: Pattern, lookUp: LookUp): {
    head: string;
    middle: PatternPart[];
    tail: string;
};
export declare function wordsOf(text: string): string[];
export declare function withCaptures(captures: Captures, lookUp: LookUp): LookUp;
/** The pattern that matches this line alone, written with no character that a suite would alter. */
export declare function literalPattern(line: string): string;
