// A stack frame, as read from a debugger, a core or a printed report.

export interface Frame {
  readonly function?: string;
  /** As it was reported: absolute, relative to an unknown folder, or a bare name. */
  readonly file?: string;
  /** 0 where an optimiser has merged the code of several lines. */
  readonly line?: number;
  /** `file` was read from the start of a line, so a prompt may have run into it. */
  readonly mayFollowPrompt?: boolean;
  /** Checks a candidate for a relative `file`. By default, `line` must be inside `function`. */
  readonly fits?: SourceCheck;
  /** `file` is relative to the program's current folder, as interpreters print it. */
  readonly isFromCwd?: boolean;
  /** The program counter. */
  readonly address?: bigint;
  /** The executable or library, and the instruction's address within that file. */
  readonly module?: { readonly path: string; readonly offset: bigint };
  /** Put there by the kernel: the frames before it are those of a signal's handler. */
  readonly isSignalFrame?: boolean;
}

export type SourceCheck = (source: readonly string[]) => boolean;

export interface Thread {
  readonly id: number;
  /** Innermost first. */
  readonly frames: readonly Frame[];
}

/** The faults that we can tell from a signal's address or from a report. */
export type FaultKind = 'nullPointer' | 'stackOverflow' | 'leak';
