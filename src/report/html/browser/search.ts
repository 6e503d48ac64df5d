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

/** The text is looked for as it is, in any letter case, in all that a test can show. */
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

  function panelText(panel: Panel): string {
    const lines = 'lines' in panel ? panel.lines.map((line) => [line].flat().join('')) : [];
    // Other titles are ours, and a command to reproduce holds options that every test has.
    if (panel.kind === 'finding' || panel.kind === 'warning') lines.push(panel.title);
    if (panel.kind === 'finding' && panel.file !== undefined) {
      lines.push(`${panel.file}:${panel.line}`, panel.function ?? '', panel.source ?? '');
    }
    return lines.join('\n').toLowerCase();
  }
}
