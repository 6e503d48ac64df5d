// Finds the source of a message of a Go test. Go prints only the file's base name, and prints t.Log
// exactly as t.Error, so the source must also tell whether the message is a failure.
import fs from 'node:fs';
import path from 'node:path';
import { statOf } from '../../files/stat.js';
import type { SourceCheck } from '../frame.js';
import { type Located, readSource } from '../sources/locate.js';
import { type FindFrame, linesAfter } from './framework.js';

export interface GoPlace {
  readonly file: string;
  readonly line: number;
  readonly test: string;
  /** Of the test's package. Empty if the test program was run directly. */
  readonly importPath: string;
}

const FAILS = /(?<!\bfmt)\.(?:Errorf?|Fatalf?)\((?!\))|\.Fail(?:Now)?\(|\b(?:assert|require)\./;
const LOGS = /\.(?:Logf?|Skipf?)\(/;

export async function findGoSite(
  { file, line, test, importPath }: GoPlace,
  find: FindFrame,
): Promise<Located | 'notAFailure' | undefined> {
  const lineHas = (source: readonly string[], ...patterns: RegExp[]): boolean =>
    patterns.some((pattern) => pattern.test(source[line - 1] ?? ''));
  const reports: SourceCheck = (source) => lineHas(source, FAILS, LOGS);
  const declares: SourceCheck = (source) =>
    lineHas(source, /[()]/) &&
    source.some((text) => text.startsWith(`func ${test.split('/')[0]}(`));

  const folder = await folderOfPackage(importPath, find);
  const own = folder ? await find([{ file: path.resolve(folder, file), line }]) : undefined;
  // Any other file may be a helper in another package.
  const isOwn = own && (file.endsWith('_test.go') || reports(own.source));
  const site = isOwn ? own : await find([declares, reports].map((fits) => ({ file, line, fits })));
  return site && (await onlyLogs(site, line, find)) ? 'notAFailure' : site;
}

/** From the go.mod of the module whose name is the longest start of the import path. */
async function folderOfPackage(importPath: string, find: FindFrame): Promise<string | undefined> {
  const parts = importPath.split('/').filter(Boolean);
  for (let count = parts.length; count > 0; count--) {
    const name = parts.slice(0, count).join('/');
    const fits: SourceCheck = (source) =>
      source.some((text) => /^module\s+"?([^\s"]+)/.exec(text)?.[1] === name);
    const module = await find([{ file: 'go.mod', line: 1, fits }]);
    if (module) return path.join(path.dirname(module.path), ...parts.slice(count));
  }
  return undefined;
}

/** After t.Helper, the line is the call of the helper, so look at the helper too. */
async function onlyLogs(site: Located, line: number, find: FindFrame): Promise<boolean> {
  const text = site.source[line - 1] ?? '';
  if (FAILS.test(text.split(LOGS)[0] ?? '')) return false;
  if (LOGS.test(text)) return true;
  const [, qualifier, callee = ''] = /(?:(\w+)\.)?(\w+)\(/.exec(text) ?? [];
  const imported = site.source
    .map((each) => /"([^"\s]+)"\)?$/.exec(each)?.[1] ?? '')
    .find((name) => name.endsWith(`/${qualifier}`));
  const folder = imported ? await folderOfPackage(imported, find) : path.dirname(site.path);
  const body = folder && bodyOf(callee, folder);
  if (!body) return /^(?:log|debug|trace|print)/i.test(callee);
  // One that passes `t` on may fail in the function that it calls.
  return LOGS.test(body) && !FAILS.test(body) && !/\(t[,)]/.test(body);
}

/** The text of a function or a method of the package in `folder`. */
function bodyOf(name: string, folder: string): string | undefined {
  const heading = new RegExp(String.raw`^func (?:\([^)]*\) )?${name}[([]`);
  const files = statOf(folder)?.isDirectory() ? fs.readdirSync(folder) : [];
  for (const file of files.filter((each) => each.endsWith('.go'))) {
    const source = readSource(path.join(folder, file));
    const start = source.findIndex((text) => heading.test(text));
    const first = source[start];
    if (first?.endsWith('}')) return first;
    if (first) return linesAfter(source, start, /^\}/, Infinity).join('\n');
  }
  return undefined;
}
