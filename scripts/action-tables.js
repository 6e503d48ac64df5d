// Writes the tables of docs/action.md from action.yml. With --check, only compares.
import fs from 'node:fs';
import YAML from 'yaml';

const PAGE = 'docs/action.md';

const { inputs, outputs } = YAML.parse(fs.readFileSync('action.yml', 'utf8'));
const row = (...cells) => `| ${cells.join(' | ')} |`;
const tables = {
  inputs: [
    row('Input', 'Default', 'Meaning'),
    row('---', '---', '---'),
    ...Object.entries(inputs).map(([name, input]) =>
      row(`\`${name}\``, input.default ? `\`${input.default}\`` : '', input.description),
    ),
  ],
  outputs: [
    row('Output', 'Meaning'),
    row('---', '---'),
    ...Object.entries(outputs).map(([name, { description }]) => row(`\`${name}\``, description)),
  ],
};

const page = fs.readFileSync(PAGE, 'utf8');
const fresh = page.replace(/<!-- (inputs|outputs) -->[^]*?<!-- end -->/g, (_, name) =>
  [`<!-- ${name} -->`, ...tables[name], '<!-- end -->'].join('\n'),
);
if (!process.argv.includes('--check')) fs.writeFileSync(PAGE, fresh);
else if (fresh !== page) {
  console.error(`${PAGE} does not match action.yml; run "npm run tables"`);
  process.exitCode = 1;
}
