// Fits text into GitHub's limits, which count bytes.

/** At most `maxBytes` of UTF-8, the mark of the cut included, and never half a character. */
export function clipBytes(text: string, maxBytes: number, mark = '…'): string {
  const whole = text.toWellFormed();
  if (Buffer.byteLength(whole) <= maxBytes) return whole;
  const room = new Uint8Array(Math.max(0, maxBytes - Buffer.byteLength(mark)));
  return whole.slice(0, new TextEncoder().encodeInto(whole, room).read) + mark;
}

/** The first items, rendered, that fit together with a newline after each. */
export function takeWithin<Item>(
  items: readonly Item[],
  maxBytes: number,
  render: (item: Item) => string,
): string[] {
  const taken = [];
  let room = maxBytes;
  for (const item of items) {
    const text = render(item);
    room -= Buffer.byteLength(text) + 1;
    if (room < 0) break;
    taken.push(text);
  }
  return taken;
}
