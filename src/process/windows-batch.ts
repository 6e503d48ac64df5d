// Windows runs .bat and .cmd files only through cmd.exe, which has its own quoting. cross-spawn
// does this too, but changes the host's directory on the way.

export function isBatchFile(file: string): boolean {
  return /\.(bat|cmd)$/i.test(file);
}

/** To be passed verbatim. */
export function batchInvocation(file: string, args: readonly string[]): string[] {
  const line = [`"${file}"`, ...args.map(quoteForBatch)].join(' ');
  return [process.env.ComSpec ?? 'cmd.exe', '/d', '/v:off', '/s', '/c', `"${line}"`];
}

function quoteForBatch(argument: string): string {
  if (/^[\w#$*+./:?@\\-]+$/.test(argument)) return argument;
  // Inside quotes only % stays special. It takes a caret, which works only outside them.
  const pieces = argument.replace(/[\r\n]/g, ' ').split('%');
  return pieces.map((piece) => `"${piece.replace(/(\\*)("|$)/g, '$1$1$2$2')}"`).join('^%');
}
