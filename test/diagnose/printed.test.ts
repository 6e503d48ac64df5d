// Crashes that a runtime prints, with nothing installed but Node.
import { describe, expect, test } from 'vitest';
import { lines, runSuite } from '../support/tesh.js';

const node = `$ '${process.execPath}'`;
const files = {
  'app.js': lines(
    'function parse(text) {',
    '  throw new RangeError(`bad ${text}`);',
    '}',
    "parse(require('fs').readFileSync(0, 'utf8').trim());",
  ),
  // Prints a file as though it were its own report, and returns a code.
  'say.js':
    "process.stderr.write(require('fs').readFileSync(process.argv[2])); process.exitCode = process.argv[3];",
};
const site = { file: 'app.js', line: 2, function: 'parse' };

describe.concurrent('an uncaught exception', () => {
  test('gives its line, its message and the line’s text', async () => {
    const { failure } = await runSuite(['< apples', `${node} app.js`], { files });
    expect(failure.notes.slice(0, 2)).toEqual([
      'crashed in parse at app.js:2: RangeError: bad apples',
      '2 | throw new RangeError(`bad ${text}`);',
    ]);
    expect(failure.crash).toMatchObject({ ...site, cause: 'RangeError: bad apples' });
  });

  test('is found in a standard error that is ignored', async () => {
    const { failure } = await runSuite(['! stderr ignore', `${node} app.js`], { files });
    expect(failure.crash).toMatchObject(site);
  });

  test('is a warning when the test passes all the same', async () => {
    const ran = await runSuite(['! output ignore', '! expect return 1', `${node} app.js`], {
      files,
    });
    expect(ran).toMatchObject({ code: 0, tests: [{ warnings: [{ crash: site }] }] });
  });

  test('of a hidden test gives its line, and nothing that was printed', async () => {
    const ran = await runSuite(['! hidden', '< apples', `${node} app.js`], { files });
    expect(ran.failure.crash).toMatchObject({ ...site, cause: 'JavaScript exception' });
    expect(ran.output + ran.read('result.json')).not.toMatch(/apples|RangeError/);
  });
});

describe.concurrent('a report that names a file by its bare name', () => {
  const source = lines(
    'int twice(int size) {',
    '  assert(size > 0);',
    '  return size + size;',
    '}',
  );
  const valgrind = (frame) =>
    lines('==7== Invalid read of size 4', `==7==    at 0x1: ${frame}`, '==7== ');

  test.for([
    ['twice (util.c:3)', 3],
    ['half (util.c:3)', undefined],
    ['twice (util.c:30)', undefined],
  ])('%s gives the line %s', async ([frame, line]) => {
    const given = { ...files, 'src/util.c': source, report: valgrind(frame) };
    const { failure } = await runSuite([`${node} say.js report 9`], { files: given });
    expect(failure.crash?.line).toBe(line);
  });

  test('gives none, and not its caller’s, when two files fit', async () => {
    const report = valgrind('twice (util.c:3)\n==7==    by 0x2: main (main.c:1)');
    const given = {
      ...files,
      'a/util.c': source,
      'b/util.c': source,
      'main.c': 'int main() { twice(1); }',
      report,
    };
    expect(
      (await runSuite([`${node} say.js report 9`], { files: given })).failure.crash,
    ).toBeUndefined();
  });

  test.for([
    ["p: util.c:2: twice: Assertion `size > 0' failed.", 2],
    ["p: util.c:2: twice: Assertion `size > 1' failed.", undefined],
    ["p: util.c:2: half: Assertion `size > 0' failed.", undefined],
    ['Assertion failed: size > 0 (util.c: twice: 2)', 2],
    ['Assertion failed: (size > 0), function twice, file util.c, line 2.', 2],
  ])('%s gives the line %s', async ([report, line]) => {
    const { failure } = await runSuite([`${node} say.js report 134`], {
      files: { ...files, 'src/util.c': source, report },
    });
    expect(failure.crash?.line).toBe(line);
  });

  test('a comment within a condition does not hide it', async () => {
    const util =
      'void twice(int size) {\n  assert(size /* bytes */ > 0 && // or\n    "a//b");\n}\n';
    const report = `p: util.c:2: twice: Assertion \`size > 0 && "a//b"' failed.`;
    const { failure } = await runSuite([`${node} say.js report 134`], {
      files: { ...files, 'src/util.c': util, report },
    });
    expect(failure.crash?.line).toBe(2);
  });
});

describe.concurrent('a line that only looks like a sanitizer’s', () => {
  test.for([
    // what the program prints, whether it is a sanitizer's report
    ['p.lox:3: runtime error: no x', false],
    ['p.lox:3:5: runtime error: division by zero', false],
    ['p.lox:3:5: runtime error: index 4 out of bounds', false],
    ['p.c:3:5: runtime error: undefined variable x', false],
    ['main.go:12: runtime error: index out of range [5] with length 3', false],
    ['ERROR: HtmlSanitizer: unknown tag', false],
    ['p.c:3:5: runtime error: division by zero', true],
    ["p.y:3:5: runtime error: load of null pointer of type 'int'", true],
    ['p.c:3:5: runtime error: new words\nSUMMARY: UndefinedBehaviorSanitizer: x p.c:3:5', true],
  ])('%j: %s', async ([report, isSanitizer]) => {
    const suite = ['$ cat report', '> other'];
    const given = { report: `${report}\n` };
    const { failure } = await runSuite(suite, { files: given });
    expect(failure.findings?.[0].kind).toBe(isSanitizer ? 'sanitizer' : undefined);
    const updated = await runSuite(suite, { files: given, args: ['--update'] });
    expect(updated.read('t.tesh').includes('> other')).toBe(isSanitizer);
  });
});
