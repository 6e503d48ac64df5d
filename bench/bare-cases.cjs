// The least that Node can do for a folder of cases on two jobs: open the input, start cat on it,
// and compare what it prints with the answer. Usage: bare-cases.cjs FOLDER
const fs = require('node:fs');
const { start, waitFor } = require('./bare-spawn.cjs');

const ANY_CHILD = -1;

const [folder] = process.argv.slice(2);
const inputs = fs.readdirSync(folder).filter((name) => name.endsWith('.in'));
const running = new Map();
const bytes = Buffer.alloc(65_536);

function readAndClose(descriptor) {
  const text = bytes.toString('latin1', 0, fs.readSync(descriptor, bytes));
  fs.closeSync(descriptor);
  return text;
}

function startNext() {
  const stem = `${folder}/${inputs.pop().slice(0, -'.in'.length)}`;
  const expected = readAndClose(fs.openSync(`${stem}.out`));
  const input = fs.openSync(`${stem}.in`);
  const { pid, output } = start(['/bin/cat', null], input);
  fs.closeSync(input);
  running.set(pid, { output, expected });
}

startNext();
startNext();
while (running.size > 0) {
  const pid = waitFor(ANY_CHILD);
  const { output, expected } = running.get(pid);
  running.delete(pid);
  if (readAndClose(output) !== expected) throw new Error('a case differs');
  if (inputs.length > 0) startNext();
}
