// Many small cases, against two shell loops that run the same program and compare nothing.
import { tesh } from './workloads.js';

const COUNT = 2000;
const loop = (glob) => `for input in ${glob}; do /bin/cat <"$input" >/dev/null; done`;

export const WORKLOADS = [
  {
    name: '2,000 cases',
    rounds: 9,
    files: () =>
      Object.fromEntries(
        Array.from({ length: COUNT }, (_, index) =>
          ['in', 'out'].map((extension) => [`tests/${index}.${extension}`, `case ${index}\n`]),
        ).flat(),
      ),
    contenders: [
      {
        name: 'two sh loops, checking nothing',
        argv: ['sh', '-c', `${loop('tests/*[02468].in')} & ${loop('tests/*[13579].in')}; wait`],
      },
      { name: 'tesh-action, 2 jobs', argv: tesh('cases', '-j2', 'tests', '--', '/bin/cat') },
    ],
  },
];
