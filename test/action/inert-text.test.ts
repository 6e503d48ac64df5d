import { describe, expect, test } from 'vitest';
import { TOKEN } from '../support/github-server.js';
import { RUNTIME_TOKEN, runAction } from '../support/runner.js';
import { lines } from '../support/tesh.js';
import { elementsNamed } from '../support/xml.js';

function everyReport(ran) {
  const log = ran.output.replace(/^::add-mask::.*$/gm, '');
  const files = Object.values(ran.artifact.files).map(String);
  return [log, ran.summary, JSON.stringify([ran.check, ran.github.comments]), ...files].join('\n');
}

describe.concurrent('a user’s text', () => {
  test.for(['pretty', 'tesh', 'tap'])(
    'acts as no workflow command under --reporter %s',
    async (reporter) => {
      const files = {
        'x\n::error::name ##[warning]y,line=9.tesh': lines(
          'P ::notice::message',
          '! output display',
          '$ cat text',
          '',
          '! name ##[error]z',
          '$ cat text',
        ),
        text: '::error::x\na ##[add-mask]b\n%0A\nc\r::set-output name=total::9\n::stop-commands::t\n',
      };
      const ran = await runAction({
        files,
        inputs: { annotations: 'log', args: `--reporter ${reporter}`, 'upload-artifact': false },
      });
      expect(ran.log.commands.map(({ name }) => name)).toEqual([
        'add-mask',
        'group',
        'endgroup',
        'error',
      ]);
      expect(ran.log.isStopped).toBe(false);
      expect(ran.log.text).toContain('a ##[add-mask]b');
      expect(ran.log.errors[0]).toMatchObject({ file: Object.keys(files)[0], line: '5' });
      expect(ran.log.errors[0].message).toContain('+::error::x\n+a ##[add-mask]b\n+%0A\n');
    },
  );

  test.for([
    { exit: 1, args: '' },
    { exit: 0, args: '--show-output' },
  ])('is whole and inert in the log, from a command that returns $exit', async ({ exit, args }) => {
    const text = lines(
      ...Array.from({ length: 3000 }, (_, at) =>
        at % 1000 === 500 ? `::error::at ${at} ##[warning]too` : `line ${at}`,
      ),
    );
    const ran = await runAction({
      files: { 'a.tesh': lines('! output ignore', `$ sh -c 'cat text; exit ${exit}'`), text },
      inputs: { args, 'upload-artifact': false },
    });
    expect(ran.log.text.match(/\bline \d+$|::error::at \d+/gm).length).toBeGreaterThanOrEqual(3000);
    expect(ran.log.commands.filter(({ message }) => /^at \d|too/.test(message))).toEqual([]);
    expect(ran.log.isStopped).toBe(false);
  });

  test('gives well-formed XML, with its controls visible', async () => {
    const ran = await runAction({
      files: { 'a.tesh': '$ cat text\n', text: 'a\x1bb\0c ]]> ]]> <&\n' },
    });
    expect(elementsNamed(ran.artifact.files['junit.xml'], 'failure')[0].text).toContain(
      '+a\\x1bb\\x00c ]]> ]]> <&',
    );
  });

  test('stays in code in the summary', async () => {
    const files = {
      'a.tesh': lines('$ cat text | cat', '', '$ true | true'),
      text: '```\n</details>\n@name\n',
    };
    const { summary } = await runAction({ files });
    expect(summary).toContain(
      '````diff\n--- expected\n+++ obtained\n+```\n+</details>\n+@name\n````',
    );
    expect(summary).toContain('| `true \\| true` |');
  });

  test('a long log annotation is cut, and keeps its command line', async () => {
    const ran = await runAction({
      files: { 'a.tesh': '$ cat text\n', text: `${'😀'.repeat(120)}\n`.repeat(20) },
      inputs: { annotations: 'log' },
    });
    expect(ran.log.errors[0].message).toMatch(
      /(😀|\+|\n)…\n\(cut here.*\n\nTo reproduce: tesh a.tesh$/u,
    );
  });
});

describe.concurrent('secrets', () => {
  test('are in no report, however they are escaped or cut, and still compare', async () => {
    const suite = lines(
      '$ sh -c \'echo "$DEPLOY_KEY" | tr a-z A-Z\'',
      '> KEY<&"VALUE-1',
      '',
      '! output display',
      '$ echo $DEPLOY_KEY',
      '',
      `$ sh -c 'printf "%0230d%s\\n" 0 "$DEPLOY_KEY"; echo $given $DB_PASSWORD; cat tokens'`,
    );
    const ran = await runAction({
      files: { 'a.tesh': suite, tokens: `${TOKEN}\n${RUNTIME_TOKEN}\n` },
      inputs: {
        redact: 'hunter2',
        env: 'given=hunter2\nDB_PASSWORD=from-the-input',
        comment: true,
      },
      env: { DEPLOY_KEY: 'key<&"value-1' },
    });
    expect(ran.outputs).toMatchObject({ passed: '2', failed: '1' });
    expect(ran.check.annotations[0].message).toContain('+*** ***\n+***\n+***');
    for (const secret of [
      'key<',
      'key&lt;',
      'value-1',
      'hunter2',
      'from-the-input',
      TOKEN,
      RUNTIME_TOKEN,
    ]) {
      expect(everyReport(ran)).not.toContain(secret);
    }
  });

  test('the command line that reproduces holds no value that could be one', async () => {
    const env = 'DB=postgres://u:pw@db/x\nCODE=Zq81xxPW\nmode=fast run\ndata=a.tesh';
    const ran = await runAction({ files: { 'a.tesh': '$ false\n' }, inputs: { env } });
    expect(ran.check.annotations[0].message).toContain(
      "'DB=***' --setenv 'CODE=***' --setenv 'mode=fast run' --setenv data=a.tesh",
    );
    expect(everyReport(ran)).not.toMatch(/Zq81|u:pw/);
  });

  test('stay hidden when a command splits them, and keep the patch back', async () => {
    const files = {
      'a.tesh': lines("$ printf '%s\\n' $DB_PASSWORD"),
      'b.tesh': lines('# from-the-input', '$ echo a'),
    };
    const ran = await runAction({
      files,
      inputs: { env: 'API_TOKEN=from-the-input' },
      env: { DB_PASSWORD: 'zebra quartz' },
    });
    expect(ran.outputs.failed).toBe('2');
    expect(everyReport(ran)).not.toMatch(/zebra|quartz|from-the-input/);
  });

  test('our tokens are not in the tests’ environment, and the tracking id is', async () => {
    const suite = lines(
      "$ env | grep -E '^(INPUT_|ACTIONS_(RUNTIME|ID)_TOKEN|RUNNER_TRACKING)'",
      '> RUNNER_TRACKING_ID=github_tracking',
    );
    const ran = await runAction({
      files: { 'a.tesh': suite },
      env: { ACTIONS_ID_TOKEN_REQUEST_TOKEN: 'x', ACTIONS_ID_TOKEN_REQUEST_URL: 'x' },
    });
    expect(ran.outputs).toMatchObject({ conclusion: 'success', passed: '1' });
  });
});
