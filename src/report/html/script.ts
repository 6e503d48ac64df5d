// The page's script, put together from the source text of the functions in browser/. That lets the
// compiler and the linter check them, with no second bundler. The price is one rule: such a
// function may use nothing of its module, so its constants and helpers are inside it, and it
// imports only types.
import { startControls } from './browser/controls.js';
import type { Window } from './browser/dom.js';
import type { PageData } from './browser/page-data.js';
import { createPanelViews } from './browser/panel-views.js';
import { createRowViews } from './browser/row-views.js';
import { createSearch } from './browser/search.js';
import { createSections } from './browser/sections.js';
import { createWidgets } from './browser/widgets.js';

const PARTS = {
  createWidgets,
  createPanelViews,
  createRowViews,
  createSections,
  createSearch,
  startControls,
};

export function pageScript(): string {
  const parts = Object.entries(PARTS).map(([name, part]) => `${name}: ${part.toString()}`);
  // A browser hashes the script with LF line ends, even if git has given the bundle CRLF.
  return `(${main.toString()})(window, {\n${parts.join(',\n')}\n});`.replaceAll('\r\n', '\n');
}

function main(window: Window, parts: typeof PARTS): void {
  const { document } = window;
  const data = JSON.parse(document.querySelector('#data')?.textContent ?? '') as PageData;
  const widgets = parts.createWidgets(document);
  const rows = parts.createRowViews(data, widgets, parts.createPanelViews(window, data, widgets));
  const sections = parts.createSections(data, widgets, rows);
  parts.startControls(document, data, widgets, parts.createSearch(data), sections);
}
