// The page's style sheet. A verdict or a label is a class that sets --tone, the colour of whatever
// is drawn for it; each is also spelled out, so that nothing is told by colour alone.

const COLOURS = `
:root {
  color-scheme: light dark;
  --page: #f6f8fa; --card: #fff; --line: #d1d9e0; --text: #1f2328; --muted: #59636e;
  --link: #0860ca; --red: #c21c2c; --green: #17722f; --amber: #8a5c00; --purple: #7540d0;
  --mono: 0.8125rem/1.55 ui-monospace, SFMono-Regular, Menlo, Consolas, "DejaVu Sans Mono", monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0d1117; --card: #151b23; --line: #343c47; --text: #e6edf3; --muted: #9aa4b0;
    --link: #58a6ff; --red: #ff7b72; --green: #56d364; --amber: #e3b341; --purple: #c297ff;
  }
}
.badge, .chip, .notice, .skipped, .xfailed { --tone: var(--muted); }
.failed, .new, .cause, del { --tone: var(--red); }
.passed, .mended, ins { --tone: var(--green); }
.flaky, .flaky-on-base, .unfinished, .warning { --tone: var(--amber); }
.crash { --tone: var(--purple); }
`;

const BASICS = `
* { box-sizing: border-box; }
[hidden] { display: none !important; }
html { scroll-padding-top: 1rem; scrollbar-gutter: stable; }
body {
  max-width: 76rem; margin: 0 auto; padding: 1.25rem 1.25rem 4rem; overflow-wrap: anywhere;
  font: 0.875rem/1.5 system-ui, sans-serif; color: var(--text); background: var(--page);
}
h1, h2, p, pre, ol { margin: 0; }
h1 { font-size: 1.5rem; line-height: 1.3; }
h2 { font-size: 1rem; }
pre, code, .place { font: var(--mono); white-space: pre-wrap; }
a { color: var(--link); text-decoration: none; }
a:hover { text-decoration: underline; }
button, input {
  padding: 0.3rem 0.7rem; border: 1px solid var(--line); border-radius: 6px;
  font: inherit; color: inherit; background: var(--card);
}
button, summary { cursor: pointer; }
button:hover, summary:hover { background: color-mix(in srgb, var(--muted) 9%, var(--card)); }
:focus-visible { outline: 2px solid var(--link); outline-offset: -2px; }
summary { display: flex; gap: 0.2rem 0.6rem; align-items: baseline; list-style: none; }
summary::-webkit-details-marker { display: none; }
summary::before {
  content: ""; flex: none; width: 0.4rem; height: 0.4rem; translate: 0 -0.1rem; rotate: -45deg;
  border: solid var(--muted); border-width: 0 1.5px 1.5px 0;
}
[open] > summary::before { rotate: 45deg; translate: 0 -0.2rem; }
.muted { color: var(--muted); }
.name { display: flex; flex: 1; flex-wrap: wrap; gap: 0 0.6rem; align-items: baseline; min-width: 0; white-space: pre-wrap; }
.count { flex: none; min-width: 5.5rem; font-weight: 600; color: var(--muted); }
.badge {
  padding: 0 0.5rem; border: 1px solid; border-radius: 0.7rem; display: inline-block;
  font-size: 0.75rem; font-weight: 600; color: var(--tone);
}
.notice {
  padding: 0.4rem 0.75rem; border-radius: 6px;
  background: color-mix(in srgb, var(--tone) 11%, var(--card));
}
.notice.failed, .notice.warning { border-left: 3px solid var(--tone); }
.notice.plain { padding: 0; background: none; }
.notice summary:hover { background: none; }
.notice ul { max-height: 20rem; margin: 0.4rem 0 0; overflow: auto; }
`;

const HEADER_AND_CONTROLS = `
header {
  padding: 1rem 1.25rem; background: var(--card);
  border: 1px solid var(--line); border-top: 4px solid var(--tone); border-radius: 8px;
}
h1::before { margin-right: 0.5rem; color: var(--tone); }
header.failed h1::before { content: "✕"; }
header.passed h1::before { content: "✓"; }
header.warning h1::before { content: "!"; }
header .notice { margin-top: 0.5rem; }
nav { margin-top: 0.9rem; }
nav ol { margin-top: 0.3rem; padding: 0; }
nav li { display: flex; gap: 0.2rem 0.6rem; align-items: baseline; padding: 0.35rem 0; border-top: 1px solid var(--line); }
search { display: flex; flex-wrap: wrap; gap: 0.4rem; padding-top: 1rem; }
search input { flex: 1 1 20rem; min-width: 0; }
.chip strong { color: var(--tone); }
.chip[aria-pressed="true"] { color: var(--card); background: var(--tone); border-color: var(--tone); }
.chip[aria-pressed="true"] strong { color: inherit; }
.chip:focus-visible { outline-offset: 1px; }
.status button { margin: 0.6rem 0 0 0.6rem; }
.heading { display: flex; gap: 0.6rem; align-items: baseline; margin: 1.4rem 0 0.5rem; }
.heading button { margin-left: auto; }
.more { width: 100%; margin-top: 0.4rem; color: var(--link); }
`;

const ROWS = `
.cause, #tests .list, #flaky-tests .list, #timeline .list {
  overflow: hidden; background: var(--card); border: 1px solid var(--line); border-radius: 8px;
}
.cause + .cause { margin-top: 0.6rem; }
.cause > summary { padding: 0.6rem 0.9rem; }
.cause[open] > summary code { display: none; }
.cause[open] > summary { border-bottom: 1px solid var(--line); }
.cause > .body, .test > .body { padding: 0.75rem 0.9rem; }
.cause > .body, .test > .body, .stack { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.6rem; }
.example > * { margin-right: 0.6rem; }
.test + .test { border-top: 1px solid var(--line); }
.test > summary { padding: 0.35rem 0.9rem; }
.test > summary .place { max-width: 35%; }
.verdict { flex: none; min-width: 4.5rem; font-weight: 600; color: var(--tone); }
.time, .points { flex: none; min-width: 4rem; text-align: right; font-variant-numeric: tabular-nums; }
.points { font-weight: 600; }
.members .more { margin: 0; border-width: 1px 0 0; border-radius: 0; }
.suite {
  display: flex; gap: 0 0.6rem; align-items: center; width: 100%; padding: 0.25rem 0.9rem;
  border: 0; border-radius: 0; text-align: left;
}
.suite .time { min-width: 5.5rem; }
.track { flex: 1.2; padding-right: 3px; border-radius: 3px; background: var(--page); }
.bar { display: block; min-width: 3px; height: 0.8rem; border-radius: 3px; background: var(--tone); }
`;

const PANELS = `
.notes:empty { display: none; }
.notes p, .finding strong { white-space: pre-wrap; }
.found { color: #000; background: #ffdf5d; border-radius: 2px; }
.finding { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.3rem; padding-left: 0.75rem; border-left: 3px solid var(--red); }
.source { display: flex; gap: 0.9rem; padding: 0.3rem 0.75rem; border-radius: 6px; background: color-mix(in srgb, var(--red) 10%, var(--card)); }
.number { flex: none; color: var(--muted); user-select: none; }
.finding .text { padding: 0 0.75rem; color: var(--muted); }
.panel { overflow: hidden; border: 1px solid var(--line); border-radius: 6px; }
.panel > summary, .panel > .title { padding: 0.3rem 0.75rem; color: var(--muted); background: var(--page); }
.title { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 0.9rem; }
.title del { margin-right: 0.9rem; }
del, ins { text-decoration: none; }
.title del, .title ins, .sign { color: var(--tone); }
.diff > * { display: block; padding: 0 0.75rem 0 2rem; }
.diff del, .diff ins { background: color-mix(in srgb, var(--tone) 11%, var(--card)); }
.diff mark { color: inherit; font-weight: 600; border-radius: 2px; background: color-mix(in srgb, var(--tone) 30%, var(--card)); }
.diff .remark { color: var(--muted); }
.sign { display: inline-block; width: 1.25rem; margin-left: -1.25rem; user-select: none; }
.text { max-height: 30rem; padding: 0.4rem 0.75rem; overflow: auto; }
.later { content-visibility: auto; contain-intrinsic-height: auto 500lh; }
.command { display: flex; gap: 0.3rem 0.6rem; align-items: baseline; }
.command code { flex: 1; min-width: 0; padding: 0.3rem 0.75rem; border-radius: 6px; background: var(--page); }
noscript > * { margin-top: 0.75rem; }
`;

const PHONE = `
@media (max-width: 44rem) {
  body { padding: 0.6rem 0.6rem 2rem; }
  header { padding: 0.75rem; }
  h1 { font-size: 1.2rem; }
  search input { font-size: 1rem; }
  nav li, .cause > summary, .test > summary, .suite, .command { flex-wrap: wrap; }
  nav .name, summary .name, .command code { order: 1; flex-basis: 100%; }
  .suite .name { flex-basis: 100%; }
  .test > summary .place { order: 2; max-width: none; }
  .test .time { margin-left: auto; }
  .count, .verdict, .time, .points { min-width: 0; }
  .command button { margin-left: auto; }
}
`;

export const STYLE = COLOURS + BASICS + HEADER_AND_CONTROLS + ROWS + PANELS + PHONE;
