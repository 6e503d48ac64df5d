// Chooses the tests that the reader asks for. Runs in the browser: see ../script.ts.
import type { PageData, Panel, TestRow } from './page-data.js';

export interface Query {
  /** In lower case. */
  text: string;
  /** An empty set lets every test through. */
  readonly verdicts: Set<string>;
  readonly labels: Set<string>;
  suite?: number;
}

export type Search = (query: Query) => TestRow[];

/** The text is looked for as it is, in any letter case, in names, places and panels. */
export function createSearch({ tests, suites, panels }: PageData): Search {
  const panelTexts: string[] = [];
  const testTexts: string[] = [];

  return ({ text: wanted, verdicts, labels, suite }) => {
    const isInPanel = panels.map(
      (panel, index) => wanted !== '' && (panelTexts[index] ??= panelText(panel)).includes(wanted),
    );
    return tests.filter(
      (test, index) =>
        (suite === undefined || test.suite === suite) &&
        (verdicts.size === 0 || verdicts.has(test.verdict)) &&
        (labels.size === 0 || labels.has(test.label?.kind ?? '')) &&
        (wanted === '' ||
          test.panels.some((panel) => isInPanel[panel]) ||
          (testTexts[index] ??= testText(test)).includes(wanted)),
    );
  };

  function testText({ name, remark, file, line, suite }: TestRow): string {
    return [name, remark, `${file}:${line ?? ''}`, suites[suite]?.name].join('\n').toLowerCase();
  }

  /** Commands to reproduce are left out, since their options would match every test. */
  function panelText(panel: Panel): string {
    const lines = 'lines' in panel ? panel.lines.map((line) => [line].flat().join('')) : [];
    if (panel.kind === 'warning') lines.push(panel.text);
    if (panel.kind === 'finding') {
      const { title, file = '', line = '', function: name = '', source = '' } = panel;
      lines.push(title, `${file}:${line}`, name, source);
    }
    return lines.join('\n').toLowerCase();
  }
}
