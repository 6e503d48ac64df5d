// The part of the page that needs no script: the outcome, what went wrong outside the tests, and
// the first causes.
import type { RunResult } from '../../result/result.js';
import { skipWarnings, suiteName } from '../../result/totals.js';
import { formatCount, formatDuration, plural } from '../../text/quantities.js';
import { groupsOf } from '../../triage/groups.js';
import { exitCodeText } from '../exit-code-text.js';
import { failureLines, outcomeText, reproduceLines, testPlace, titleOf } from '../failure-text.js';
import {
  causeText,
  changedTests,
  comparisonLines,
  failedText,
  MOST_OPEN_CAUSES,
  onBaseText,
} from '../triage-text.js';
import { type Markup, markup } from './markup.js';

const MOST_UNFOLDED_LINES = 3;
const MOST_LISTED = 1000;
const MOST_PLAIN_CAUSES = 50;

export function header(result: RunResult, title: string): Markup {
  const { exitCode, suites, errors, notes = [] } = result;
  const { groups } = groupsOf(result);
  const isDoubtful = groups.length > 0 || skipWarnings(suites).length > 0;
  const state = exitCode !== 0 ? 'failed' : isDoubtful ? 'warning' : 'passed';
  const messages = suites.flatMap((suite) =>
    suite.messages.map((message) => `${suiteName(suite)}: ${message}`),
  );
  return markup`<header class="${state}">
<p class="muted">${title}</p>
<h1>${outcomeText(result)}</h1>
<p class="muted">${factsOf(result).join(' · ')}</p>
${notices('failed', 'error', errors)}
${notices('plain', 'note', [...comparisonLines(result), ...notes])}
${notices('warning', 'warning', warningsOf(result))}
${changedTests(result).map(([change, tests]) =>
  foldedList(
    'plain',
    `${plural(tests.length, 'test')} ${change}`,
    tests.map(({ suite, name }) => `${suite}: ${name}`),
  ),
)}
${messages.length > 0 && foldedList('plain', plural(messages.length, 'message'), messages)}
${causeIndex(result)}
</header>`;
}

/** Some CI servers show a stored page with its scripts turned off. */
export function withoutScript(result: RunResult): Markup {
  const examples = groupsOf(result)
    .groups.slice(0, MOST_PLAIN_CAUSES)
    .map(({ failures: [{ suite, test, failure, earlier }], failures: { length } }) => [
      `${testPlace(test)}  ${titleOf(suite, test)}${length > 1 ? `, and ${formatCount(length - 1)} more` : ''}`,
      ...failureLines(failure, earlier),
      ...reproduceLines(suite, test),
    ]);
  return markup`<noscript>
<p class="notice">Without JavaScript, this page shows only an example of each of its first ${String(MOST_PLAIN_CAUSES)} causes.</p>
${examples.map((lines) => markup`<pre class="panel text">${lines.map((line) => markup`${line}\n`)}</pre>`)}
</noscript>`;
}

function factsOf(result: RunResult): string[] {
  const { suites, durationMs, startedAt, shard, partial } = result;
  return [
    plural(suites.length, 'suite'),
    formatDuration(durationMs),
    shard && `shard ${shard.index}/${shard.count}`,
    partial && 'some tests were left out',
    `exit code ${exitCodeText(result)}`,
    startedAt.replace(/T(\d\d:\d\d).*Z$/, ' $1 UTC'),
  ].filter((fact) => typeof fact === 'string');
}

function warningsOf({ warnings, suites }: RunResult): string[] {
  return [
    ...warnings,
    ...suites.flatMap(({ file, warnings: own, tests }) => [
      ...own.map(({ line = 1, message }) => `${file}:${line}: ${message}`),
      ...tests.flatMap((test) =>
        test.warnings.map(({ message }) => `${testPlace(test)}: ${message}`),
      ),
    ]),
  ];
}

/** Unfolded causes push one another off the screen, so this shows them all at once. */
function causeIndex(result: RunResult): Markup | false {
  const { groups } = groupsOf(result);
  const items = groups.slice(0, MOST_OPEN_CAUSES).map(({ failures, isCrash }, index) => {
    const [example] = failures;
    const { onBase } = example.test;
    return markup`<li><span class="count">${plural(failures.length, 'test')}</span>
<span class="name"><a href="#cause-${String(index + 1)}">${causeText(example)}</a><code class="muted">${titleOf(example.suite, example.test)}</code></span>
${isCrash && markup`<span class="badge crash">crash</span>`}
${onBase && markup`<span class="badge ${onBase.kind === 'new' ? 'new' : ''}">${onBaseText(onBase)}</span>`}</li>`;
  });
  const isUseful = groups.length > 1 && groups.length <= MOST_OPEN_CAUSES;
  return (
    groups.length > 0 &&
    markup`<nav aria-label="Causes"><h2>${failedText(result)}</h2>${isUseful && markup`<ol>${items}</ol>`}</nav>`
  );
}

function notices(style: string, noun: string, lines: readonly string[]): Markup[] {
  const rest = lines.slice(MOST_UNFOLDED_LINES);
  return [
    ...lines
      .slice(0, MOST_UNFOLDED_LINES)
      .map((line) => markup`<p class="notice ${style}">${line}</p>`),
    ...(rest.length > 0 ? [foldedList(style, plural(rest.length, `more ${noun}`), rest)] : []),
  ];
}

function foldedList(style: string, title: string, lines: readonly string[]): Markup {
  const leftOut = lines.length - MOST_LISTED;
  return markup`<details class="notice ${style}"><summary>${title}</summary><ul>
${lines.slice(0, MOST_LISTED).map((line) => markup`<li>${line}</li>`)}
${leftOut > 0 && markup`<li>and ${formatCount(leftOut)} more, which the JSON result has</li>`}
</ul></details>`;
}
