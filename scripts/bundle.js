// Builds dist/ from nothing, since ncc leaves stale chunks. Usage: bundle.js [cli|lib|action]...
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import ncc from '@vercel/ncc';
import { minifySync } from 'vite';
import { licencesOf } from './licences.js';
import { copyNativeModules } from './native-modules.js';

const entries = { cli: 'cli/main.js', lib: 'index.js', action: 'action/main.js' };
const chosen = process.argv.slice(2);

fs.rmSync('build', { recursive: true, force: true });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
if (chosen.length === 0) fs.rmSync('dist', { recursive: true, force: true });

for (const name of chosen.length > 0 ? chosen : Object.keys(entries)) await bundle(name);
fs.rmSync('dist/types', { recursive: true, force: true });
copyDeclarations('index.d.ts');
copyNativeModules('dist/native');

async function bundle(name) {
  const { code, assets, stats } = await ncc(path.resolve('build', entries[name]), {
    // Node starts CommonJS sooner. The action's artifact client works only as a module.
    esm: name !== 'cli',
    cache: false,
    quiet: true,
    assetBuilds: false,
  });
  const folder = path.join('dist', name);
  fs.rmSync(folder, { recursive: true, force: true });
  write(path.join(folder, 'index.js'), compact(code, name), code.startsWith('#!') ? 0o755 : 0o644);
  for (const [file, { source }] of Object.entries(assets)) {
    write(path.join(folder, file), file.endsWith('.js') ? compact(String(source), name) : source);
  }
  write(
    path.join(folder, 'package.json'),
    `{ "type": "${name === 'cli' ? 'commonjs' : 'module'}" }\n`,
  );
  write(path.join(folder, 'licenses.txt'), licencesOf(stats));
}

/** Node reads short ASCII sooner. ncc's own minifier skips the chunks; names stay, for stack traces. */
function compact(source, name) {
  const options = {
    mangle: false,
    compress: false,
    codegen: { asciiOnly: true, legalComments: 'none' },
  };
  const { code, errors } = minifySync(
    name === 'cli' ? 'bundle.cjs' : 'bundle.mjs',
    source,
    options,
  );
  if (errors.length > 0) throw new Error(errors[0].message);
  return `${code}\n`;
}

/** Only the declarations that the library's entry reaches. */
function copyDeclarations(file) {
  const target = path.join('dist/types', file);
  if (fs.existsSync(target)) return;
  const text = fs.readFileSync(path.join('build', file), 'utf8');
  write(target, text);
  for (const [, module] of text.matchAll(/(?:from |import\()['"](\.[^'"]*)\.js['"]/g)) {
    copyDeclarations(path.join(path.dirname(file), `${module}.d.ts`));
  }
}

function write(file, content, mode = 0o644) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content, { mode });
}
