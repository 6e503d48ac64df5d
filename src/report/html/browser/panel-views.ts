// Draws the parts of an unfolded test. Runs in the browser: see ../script.ts.
import type { Element, Window } from './dom.js';
import type {
  DiffLine,
  FindingPanel,
  PageData,
  Panel,
  SourceLine,
  TextPanel,
} from './page-data.js';
import type { Child, Widgets } from './widgets.js';

export interface PanelViews {
  readonly panelView: (panel: Panel) => Element;
  /** "src/lexer.c:88", as a link where the file has an address. */
  readonly placeLink: (place: SourceLine) => Element;
  readonly placeText: (place: SourceLine) => string;
}

export function createPanelViews(window: Window, data: PageData, widgets: Widgets): PanelViews {
  const { element, button, folded, plural, soughtText } = widgets;
  const LINES_PER_CHUNK = 500;
  const DIFF_TAGS: Record<string, string> = { '-': 'del', '+': 'ins', ' ': 'div' };
  const fileUrls = new Map(data.fileUrls);
  return { panelView, placeLink, placeText };

  function panelView(panel: Panel): Element {
    switch (panel.kind) {
      case 'notes':
        return element(
          'div.notes',
          ...panel.lines.map((line) => element(/^\d+ \| /.test(line) ? 'pre' : 'p', line)),
        );
      case 'warning':
        return element('p.notice.warning', panel.text);
      case 'finding':
        return findingView(panel);
      case 'diff':
        return element(
          'div.panel',
          element(
            'div.title',
            panel.title,
            element('span', element('del', '− expected'), element('ins', '+ obtained')),
          ),
          element('pre.diff', ...panel.lines.map(diffLineView)),
        );
      case 'text':
        return textPanelView(panel);
      case 'command':
        return commandView(panel.text);
    }
  }

  function findingView(finding: FindingPanel): Element {
    const { file, line, source, lines } = finding;
    return element(
      'div.finding',
      element('p', element('span.badge', finding.badge), ' ', element('strong', finding.title)),
      file !== undefined &&
        element(
          'p.muted',
          placeLink({ file, line }),
          finding.function && ` in ${finding.function}`,
        ),
      source &&
        element('pre.source', element('span.number', line?.toString()), element('code', source)),
      lines.length > 0 && textView(lines),
    );
  }

  function diffLineView(line: DiffLine): Element {
    const [first = '', ...rest] = typeof line === 'string' ? [line] : line;
    const tag = DIFF_TAGS[first.charAt(0)];
    if (tag === undefined) return element('div.remark', first);
    const pieces = rest.map((text, index): Child => (index % 2 ? text : element('mark', text)));
    return element(tag, element('span.sign', first.charAt(0)), first.slice(1), ...pieces);
  }

  /** Below a folded output, a search shows the lines of it that match. */
  function textPanelView({ title, lines, isFolded }: TextPanel): Element {
    const view = folded('details.panel', [title], () => [textView(lines)], !isFolded);
    const sought = soughtText();
    if (!isFolded || sought === '') return view;
    const found = lines.flatMap((line, index) =>
      line.toLowerCase().includes(sought) ? `${index + 1}: ${line}` : [],
    );
    const matches = `Found in ${plural(found.length, 'line')} of the whole output`;
    return element(
      'div.stack',
      view,
      found.length > 0 && folded('details.panel', [matches], () => [textView(found)], true),
    );
  }

  /** In chunks, so that the browser lays out only those that are in sight. */
  function textView(lines: readonly string[]): Element {
    const view = element('pre.text');
    for (let start = 0; start < lines.length; start += LINES_PER_CHUNK) {
      const text = `${lines.slice(start, start + LINES_PER_CHUNK).join('\n')}\n`;
      view.append(element(start === 0 ? 'div' : 'div.later', text));
    }
    view.setAttribute('tabindex', '0');
    return view;
  }

  function commandView(command: string): Element {
    const code = element('code', command);
    const copy = button('button', () => void copyCommand(), 'Copy');
    return element('div.command', element('span.muted', 'To reproduce'), code, copy);

    async function copyCommand(): Promise<void> {
      // The selection is there to copy by hand, should the browser refuse.
      window.getSelection()?.selectAllChildren(code);
      await window.navigator.clipboard?.writeText(command).then(
        () => (copy.textContent = 'Copied'),
        () => (copy.textContent = 'Selected'),
      );
    }
  }

  function placeLink(place: SourceLine): Element {
    const url = fileUrls.get(place.file);
    const view = element(url === undefined ? 'span.place' : 'a.place', placeText(place));
    if (url !== undefined) view.setAttribute('href', `${url}#L${place.line ?? 1}`);
    return view;
  }

  function placeText({ file, line }: SourceLine): string {
    return line === undefined ? file : `${file}:${line}`;
  }
}
