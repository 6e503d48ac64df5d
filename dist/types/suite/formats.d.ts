/** `.cram.md` is cram's, since that row comes before Markdown's. */
export declare const EXTENSIONS: {
    readonly tesh: readonly [".tesh"];
    readonly cram: readonly [".t", ".cram", ".cram.md"];
    readonly markdown: readonly [".md", ".markdown"];
};
export type FormatName = keyof typeof EXTENSIONS;
export declare const FORMAT_NAMES: readonly FormatName[];
export declare const DOT_TESH: ".tesh";
export declare const DOT_T: ".t", DOT_CRAM: ".cram";
export declare const DEFAULT_SUITES: string;
/** dune keeps a cram file of this name, with its data, in a folder NAME.t. */
export declare const DUNE_FILE: string;
/** The format that a file's name suggests. Its content or the options may say otherwise. */
export declare function formatOfName(file: string): FormatName | undefined;
export declare function isDuneTest(file: string): boolean;
