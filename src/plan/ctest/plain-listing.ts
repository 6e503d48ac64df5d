// What `ctest -N -V` tells, and the JSON listing does not: each test's number, the program that was
// not found, and the tests whose command is NOT_AVAILABLE, which ctest fails and JSON leaves out.

export interface PlainRow {
  /** From 1, in the order of declaration, whatever was chosen. */
  readonly number: number;
  readonly name: string;
  readonly missingProgram?: string;
  readonly isAvailable: boolean;
  readonly isDisabled: boolean;
}

export function readPlainListing(stdout: string): PlainRow[] {
  let start = 0;
  return Array.from(stdout.matchAll(/^ *Test +#(\d+): (.*?)( \(Disabled\))?$/gm), (row) => {
    const [, number, name = '', disabled] = row;
    const details = stdout.slice(start, row.index);
    start = row.index;
    return {
      number: Number(number),
      name,
      missingProgram: /^Could not find executable (.+)/m.exec(details)?.[1],
      isAvailable: !/^\d+: Test command: NOT_AVAILABLE(?!\S)/m.test(details),
      isDisabled: disabled !== undefined,
    };
  });
}
