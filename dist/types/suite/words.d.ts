export type Word = readonly WordPart[];
export type WordPart = {
    readonly kind: 'text';
    readonly text: string;
    readonly quoted: boolean;
} | {
    readonly kind: 'variable';
    readonly name: string;
    readonly fallback?: Word;
    readonly quoted: boolean;
};
/** Unwinds the scanner's recursion; `parseCommand` turns it into a value. */
export declare class ScanFault extends Error {
    readonly offset: number;
    constructor(message: string, offset: number);
    static needsShell(operator: string, offset: number): ScanFault;
}
export declare class Scanner {
    #private;
    at: number;
    constructor(text: string);
    get atEnd(): boolean;
    get current(): string;
    /** Moves past a match of a sticky regex. */
    take(regex: RegExp): RegExpExecArray | null;
    skipBlanks(): void;
    readWord(): Word;
}
/** A word that stands for exactly this text. */
export declare function quotedWord(value: string): Word;
