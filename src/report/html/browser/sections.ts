// Draws the causes, the tests and the timeline. Runs in the browser: see ../script.ts.
import type { Element } from './dom.js';
import type { PageData, TestRow } from './page-data.js';
import type { RowViews } from './row-views.js';
import type { Child, Widgets } from './widgets.js';

export type Sections = (tests: readonly TestRow[], onSuite: (suite: number) => void) => Element[];

export function createSections(data: PageData, widgets: Widgets, rows: RowViews): Sections {
  const { element, button, pagedList } = widgets;
  let isLongestFirst = data.suites.length > 25;

  return (tests, onSuite) => {
    const flaky = tests.filter(({ verdict }) => verdict === 'flaky');
    if (tests.length === 0) return [];
    return [
      causesSection(new Set(tests)),
      // Among thousands that passed, nobody would find them.
      flaky.length > 0 &&
        flaky.length < tests.length &&
        section('flaky-tests', ['Flaky tests'], pagedList(flaky, rows.testView)),
      section('tests', ['Tests'], pagedList(tests, rows.testView)),
      timelineSection(new Set(tests.map(({ suite }) => suite)), onSuite),
    ].filter((each) => each !== false);
  };

  function causesSection(chosen: ReadonlySet<TestRow>): Element | false {
    const causes = data.causes.flatMap((cause, index) => {
      const tests = cause.tests
        .flatMap((at) => data.tests[at] ?? [])
        .filter((test) => chosen.has(test));
      return tests.length > 0 ? { cause, tests, number: index + 1 } : [];
    });
    const list = pagedList(causes, ({ cause, tests, number }) => {
      const view = rows.causeView(cause, tests, data.areCausesOpen || causes.length === 1);
      view.setAttribute('id', `cause-${number}`);
      return view;
    });
    return causes.length > 0 && section('causes', ['Failures, by cause'], list);
  }

  function timelineSection(chosen: ReadonlySet<number>, onSuite: (suite: number) => void): Element {
    const suites = data.suites.flatMap((suite, index) =>
      chosen.has(index) ? { suite, index } : [],
    );
    const content = element('div');
    const order = button('button', () => {
      isLongestFirst = !isLongestFirst;
      draw();
    });
    order.hidden = suites.length === 1;
    draw();
    return section('timeline', ['Timeline', element('span.muted', data.span), order], content);

    function draw(): void {
      suites.sort(({ suite: a }, { suite: b }) =>
        isLongestFirst ? b.durationMs - a.durationMs : a.startMs - b.startMs,
      );
      order.textContent = isLongestFirst ? 'Sort by start' : 'Sort by duration';
      content.replaceChildren(
        pagedList(suites, ({ suite, index }) => rows.suiteView(suite, () => onSuite(index))),
      );
    }
  }

  function section(id: string, [title, ...extras]: Child[], content: Element): Element {
    const heading = element('div.heading', element('h2', title), ...extras);
    const view = element('section', heading, content);
    view.setAttribute('id', id);
    return view;
  }
}
