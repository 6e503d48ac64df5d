// Writes the README's tables of inputs and outputs from action.yml. With --check, only compares.
import fs from 'node:fs';
import YAML from 'yaml';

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

const readme = fs.readFileSync('README.md', 'utf8');
const fresh = readme.replace(/<!-- (inputs|outputs) -->[^]*?<!-- end -->/g, (_, name) =>
  [`<!-- ${name} -->`, ...tables[name], '<!-- end -->'].join('\n'),
);
if (!process.argv.includes('--check')) fs.writeFileSync('README.md', fresh);
else if (fresh !== readme) {
  console.error('README.md does not match action.yml; run "npm run readme"');
  process.exitCode = 1;
}
