// The HTML report: one file that needs nothing else. Its header is written here, and its script
// draws the rest from JSON a few rows at a time, so that a run of any size opens quickly.
import { createHash } from 'node:crypto';
import type { RunResult } from '../../result/result.js';
import { outcomeText } from '../failure-text.js';
import { pageData } from './data.js';
import { header, withoutScript } from './header.js';
import { embeddedJson, markup } from './markup.js';
import { pageScript } from './script.js';
import { STYLE } from './style.js';

export interface HtmlSettings {
  readonly title?: string;
  /** What a file's path is appended to, to link to it. */
  readonly blobUrl?: string;
}

export function toHtml(result: RunResult, { title = 'tesh', blobUrl }: HtmlSettings = {}): string {
  const script = pageScript();
  // Only this script and this style apply, and they may load nothing and parse no text as HTML.
  const policy = [
    "default-src 'none'",
    `script-src ${hashSource(script)}`,
    `style-src ${hashSource(STYLE)}`,
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ].join('; ');
  // The empty icon keeps a browser from asking a server for /favicon.ico.
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="tesh">
<meta http-equiv="Content-Security-Policy" content="${{ source: policy }}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<link rel="icon" href="data:,">
<title>${title}: ${outcomeText(result)}</title>
<style>${{ source: STYLE }}</style>
</head>
<body>
${header(result, title)}
<main>${withoutScript(result)}</main>
<script type="application/json" id="data">${embeddedJson(pageData(result, blobUrl))}</script>
<script>${{ source: script }}</script>
</body>
</html>
`.source;
}

function hashSource(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}
