// What the kernel recorded of the signal that killed a process.

export interface Fault {
  readonly signal: string;
  /** Set if the processor raised the signal. A general protection fault has no `address`. */
  readonly trap?: { readonly address?: bigint };
  /** Another process sent it. */
  readonly isFromOutside?: boolean;
  /** The signals that were blocked, among them any whose handler was running. */
  readonly blocked?: readonly string[];
  readonly stackPointer?: bigint;
  /** The stack pointer had left the memory that can be written. */
  readonly isOffStack?: boolean;
  /** Set if the program jumped to an address with no code. After a call, `from` is the caller. */
  readonly jump?: { readonly from?: bigint };
}

const SI_KERNEL = 128;

/** From the fields of siginfo_t, whose union holds an address or the sender. */
export function originOf(
  code: number,
  union: bigint,
  pid: number,
): Pick<Fault, 'trap' | 'isFromOutside'> {
  if (code > 0) return { trap: { address: code === SI_KERNEL ? undefined : union } };
  return { isFromOutside: Number(BigInt.asUintN(32, union)) !== pid };
}
