// Runs one program and gives back exactly how it ended.
import path from 'node:path';
import { decodeBytes, encodeText } from '../text/bytes.js';
import { UsageError } from '../text/errors.js';
import { chooseLauncher } from './choose-launcher.js';
import { definedVariables } from './environment.js';
import { Execution } from './execution.js';
import type { Status } from './status.js';

export const DEFAULT_MAX_OUTPUT_BYTES = 64 * 1024 * 1024;

export interface CaptureOptions {
  readonly input?: string | Uint8Array;
  /** The default is no timeout. */
  readonly timeoutMs?: number;
  /** The most that is kept of each stream; the program runs on. The default is 64 MiB. */
  readonly maxBytes?: number;
  /** Send both streams to `stdout`, in the program's order. */
  readonly merge?: boolean;
  readonly cwd?: string;
  /** The whole environment. The default is this process's. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** Stops the program; the status then tells how it took that. */
  readonly signal?: AbortSignal;
}

export interface CaptureResult {
  readonly status: Status;
  /** UTF-8. A byte 0xNN that is not valid is the lone surrogate U+DCNN. */
  readonly stdout: string;
  readonly stderr: string;
  readonly truncated: boolean;
  readonly durationMs: number;
}

export async function capture(
  argv: readonly string[],
  options: CaptureOptions = {},
): Promise<CaptureResult> {
  if (typeof argv === 'string') {
    throw new UsageError('capture takes an array of words, not a command line');
  }
  const { input, signal, maxBytes = DEFAULT_MAX_OUTPUT_BYTES } = options;
  const { launcher } = await chooseLauncher();
  const { execution, ended } = await Execution.start(launcher, {
    stages: [{ argv, env: definedVariables(options.env ?? process.env) }],
    cwd: path.resolve(options.cwd ?? '.'),
    input: typeof input === 'string' ? encodeText(input) : input,
    merge: options.merge ?? false,
    timeoutMs: options.timeoutMs ?? Infinity,
    retention: { headBytes: maxBytes, tailBytes: 0 },
    signal,
  });
  try {
    const { status, stdout, stderr, durationMs } = await ended;
    return {
      status,
      stdout: decodeBytes(stdout.head),
      stderr: decodeBytes(stderr.head),
      truncated: stdout.droppedBytes + stderr.droppedBytes > 0,
      durationMs,
    };
  } finally {
    await execution.dispose();
  }
}
