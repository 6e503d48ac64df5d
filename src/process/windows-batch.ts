// Windows runs .bat and .cmd files only through cmd.exe, which has its own quoting. cross-spawn
// does this too, but changes the host's directory on the way.

export function isBatchFile(file: string): boolean {
  return /\.(bat|cmd)$/i.test(file);
}

/** To be passed verbatim. Undefined when cmd.exe would alter the arguments, whatever the quotes. */
export function batchInvocation(file: string, args: readonly string[]): string[] | undefined {
  const line = [`"${file}"`, ...args.map(quoteForBatch)].join(' ');
  if (/%.*%|[\r\n]/.test(line)) return undefined;
  return [process.env.ComSpec ?? 'cmd.exe', '/d', '/v:off', '/s', '/c', `"${line}"`];
}

function quoteForBatch(argument: string): string {
  if (/^[\w#$*+./:?@\\-]+$/.test(argument)) return argument;
  return `"${argument.replace(/(\\*)("|$)/g, '$1$1$2$2')}"`;
}
