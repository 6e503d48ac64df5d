// Matching and updating at one size and at ten times that: a ratio of 10 or less is linear.
import { tesh, times } from './workloads.js';

function growing(name, size, make, ...args) {
  const sizes = [size, 10 * size];
  const filesOf = (count) => {
    const { expected, data } = make(count);
    return {
      [`${count}.data`]: data,
      [`${count}.old`]: `! timeout 60\n$ cat ${count}.data\n${expected}`,
    };
  };
  return {
    name,
    rounds: 3,
    files: () => Object.assign({}, ...sizes.map(filesOf)),
    contenders: sizes.map((count) => ({
      name: `tesh-action, ${count.toLocaleString('en')}`,
      // On a copy, which an update may rewrite.
      argv: ['sh', '-c', `cp ${count}.old t.tesh && exec "$@"`, 'sh', ...tesh(...args, 't.tesh')],
    })),
  };
}

function shuffled(count, make) {
  return times(count, (index) => make((index * 7919) % count));
}

export const WORKLOADS = [
  growing('Equal lines, with a twentieth expected after `...`', 100_000, (count) => ({
    expected: `...\n${'> y\n'.repeat(count / 20)}> end\n...\n`,
    data: `${'y\n'.repeat(count)}end\n`,
  })),
  growing('Patterns with a capture each', 2000, (count) => ({
    expected: times(count, (index) => `~ {{(?<v${index}>\\d+)}}\n`),
    data: times(count, (index) => `${index}\n`),
  })),
  growing('One-letter lines, sorted', 3_000_000, (count) => ({
    expected: '! output sort\n> a\n...\n',
    data: 'b\na\n'.repeat(count / 2),
  })),
  growing('Sorted patterns, with text on both sides of each', 10_000, (count) => ({
    expected: `! output sort\n${times(count, (index) => `~ row${index % 300} {{\\d}} col${Math.floor(index / 300)}\n`)}`,
    data: shuffled(count, (index) => `row${index % 300} 1 col${Math.floor(index / 300)}\n`),
  })),
  growing('Sorted patterns, the broad ones first', 10_000, (count) => ({
    expected: `! output sort\n${'~ {{.+}}\n'.repeat(count / 2)}${'~ {{\\d+}}\n'.repeat(count / 2)}`,
    data: times(count, (index) => `${index < count / 2 ? '' : 'x'}${index}\n`),
  })),
  growing('Alternating tokens, with a twentieth expected after `...`', 100_000, (count) => ({
    expected: `! output tokens\n...\n${'> a\n> b\n'.repeat(count / 40)}> b\n...\n`,
    data: `${'a\nb\n'.repeat(count / 2)}b\n`,
  })),
  growing('Numbers within a tolerance, with the last twentieth expected', 100_000, (count) => ({
    expected: `! tolerance 0.1\n...\n${'> 1\n'.repeat(count / 20)}`,
    data: '1.01\n'.repeat(count),
  })),
  growing(
    'Patterns to update, each one reworded',
    1000,
    (count) => ({
      expected: times(count, (index) => `~ job ${index} added at {{\\d+}}\n`),
      data: times(count, (index) => `job ${index} created at 1700000000\n`),
    }),
    '--update',
  ),
  growing(
    'Lines to update, every other one changed',
    10_000,
    (count) => ({
      expected: times(count, (index) => `> line ${index}\n`),
      data: times(count, (index) => `${index % 2 ? 'line' : 'new'} ${index}\n`),
    }),
    '--update',
  ),
];
