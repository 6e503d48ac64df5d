// The elements that the page is built from. Runs in the browser: see ../script.ts.
import type { Document, Element } from './dom.js';

export type Child = Element | string | false | undefined;

export interface Widgets {
  /** `tag` may name classes too, as in `span.badge.new`. */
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
  return { element, button, folded, pagedList, plural };

  function element(tag: string, ...children: Child[]): Element {
    const [name = '', ...classes] = tag.split('.');
    const made = document.createElement(name);
    if (classes.length > 0) made.setAttribute('class', classes.join(' '));
    return fill(made, children);
  }

  function fill(parent: Element, children: readonly Child[]): Element {
    for (const child of children) if (child) parent.append(child);
    return parent;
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
