// On Windows a crash is an exit code: an NTSTATUS value.
export interface WindowsStatus {
  readonly name: string;
  readonly description: string;
  /** The signal that the same fault raises on POSIX. */
  readonly signal?: string;
}

const STATUSES = new Map<number, [name: string, description: string, signal?: string]>([
  [0x40000015, ['FATAL_APP_EXIT', 'the program aborted', 'SIGABRT']],
  [0x80000002, ['DATATYPE_MISALIGNMENT', 'misaligned access', 'SIGBUS']],
  [0x80000003, ['BREAKPOINT', 'breakpoint', 'SIGTRAP']],
  [0xc0000005, ['ACCESS_VIOLATION', 'access violation', 'SIGSEGV']],
  [0xc0000006, ['IN_PAGE_ERROR', 'a mapped page could not be read', 'SIGBUS']],
  [0xc0000017, ['NO_MEMORY', 'out of memory']],
  [0xc000001d, ['ILLEGAL_INSTRUCTION', 'illegal instruction', 'SIGILL']],
  [0xc000007b, ['INVALID_IMAGE_FORMAT', 'a DLL is built for another architecture']],
  [0xc000008c, ['ARRAY_BOUNDS_EXCEEDED', 'array bounds exceeded', 'SIGSEGV']],
  [0xc000008e, ['FLOAT_DIVIDE_BY_ZERO', 'floating-point division by zero', 'SIGFPE']],
  [0xc0000090, ['FLOAT_INVALID_OPERATION', 'invalid floating-point operation', 'SIGFPE']],
  [0xc0000091, ['FLOAT_OVERFLOW', 'floating-point overflow', 'SIGFPE']],
  [0xc0000094, ['INTEGER_DIVIDE_BY_ZERO', 'integer division by zero', 'SIGFPE']],
  [0xc0000095, ['INTEGER_OVERFLOW', 'integer overflow', 'SIGFPE']],
  [0xc0000096, ['PRIVILEGED_INSTRUCTION', 'privileged instruction', 'SIGILL']],
  [0xc00000fd, ['STACK_OVERFLOW', 'stack overflow', 'SIGSEGV']],
  [0xc0000135, ['DLL_NOT_FOUND', 'a DLL that the program needs was not found']],
  [0xc0000139, ['ENTRYPOINT_NOT_FOUND', 'a DLL lacks a function that the program needs']],
  [0xc000013a, ['CONTROL_C_EXIT', 'ended by Ctrl+C', 'SIGINT']],
  [0xc0000142, ['DLL_INIT_FAILED', 'a DLL failed to initialise']],
  [0xc0000374, ['HEAP_CORRUPTION', 'heap corruption', 'SIGABRT']],
  [0xc0000409, ['STACK_BUFFER_OVERRUN', 'abort() or a failed security check', 'SIGABRT']],
  [0xc0000420, ['ASSERTION_FAILURE', 'failed assertion', 'SIGABRT']],
  [0xe06d7363, ['CPP_EH_EXCEPTION', 'uncaught C++ exception', 'SIGABRT']],
]);

/** Takes the code signed or unsigned. */
export function findWindowsStatus(code: number): WindowsStatus | undefined {
  const entry = STATUSES.get(code >>> 0);
  return entry && { name: `STATUS_${entry[0]}`, description: entry[1], signal: entry[2] };
}

export function formatWindowsCode(code: number): string {
  return `0x${(code >>> 0).toString(16).toUpperCase().padStart(8, '0')}`;
}
