// How a command may end, and what passes make of a test: the judge alone, with no process.
import { describe, expect, test } from 'vitest';
import { combineRepeats, combineRetries } from '../../src/judge/combine-passes.js';
import { judgeEnding } from '../../src/judge/judge-ending.js';
import { withKnownFault } from '../../src/judge/known-fault.js';
import { judgeOutput } from '../../src/judge/output.js';
import { judgeStatus, judgeStopped } from '../../src/judge/status.js';
import { expectationsOfFile } from '../../src/judge/trial.js';
import { judgeVagueEnding } from '../../src/judge/vague-ending.js';
import { DEFAULT_CLEANING } from '../../src/match/rules.js';
import { parseSuite } from '../../src/plan/parse-suite.js';

const CONTEXT = { cleaning: DEFAULT_CLEANING, ignores: [], lookUp: () => undefined, observed: [] };

const blockOf = (...lines) => parseSuite(lines.join('\n')).suite.steps[0];
const expecting = (text) => (text ? blockOf(`! expect ${text}`, '$ x').settings.ending : undefined);
const captured = (text = '', droppedBytes = 0) => ({
  head: Buffer.from(text),
  tail: Buffer.alloc(0),
  droppedBytes,
});

function statusOf(word) {
  if (word === 'missing') return { kind: 'notStarted' };
  if (word === 'timeout') return { kind: 'timedOut' };
  return typeof word === 'number'
    ? { kind: 'exited', code: word }
    : { kind: 'signaled', signal: word };
}

/** A SIGTERM is ours. */
function endingOf(words, { stage = words.length - 1, stoppedFor, path = '/bin/x', ...rest } = {}) {
  const stages = words.map((word) => ({
    status: statusOf(word),
    byItself: !stoppedFor || word !== 'SIGTERM',
    path,
  }));
  const status = stoppedFor === 'timeout' ? statusOf('timeout') : stages[stage].status;
  return {
    stages,
    stage,
    status,
    stoppedFor,
    survivors: [],
    stdout: captured(),
    stderr: captured(),
    ...rest,
  };
}

test.for([
  ['', [0], [1, 'SIGSEGV', 'missing']],
  ['return 3', [3], [0, 4, 'SIGQUIT', 'missing']],
  ['return 1|-2', [1, 254], [0, 2]],
  ['return nonzero', [1, 255], [0, 'SIGSEGV', 'missing']],
  ['return any', [0, 7], ['SIGSEGV', 'missing']],
  ['signal SIGSEGV|SIGBUS', ['SIGSEGV', 'SIGBUS'], [0, 139, 'SIGABRT', 'missing']],
])('expecting %j, %j pass and %j fail', ([expected, good, bad]) => {
  const passes = (word) => judgeStatus(endingOf([word]), expecting(expected)).length === 0;
  expect([...good, ...bad].filter(passes)).toEqual(good);
});

test('a code that no program can return is never met', () => {
  expect(judgeStatus(endingOf([0]), { kind: 'return', codes: [256] })).toHaveLength(1);
});

test.for([
  ['a second crash', ['SIGSEGV', 'SIGABRT'], { stage: 0 }, 'signal SIGSEGV', ['SIGABRT']],
  ['one crash, once', ['SIGSEGV', 0], { stage: 0 }, '', ['SIGSEGV']],
  ['no code but the last', [1, 2], {}, 'return 2', []],
  [
    'a timeout, whatever is expected',
    ['SIGTERM'],
    { stoppedFor: 'timeout' },
    'signal SIGTERM',
    ['timedOut'],
  ],
  [
    'a crash before a timeout',
    ['SIGSEGV', 'SIGTERM'],
    { stoppedFor: 'timeout' },
    '',
    ['timedOut', 'SIGSEGV'],
  ],
  [
    'the last code from before we stopped it',
    [2, 3, 'SIGTERM'],
    { stoppedFor: 'request' },
    'return 2',
    [3],
  ],
  ['nothing for our own signal', ['SIGTERM'], { stoppedFor: 'request' }, '', []],
  ['a code from before we stopped it', [3, 'SIGTERM'], { stoppedFor: 'request' }, '', [3]],
])('the status names %s', ([, words, rest, expected, named]) => {
  const causes = judgeStatus(endingOf(words, rest), expecting(expected));
  expect(causes.map(({ status }) => status.signal ?? status.code ?? status.kind)).toEqual(named);
});

test('a crash on the way out counts, though we asked it to stop', () => {
  const ending = endingOf(['SIGSEGV'], { stoppedFor: 'request' });
  ending.stages[0].byItself = false;
  expect(judgeStatus(ending, undefined)).toHaveLength(1);
});

test.for([
  ['', 'request', [], false],
  ['return any', 'request', [], false],
  ['return 3', 'request', [], true],
  ['return 3', undefined, [], false],
  ['signal SIGINT', 'request', [], true],
  ['signal SIGTERM', 'request', [], false],
  ['signal SIGTERM', 'request', [1], true],
])(
  'a service that expects %j, stopped for %s, leaving %j',
  ([expected, stoppedFor, survivors, fails]) => {
    const causes = judgeStopped(
      endingOf(['SIGTERM'], { stoppedFor, survivors }),
      expecting(expected),
    );
    expect(causes.length > 0).toBe(fails);
  },
);

test.for([
  [127, '', {}, false],
  [127, 'sh: x: not found', {}, true],
  [126, '', { path: '/usr/bin/env' }, true],
  [127, '', { command: 'x 2>log' }, true],
  [139, '', { isWrapped: true }, true],
  [139, '', { top: '! shell' }, true],
  [139, '', {}, false],
  [134, 'Aborted', {}, true],
  [1, "x: version `V' not found (required by x)", {}, true],
  [2, "x: version `V' not found (required by x)", {}, false],
  [1, 'not found', { top: '! shell' }, false],
])('"nonzero" with %i after %j, %j: fails? %s', ([code, said, how, fails]) => {
  const { path, command = 'x', top = '', isWrapped = false } = how;
  const ending = endingOf([code], { path, stderr: captured(said) });
  expect(judgeVagueEnding(ending, blockOf(top, `$ ${command}`), isWrapped).length > 0).toBe(fails);
});

describe('output', () => {
  const causesOf = async (lines, streams, trial = {}) => {
    const block = blockOf('$ x', ...lines);
    const reading = { cleaning: DEFAULT_CLEANING, ignores: [], lookUp: () => undefined };
    const whole = { block, stdout: block.stdout, isCompared: true, ...trial };
    const { causes } = await judgeOutput(endingOf([0], streams), whole, reading);
    return causes.map(({ kind, isStderr }) => (isStderr ? 'stderr' : kind));
  };
  const file = (text) => ({ bytes: Buffer.from(text) });

  test.for([
    [[], { stdout: captured('a') }, {}, ['mismatch']],
    [['> a'], {}, {}, ['mismatch']],
    [['> a'], {}, { isCompared: false }, []],
    [['> a'], { stdout: captured('a'), stderr: captured('b') }, {}, ['stderr']],
    [['2> a'], { stdout: captured('a') }, {}, ['mismatch', 'stderr']],
    [['...'], { stdout: captured('a', 1) }, {}, ['outputLimit']],
    [
      ['! checker testlib x', '! output split'],
      { stdout: captured('a'), stderr: captured('b') },
      {},
      ['stderr'],
    ],
    [['! checker testlib x'], { stderr: captured('b', 1) }, {}, []],
    [['2...'], { stderr: captured('a', 1) }, {}, ['outputLimit']],
    [['...', '2...'], { stdout: captured('a', 1), stderr: captured('a', 1) }, {}, ['outputLimit']],
    [[], { stdout: captured('a'), stderr: captured('a') }, { expectedFile: file('a') }, ['stderr']],
    [
      [],
      { stdout: captured('a'), stderr: captured('a') },
      { expectedErrorFile: file('a') },
      ['mismatch'],
    ],
  ])('%j, %#', async ([lines, streams, trial, causes]) => {
    expect(await causesOf(lines, streams, trial)).toEqual(causes);
  });

  test.for([
    ['', '', true, true],
    ['', '\n', true, false],
    ['a\nb', 'a\nb\n', false, true],
    ['a\nb', 'a\nb', true, true],
    ['a\nb', 'a\nb\n', true, false],
    ['a\n', 'a', true, false],
    ['a\n', 'a\n', true, true],
    ['\na', '\na\n', true, false],
    ['a\r\n', 'a\n', true, false],
    ['\ufeffa\r\n', 'a\n', false, true],
  ])('a file with %j, for %j; exact: %s', async ([content, printed, exact, passes]) => {
    const stdout = expectationsOfFile(Buffer.from(content), exact);
    const causes = await causesOf(
      exact ? ['! output exact'] : [],
      { stdout: captured(printed) },
      { stdout },
    );
    expect(causes.length === 0).toBe(passes);
  });
});

describe('verdicts', () => {
  const failed = (kind, status) => ({
    kind: 'failed',
    failure: { kind, status, label: kind, notes: [] },
    earlier: [],
  });
  const VERDICTS = {
    P: { kind: 'passed' },
    U: { kind: 'passed', updated: true },
    F: failed('mismatch'),
    C: failed('signal'),
    K: { kind: 'flaky', earlier: [{ kind: 'mismatch' }] },
    X: { kind: 'xfailed' },
    S: { kind: 'skipped' },
    '?': { kind: 'unfinished' },
  };
  /** A word for each pass, and a letter for each test; "-" where the pass lacks it. */
  const combined = (combine, text) =>
    combine(
      text.split(' ').map((word) =>
        word.split('').flatMap((letter, line) =>
          letter === '-'
            ? []
            : {
                name: `t${line}`,
                line,
                place: { file: 't.tesh' },
                verdict: VERDICTS[letter],
                warnings: [],
                durationMs: 1,
              },
        ),
      ),
    )
      .map(({ verdict }) => verdict.kind)
      .join(' ');

  test.for([
    ['PF PP', 'passed flaky'],
    ['F F', 'failed'],
    ['PF FS', 'failed failed'],
    ['F U', 'passed'],
    ['C U', 'flaky'],
    ['F C U', 'flaky'],
    ['KF KP', 'flaky flaky'],
    ['KF PP', 'flaky flaky'],
    ['XF XP', 'xfailed flaky'],
    ['FS -P', 'flaky passed'],
    ['FSS -PF', 'failed passed failed'],
    ['FSS -P?', 'failed passed unfinished'],
    ['FP SP', 'failed passed'],
    ['F ?', 'failed'],
  ])('retries %s', ([passes, verdicts]) => {
    expect(combined(combineRetries, passes)).toBe(verdicts);
  });

  test.for([
    ['P P', 'passed'],
    ['F P', 'failed'],
    ['P F P', 'failed'],
    ['K P', 'flaky'],
    ['S S', 'skipped'],
  ])('repeats %s', ([passes, verdicts]) => {
    expect(combined(combineRepeats, passes)).toBe(verdicts);
  });

  test.for([
    [VERDICTS.F, 'xfailed'],
    [failed('exitCode', statusOf(1)), 'xfailed'],
    [failed('exitCode', statusOf(127)), 'failed'],
    [failed('notStarted'), 'failed'],
    [VERDICTS.P, 'failed'],
    [VERDICTS.K, 'failed'],
    [VERDICTS['?'], 'unfinished'],
  ])('a known fault, %#', ([verdict, kind]) => {
    const block = blockOf('! xfail known', '$ x');
    expect(withKnownFault({ verdict }, block).verdict.kind).toBe(kind);
  });
});

test('a crash on Windows passes only where its very code is expected', () => {
  const status = { kind: 'signaled', signal: 'SIGSEGV', windowsCode: 5 };
  const ending = { ...endingOf([0]), status, stages: [{ status, byItself: true }] };
  const counts = ['return 4|5', 'return 4'].map(
    (text) => judgeStatus(ending, expecting(text)).length,
  );
  expect(counts).toEqual([0, 1]);
});

describe('all that has a say on an ending', () => {
  const stated = { kind: 'stated' };
  test.for([
    ['a vague expectation', ['! expect return nonzero', '! shell'], [139], {}, ['status']],
    ['a wrapper', ['! expect return any'], [139], { wrapper: ['x'] }, ['status']],
    ['no wrapper', ['! expect return any'], [139], {}, []],
    ['a number that is expected', ['! expect return 139', '! shell'], [139], {}, []],
    ['a limit', ['! limit cpu 1'], [0], { usage: { cpuMs: 2000 } }, ['stated']],
    ['a limit that is kept', ['! limit cpu 1', '> a'], [0], { usage: { cpuMs: 10 } }, ['mismatch']],
    ['rules of its own', [], [0], { ruled: [stated] }, ['stated']],
    [
      'a traced child',
      ['> a'],
      [0],
      { traced: [{ kind: 'childCrash' }] },
      ['mismatch', 'childCrash'],
    ],
    ['a traced start', ['> a'], [0], { traced: [{ kind: 'status' }] }, ['status']],
    ['lines, not tokens', ['> a  b'], [0], { stdout: captured('a b') }, ['mismatch']],
  ])('%s', async ([, lines, words, { wrapper = [], ruled, traced = [], ...rest }, kinds]) => {
    const block = blockOf(...lines, '$ x');
    const judge = ruled && (() => ({ causes: ruled }));
    const trial = { block, stdout: block.stdout, isCompared: true, judge };
    const context = { ...CONTEXT, observed: traced, isWrapped: wrapper.length > 0 };
    const { causes } = await judgeEnding(endingOf(words, rest), trial, context);
    expect(causes.map(({ kind }) => kind)).toEqual(kinds);
  });

  test('an interrupted comparison is unfinished, and no pass', async () => {
    const block = blockOf('$ x', '~ ${slow}');
    const env = {
      get slow() {
        for (const endMs = Date.now() + 60; Date.now() < endMs;);
        return 'a';
      },
    };
    const trial = { block, stdout: block.stdout, isCompared: true };
    const context = { ...CONTEXT, signal: AbortSignal.abort(), lookUp: (name) => env[name] };
    const judged = await judgeEnding(endingOf([0], { stdout: captured('a') }), trial, context);
    expect(judged).toEqual({ isUnfinished: true });
  });
});
