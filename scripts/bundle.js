// Builds dist/ from nothing: tsc compiles src/, and ncc bundles each entry point.
// Usage: bundle.js [cli|lib|action]...
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import ncc from '@vercel/ncc';
import { licencesOf } from './licences.js';
import { copyNativeModules } from './native-modules.js';

const ENTRIES = { cli: 'cli/main.js', lib: 'index.js', action: 'action/main.js' };
// tsconfig.json's outDir. It must lie in this package, whose `type` tells ncc the module format.
const COMPILED = 'build/compiled';

process.chdir(path.resolve(import.meta.dirname, '..'));
const asked = process.argv.slice(2);

// tsc and ncc both leave the output of a source that has since been deleted.
fs.rmSync(COMPILED, { recursive: true, force: true });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], {
  stdio: 'inherit',
});
if (asked.length === 0) {
  fs.rmSync('dist', { recursive: true, force: true });
  copyDeclarations('index.d.ts');
  copyNativeModules('dist/native');
}
for (const name of asked.length > 0 ? asked : Object.keys(ENTRIES)) await bundle(name);

async function bundle(name) {
  const isCli = name === 'cli';
  const { code, assets, stats } = await ncc(path.resolve(COMPILED, ENTRIES[name]), {
    cache: false,
    quiet: true,
    // Node starts the CLI sooner as minified CommonJS. The target affects only webpack's own
    // wrappers: V8 parses a `function` in brackets once, and an arrow function twice.
    ...(isCli ? { esm: false, target: 'es5', minify: true } : { target: 'es2022' }),
  });
  const folder = path.join('dist', name);
  fs.rmSync(folder, { recursive: true, force: true });
  const entry = isCli ? code.replaceAll('import.meta.dirname', '__dirname') : code;
  write(path.join(folder, 'index.js'), entry, isCli ? 0o755 : 0o644);
  for (const [file, { source }] of Object.entries(assets)) write(path.join(folder, file), source);
  if (isCli) write(path.join(folder, 'package.json'), '{ "type": "commonjs" }\n');
  // ncc's own `license` option misses some packages, such as commander and @actions/core.
  const files = [...stats.compilation.modules]
    .flatMap((module) => module.modules ?? module)
    .flatMap(({ resource }) => resource ?? []);
  write(path.join(folder, 'licenses.txt'), licencesOf(files));
}

/** Only the declarations that the library's entry point reaches. */
function copyDeclarations(file) {
  const target = path.join('dist/types', file);
  if (fs.existsSync(target)) return;
  const text = fs.readFileSync(path.join(COMPILED, file), 'utf8');
  write(target, text);
  for (const [, module] of text.matchAll(/(?:from |import\()['"](\.[^'"]*)\.js['"]/g)) {
    copyDeclarations(path.join(path.dirname(file), `${module}.d.ts`));
  }
}

function write(file, content, mode) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content, { mode });
}
