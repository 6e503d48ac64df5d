// The search box, the filters and the keys. Runs in the browser: see ../script.ts.
import type { Document, Element, KeyEvent } from './dom.js';
import type { Filter, PageData } from './page-data.js';
import type { Query, Search } from './search.js';
import type { Sections } from './sections.js';
import type { Widgets } from './widgets.js';

/** Fills `main`, and draws its sections again whenever the reader changes the query. */
export function startControls(
  document: Document,
  data: PageData,
  { searchBox: input, soughtText, element, button, plural }: Widgets,
  search: Search,
  sections: Sections,
): void {
  const query: Query = { text: '', verdicts: new Set(), labels: new Set() };
  const status = element('span.muted');
  const results = element('div');
  const clear = button('button', clearQuery, 'Show all');
  const chips = [
    ...data.verdictFilters.map((filter) => chipOf(filter, query.verdicts)),
    ...data.labelFilters.map((filter) => chipOf(filter, query.labels)),
  ];

  input.setAttribute('type', 'search');
  input.setAttribute('aria-label', 'Search');
  input.setAttribute('placeholder', 'Search names, files and output');
  input.setAttribute('title', 'Press / to search, and Escape to show all');
  input.addEventListener('input', draw);
  status.setAttribute('role', 'status');
  document.addEventListener('keydown', onKey);
  // The header links to each cause, which a filter may have taken off the page.
  document.querySelector('nav ol')?.addEventListener('click', clearQuery);
  const controls = element('search', input, ...chips.map(({ view }) => view));
  controls.hidden = data.tests.length === 0;
  draw();
  document.querySelector('main')?.append(controls, element('p.status', status, clear), results);

  function chipOf(
    { kind, text, count }: Filter,
    chosen: Set<string>,
  ): { view: Element; isOn: () => boolean } {
    const toggle = (): void => {
      if (!chosen.delete(kind)) chosen.add(kind);
      draw();
    };
    const number = element('strong', count.toLocaleString('en'));
    return {
      view: button(`button.chip.${kind}`, toggle, number, ` ${text}`),
      isOn: () => chosen.has(kind),
    };
  }

  function draw(): void {
    query.text = soughtText();
    const tests = search(query);
    const suite = query.suite === undefined ? '' : `, in ${data.suites[query.suite]?.name}`;
    for (const { view, isOn } of chips) view.setAttribute('aria-pressed', String(isOn()));
    clear.hidden = !(query.text || suite || chips.some(({ isOn }) => isOn()));
    status.textContent = clear.hidden
      ? ''
      : `${tests.length.toLocaleString('en')} of ${plural(data.tests.length, 'test')}${suite}`;
    results.replaceChildren(...sections(tests, showSuite));
  }

  function showSuite(suite: number): void {
    query.suite = suite;
    draw();
    document.querySelector('main')?.scrollIntoView();
    clear.focus();
  }

  function clearQuery(): void {
    if (clear.hidden) return;
    const hadFocus = document.activeElement === clear;
    input.value = '';
    query.verdicts.clear();
    query.labels.clear();
    query.suite = undefined;
    draw();
    // The button has just been hidden.
    if (hadFocus) chips[0]?.view.focus();
  }

  function onKey(event: KeyEvent): void {
    if (event.ctrlKey || event.metaKey) return;
    if (event.key === 'Escape') clearQuery();
    if (event.key === '/' && document.activeElement !== input) {
      event.preventDefault();
      input.focus();
    }
  }
}
