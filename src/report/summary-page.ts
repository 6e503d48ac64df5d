// What the sections of the Markdown report share: their room, their tables and their links.
import type { Place } from '../result/result.js';
import { formatCount } from '../text/quantities.js';
import { isInRepository } from './annotations.js';
import { takeWithin } from './clip.js';
import { code, tableRow, urlPath } from './markdown.js';

export interface SummarySettings {
  readonly title: string;
  readonly maxBytes: number;
  /** What went wrong in publishing, and matters though the tests passed. */
  readonly alert?: string;
  /** What a file's path is appended to, to link to it. */
  readonly blobUrl?: string;
  readonly checkUrl?: string;
  readonly artifactUrl?: string;
  /** The name of the patch in the artifact, when there is one. */
  readonly patchName?: string;
  /** The files that the patch changes, as the result names them. */
  readonly patchedFiles?: readonly string[];
}

// Each section's share of the size limit. With ten small sections they add up to 0.92, which leaves
// room for the headings, so the finished report never has to be cut.
export const DETAILED_SHARE = 0.4;
export const LISTED_SHARE = 0.22;
const SECTION = { share: 0.03, mostRows: 100 };

export class SummaryPage {
  readonly settings: SummarySettings;

  constructor(settings: SummarySettings) {
    this.settings = settings;
  }

  table<Item>(
    title: string,
    columns: string[],
    items: readonly Item[],
    cells: (item: Item) => string[],
    room = SECTION,
  ): string {
    return items.length === 0 ? '' : `### ${title}\n\n${this.rows(columns, items, cells, room)}`;
  }

  rows<Item>(
    columns: string[],
    items: readonly Item[],
    cells: (item: Item) => string[],
    { share, mostRows } = SECTION,
  ): string {
    if (items.length === 0) return '';
    const rows = takeWithin(items.slice(0, mostRows), this.settings.maxBytes * share, (item) =>
      tableRow(cells(item)),
    );
    const table = [tableRow(columns), tableRow(columns.map(() => ':--')), ...rows].join('\n');
    const leftOut = items.length - rows.length;
    return leftOut === 0
      ? table
      : `${table}\n\n${formatCount(leftOut)} more left out here; the JUnit and JSON files have them all.`;
  }

  link({ file, firstLine, lastLine }: Place, shownLine = firstLine): string {
    const { blobUrl } = this.settings;
    const label = code(`${file}:${shownLine}`);
    if (!blobUrl || !isInRepository(file)) return label;
    return `[${label}](${blobUrl}/${urlPath(file)}#L${firstLine}${lastLine > firstLine ? `-L${lastLine}` : ''})`;
  }
}
