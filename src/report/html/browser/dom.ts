// The little of the DOM that the page's script uses. TypeScript's own "dom" library would declare
// `name`, `status` and `document` for all of the program, most of which runs under Node. There is
// no `innerHTML` here on purpose: a program's text becomes text nodes and nothing else.

export interface Document {
  readonly activeElement: Element | null;
  createElement(tag: string): Element;
  querySelector(selector: string): Element | null;
  addEventListener(type: 'keydown', listener: (event: KeyEvent) => void): void;
}

export interface Element {
  readonly lastElementChild: Element | null;
  readonly style: { setProperty(name: string, value: string): void };
  textContent: string;
  hidden: boolean;
  /** Of an `input`. */
  value: string;
  /** Of a `details`. */
  open: boolean;
  setAttribute(name: string, value: string): void;
  append(...children: (Element | string)[]): void;
  replaceChildren(...children: (Element | string)[]): void;
  querySelector(selector: string): Element | null;
  addEventListener(type: 'click' | 'input' | 'toggle', listener: () => void): void;
  focus(): void;
  scrollIntoView(): void;
}

export interface KeyEvent {
  readonly key: string;
  readonly ctrlKey: boolean;
  readonly metaKey: boolean;
  preventDefault(): void;
}

export interface Window {
  readonly document: Document;
  /** A page that is served over plain HTTP has no clipboard. */
  readonly navigator: { readonly clipboard?: { writeText(text: string): Promise<void> } };
  getSelection(): { selectAllChildren(element: Element): void } | null;
}
