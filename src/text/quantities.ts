// Durations, sizes and counts, as people write and read them.
const MS_PER_UNIT: Record<string, number> = { '': 1000, ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

/** `5`, `0.5`, `500ms`, `2m`; `no` is Infinity. Undefined when it is none of these, or zero. */
export function parseDurationMs(text: string): number | undefined {
  if (/^no$/i.test(text)) return Infinity;
  const [, amount, unit = ''] = /^(\d+(?:\.\d*)?|\.\d+) *(ms|s|m|h)?$/i.exec(text) ?? [];
  const ms = Number(amount) * (MS_PER_UNIT[unit.toLowerCase()] ?? NaN);
  return ms > 0 ? ms : undefined;
}

/** `4096`, `64k`, `1.5MiB`; every unit is a power of 1024. */
export function parseSizeBytes(text: string): number | undefined {
  const [, amount, unit] = /^(\d+(?:\.\d+)?) *(?:([kmg])i?)?b?$/i.exec(text) ?? [];
  const bytes = Math.floor(Number(amount) * 1024 ** ' kmg'.indexOf(unit?.toLowerCase() ?? ' '));
  return bytes > 0 ? bytes : undefined;
}

export function formatDuration(ms: number): string {
  if (ms < 999.5) return `${Math.round(ms)} ms`;
  if (ms < 120_000) return `${Number((ms / 1000).toFixed(2))} s`;
  const seconds = Math.round(ms / 1000);
  return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

export function formatSize(bytes: number): string {
  if (bytes < 1024) return plural(bytes, 'byte');
  const power = Math.min(3, Math.floor(Math.log2(bytes) / 10));
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${' KMG'.charAt(power)}iB`;
}

/** Without Intl, whose first use costs tens of milliseconds. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}
