export type Work<Result> = Generator<undefined, Result, undefined>;
/** How many lines may be tested between two pauses. */
export declare const STEP_TESTS = 256;
export declare const TURN_MS = 4;
export declare function finish<Result>(work: Work<Result>): Result;
export declare function mapping<Item, Mapped>(items: Iterable<Item>, map: (item: Item) => Mapped): Work<Mapped[]>;
export declare function mapInTurns<Item, Mapped>(items: Iterable<Item>, map: (item: Item) => Mapped): Promise<Mapped[]>;
/** Lets the event loop turn as it goes. Gives undefined if `signal` cut it short. */
export declare function finishInTurns<Result>(work: Work<Result>): Promise<Result>;
export declare function finishInTurns<Result>(work: Work<Result>, signal: AbortSignal | undefined): Promise<Result | undefined>;
