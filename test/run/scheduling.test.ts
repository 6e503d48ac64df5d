import fs from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { takeShard } from '../../src/plan/shard.js';
import { folderWith, lines, tesh } from '../support/tesh.js';

const withoutTimes = (text: string) => text.replace(/[\d.]+ m?s\b|time(stamp)?="[^"]*"/g, '');

describe.concurrent('--jobs', () => {
  test('runs suites side by side', async () => {
    const meet = (own, other) =>
      `$ sh -c 'touch ${own}; until test -e ${other}; do sleep 0.05; done'\n`;
    const files = { 'a.tesh': meet('a', 'b'), 'b.tesh': meet('b', 'a') };
    expect((await tesh(['-j2', '.'], { cwd: folderWith(files) })).code).toBe(0);
    expect((await tesh(['--timeout', '1', '.'], { cwd: folderWith(files) })).code).toBe(3);
  });

  test('changes neither the log, nor the reports, nor the exit code', async () => {
    const cwd = folderWith({
      'a.tesh': lines('p first', '$ sleep 0.5', '$ false'),
      'b.tesh': lines('p second', "$ sh -c 'kill -ABRT $$'"),
      'c.tesh': lines('$ true', '$ true'),
    });
    const [one, many] = await Promise.all(
      ['1', 'auto'].map((jobs) => tesh(['-v', '-j', jobs, '--junit', `${jobs}.xml`, '.'], { cwd })),
    );
    expect([many.code, withoutTimes(many.output)]).toEqual([41, withoutTimes(one.output)]);
    const read = async (name) => withoutTimes((await tesh(['exec', 'cat', name], { cwd })).stdout);
    expect(await read('auto.xml')).toBe(await read('1.xml'));
  });

  test('starts the longest suites first', async () => {
    const cwd = folderWith({ 'a.tesh': '$ true', 'b.tesh': '$ true', 'c.tesh': '$ true' });
    await tesh(['--json', 'r.json', '.'], { cwd });
    const result = JSON.parse(fs.readFileSync(`${cwd}/r.json`, 'utf8'));
    for (const suite of result.suites) suite.durationMs = suite.file === 'a.tesh' ? 1 : 500;
    fs.writeFileSync(`${cwd}/r.json`, JSON.stringify(result));
    for (const name of 'abc') {
      const script = `echo ${name} >>order; until test $(wc -l <order) -gt 1; do sleep 0.02; done`;
      fs.writeFileSync(`${cwd}/${name}.tesh`, `$ sh -c '${script}'`);
    }
    await tesh(['-j2', '--timings', 'r.json', '.'], { cwd });
    expect(fs.readFileSync(`${cwd}/order`, 'utf8')).toMatch(/^[bc]\n[bc]\na\n$/);
  });
});

describe('shards', () => {
  test('cover every suite exactly once, and differ by no more than the longest', () => {
    fc.assert(
      fc.property(
        fc.array(fc.nat(5000), { maxLength: 30 }),
        fc.integer({ min: 1, max: 8 }),
        (durations, count) => {
          const sources = durations.map((_, index) => ({ name: String(index) }));
          const timings = new Map(durations.map((ms, index) => [String(index), ms]));
          const shares = Array.from(
            { length: count },
            (_, index) => takeShard(sources, { index: index + 1, count }, timings).entries,
          );
          expect(shares.flat().sort((a, b) => a.name - b.name)).toEqual(sources);
          const loads = shares.map((share) =>
            share.reduce((sum, { name }) => sum + timings.get(name) + 1, 0),
          );
          expect(Math.max(...loads) - Math.min(...loads)).toBeLessThanOrEqual(
            Math.max(0, ...durations) + 1,
          );
        },
      ),
    );
  });

  test('merge into one result, unless they do not add up', async () => {
    const cwd = folderWith({ 'a.tesh': '$ true\n', 'b.tesh': '$ false\n', 'c.tesh': '$ echo x\n' });
    const shard = (share, ...rest) =>
      tesh(['--shard', share, '--json', `${share[0]}.json`, '.', ...rest], { cwd });
    const merge = (...files) => tesh(['merge', ...files], { cwd });
    expect(
      (await Promise.all(['1/4', '2/4', '3/4', '4/4'].map((share) => shard(share)))).map(
        ({ code }) => code,
      ),
    ).toEqual([0, 41, 2, 0]);
    expect(await merge('3.json', '4.json', '2.json', '1.json')).toMatchObject({
      code: 41,
      stdout: expect.stringContaining('2 failed, 1 passed (3 suites'),
    });
    expect(await merge('1.json', '4.json')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('shards 2/4, 3/4 are missing'),
    });
    expect(await merge('*.json', '1.json')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('shard 1/4 is repeated'),
    });
    await shard('2/4', '!a.tesh');
    expect(await merge('*.json')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('shared the suites out differently'),
    });
  });
});
