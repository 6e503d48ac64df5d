// Builds dist/ from nothing. Usage: bundle.js [cli|lib|action|types]...
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'rolldown';
import { licencesOf } from './licences.js';
import { copyNativeModules } from './native-modules.js';
import { trim } from './trim.js';

const ENTRIES = { cli: 'src/cli/main.ts', lib: 'src/index.ts', action: 'src/action/main.ts' };
const asked = process.argv.slice(2);

if (asked.length === 0) fs.rmSync('dist', { recursive: true, force: true });
for (const name of asked.length > 0 ? asked : [...Object.keys(ENTRIES), 'types']) {
  if (name === 'types') writeTypes();
  else await bundle(name);
}
if (asked.length === 0) copyNativeModules('dist/native');

async function bundle(name) {
  // Node starts CommonJS sooner.
  const isCommonJs = name !== 'lib';
  const folder = path.join('dist', name);
  fs.rmSync(folder, { recursive: true, force: true });
  const { output } = await build({
    input: { index: ENTRIES[name] },
    platform: 'node',
    logLevel: 'silent',
    plugins: [trim()],
    resolve: { extensionAlias: { '.js': ['.ts', '.js'] }, symlinks: false },
    output: {
      dir: folder,
      format: isCommonJs ? 'cjs' : 'esm',
      chunkFileNames: chunkName,
      // Each file costs a little at every start, so what is always needed stays together.
      codeSplitting: { groups: [{ name: 'core', tags: ['$initial'] }] },
      comments: false,
      // Letters are dealt anew with each export that is added, which would change every chunk.
      minifyInternalExports: false,
      // Node reads ASCII sooner. Names and lines stay, for stack traces and small diffs.
      minify: {
        mangle: false,
        compress: false,
        codegen: { removeWhitespace: false, asciiOnly: true },
      },
    },
  });
  if (name === 'cli') fs.chmodSync(path.join(folder, 'index.js'), 0o755);
  write(path.join(folder, 'package.json'), `{ "type": "${isCommonJs ? 'commonjs' : 'module'}" }\n`);
  write(
    path.join(folder, 'licenses.txt'),
    licencesOf(output.flatMap(({ moduleIds = [] }) => moduleIds)),
  );
}

/** After the source that it is loaded for, as in `cli-check.js`. */
function chunkName({ name, moduleIds }) {
  const source = moduleIds.findLast((id) => path.parse(id).name === name) ?? '';
  const [, own] = /^src\/(.*)\.ts$/.exec(path.relative('.', source)) ?? [];
  return `${own?.replaceAll('/', '-') ?? name}.js`;
}

function writeTypes() {
  fs.rmSync('dist/types', { recursive: true, force: true });
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly'], {
    stdio: 'inherit',
  });
  copyDeclarations('index.d.ts');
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

function write(file, content) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
}
