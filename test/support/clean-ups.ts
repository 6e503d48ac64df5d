/** Run after all the tests of a file, since concurrent tests cannot use per-test hooks. */
export const cleanUps: (() => unknown)[] = [];
