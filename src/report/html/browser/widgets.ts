// The elements that the page is built from. Runs in the browser: see ../script.ts.
import type { Document, Element } from './dom.js';

export type Child = Element | string | false | undefined;

export interface Widgets {
  readonly searchBox: Element;
  /** What the search box holds, in lower case. */
  readonly soughtText: () => string;
  /** `tag` may name classes too, as in `span.badge.new`. The sought text is highlighted. */
  readonly element: (tag: string, ...children: Child[]) => Element;
  readonly button: (tag: string, onClick: () => void, ...children: Child[]) => Element;
  /** A `details` whose content is built when it is first unfolded. */
  readonly folded: (tag: string, title: Child[], build: () => Child[], isOpen?: boolean) => Element;
  /** The first items, and a button that adds more. */
  readonly pagedList: <Item>(items: readonly Item[], build: (item: Item) => Element) => Element;
  /** "1,200 tests" */
  readonly plural: (count: number, noun: string) => string;
}

export function createWidgets(document: Document): Widgets {
  const FIRST_PAGE = 25;
  const LARGEST_PAGE = 1000;
  const MOST_HIGHLIGHTS = 50;
  const searchBox = document.createElement('input');
  return { searchBox, soughtText, element, button, folded, pagedList, plural };

  function soughtText(): string {
    return searchBox.value.trim().toLowerCase();
  }

  function element(tag: string, ...children: Child[]): Element {
    const [name = '', ...classes] = tag.split('.');
    const made = document.createElement(name);
    if (classes.length > 0) made.setAttribute('class', classes.join(' '));
    return fill(made, children);
  }

  function fill(parent: Element, children: readonly Child[]): Element {
    for (const child of children) {
      if (child) parent.append(typeof child === 'string' ? highlighted(child) : child);
    }
    return parent;
  }

  function highlighted(text: string): Element | string {
    const sought = soughtText();
    // One letter is found nearly everywhere.
    if (sought.length < 2) return text;
    const pattern = new RegExp(`(${sought.replace(/[^\w\s]/g, '\\$&')})`, 'i');
    const pieces = text.split(pattern, 2 * MOST_HIGHLIGHTS);
    if (pieces.length === 1) return text;
    const view = element('span');
    for (const [index, piece] of pieces.entries()) {
      const part = element(index % 2 ? 'span.found' : 'span');
      part.textContent = piece;
      view.append(part);
    }
    view.append(text.slice(pieces.join('').length));
    return view;
  }

  function button(tag: string, onClick: () => void, ...children: Child[]): Element {
    const made = element(tag, ...children);
    made.addEventListener('click', onClick);
    return made;
  }

  function folded(tag: string, title: Child[], build: () => Child[], isOpen = false): Element {
    const details = element(tag, element('summary', ...title));
    let body: Element | undefined;
    const buildOnce = (): void => {
      if (details.open && !body) details.append((body = fill(element('div.body'), build())));
    };
    details.open = isOpen;
    details.addEventListener('toggle', buildOnce);
    buildOnce();
    return details;
  }

  function pagedList<Item>(items: readonly Item[], build: (item: Item) => Element): Element {
    const list = element('div.list');
    // The keyboard goes on from the first new row, since the button has moved far below it.
    const more = button('button.more', () => addPage()?.querySelector('summary, button')?.focus());
    let shownCount = 0;
    addPage();
    return element('div', list, more);

    function addPage(): Element | undefined {
      const rows = items.slice(shownCount, shownCount + pageSize()).map(build);
      list.append(...rows);
      shownCount += rows.length;
      const left = items.length - shownCount;
      const [next, all] = [pageSize(), left].map((count) => count.toLocaleString('en'));
      more.hidden = left === 0;
      more.textContent = left > pageSize() ? `Show ${next} more of ${all}` : `Show ${all} more`;
      return rows[0];
    }

    function pageSize(): number {
      return shownCount === 0 ? FIRST_PAGE : Math.min(LARGEST_PAGE, 12 * shownCount);
    }
  }

  function plural(count: number, noun: string): string {
    return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
  }
}
