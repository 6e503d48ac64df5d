// Draws a test, a cause and a suite of the timeline. Runs in the browser: see ../script.ts.
import type { Element } from './dom.js';
import type { CauseRow, PageData, SuiteRow, TestRow } from './page-data.js';
import type { PanelViews } from './panel-views.js';
import type { Child, Widgets } from './widgets.js';

export interface RowViews {
  readonly testView: (test: TestRow) => Element;
  /** `tests` are those of the cause that the filters let through. */
  readonly causeView: (cause: CauseRow, tests: readonly TestRow[], isOpen: boolean) => Element;
  readonly suiteView: (suite: SuiteRow, onClick: () => void) => Element;
}

export function createRowViews(data: PageData, widgets: Widgets, panels: PanelViews): RowViews {
  const { element, button, folded, pagedList, plural } = widgets;
  return { testView, causeView, suiteView };

  function testView(test: TestRow): Element {
    const title = [
      element(`span.verdict.${test.verdict}`, test.verdict),
      element(
        'span.name',
        element('code', test.name),
        test.remark && element('span.muted', test.remark),
        labelView(test),
      ),
      element('span.place.muted', panels.placeText(test)),
      element('span.time.muted', test.time),
      test.points && element('span.points', test.points),
    ];
    return folded('details.test', title, () => [
      element('p', panels.placeLink(test)),
      ...panelsOf(test),
    ]);
  }

  function causeView(cause: CauseRow, tests: readonly TestRow[], isOpen: boolean): Element {
    const [example] = tests;
    const isWhole = tests.length === cause.tests.length;
    const count = plural(cause.tests.length, 'test');
    const title = [
      element('span.count', isWhole ? count : `${tests.length.toLocaleString('en')} of ${count}`),
      element(
        'span.name',
        element('strong', cause.text),
        example && element('code.muted', example.name),
      ),
      cause.isCrash && element('span.badge.crash', 'crash'),
      example && labelView(example),
    ];
    const build = (): Child[] => [
      example &&
        element(
          'p.example',
          tests.length > 1 && element('span.muted', 'For example'),
          panels.placeLink(example),
          element('code', example.name),
        ),
      ...(example ? panelsOf(example, cause.text) : []),
      tests.length > 1 &&
        folded('details.panel.members', [`${plural(tests.length, 'test')} with this cause`], () => [
          pagedList(tests, testView),
        ]),
    ];
    return folded('details.cause', title, build, isOpen);
  }

  function suiteView(suite: SuiteRow, onClick: () => void): Element {
    const bar = element(`span.bar.${suite.verdict}`);
    bar.style.setProperty('margin-left', `${(100 * suite.startMs) / data.spanMs}%`);
    bar.style.setProperty('width', `${(100 * suite.durationMs) / data.spanMs}%`);
    const name = element(
      'span.name',
      element('code', suite.name),
      element('span.muted', suite.totals),
    );
    const row = button(
      'button.suite',
      onClick,
      name,
      element('span.track', bar),
      element('span.time.muted', suite.time),
    );
    return element('div', row);
  }

  function labelView({ label }: TestRow): Child {
    return label && element(`span.badge.${label.kind}`, label.text);
  }

  /** A note is left out if the heading above it has the same words. */
  function panelsOf(test: TestRow, heading?: string): Element[] {
    return test.panels
      .flatMap((index) => data.panels[index] ?? [])
      .map((panel) =>
        panel.kind === 'notes'
          ? { ...panel, lines: panel.lines.filter((line) => line !== heading) }
          : panel,
      )
      .map(panels.panelView);
  }
}
