/** The caller asked for something that cannot be done; its message is meant for a person. */
export declare class UsageError extends Error {
    readonly name = "UsageError";
}
/** "no such file or directory" for a system error, else the message. */
export declare function reasonOf(error: unknown): string;
export declare function codeOf(error: unknown): string | undefined;
