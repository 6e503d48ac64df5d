// Each layer, and the layers it may import. docs/architecture.md gives the reasons.
const base = ['text', 'files', 'suite', 'process', 'match'];
const engine = [
  ...base,
  'result',
  'triage',
  'diagnose',
  'judge',
  'report',
  'options',
  'plan',
  'run',
];
const layers = {
  text: [],
  files: ['text'],
  suite: ['text'],
  process: ['text', 'files'],
  match: ['text'],
  result: ['text', 'files', 'process'],
  triage: ['text', 'process', 'result'],
  diagnose: ['text', 'files', 'process', 'result'],
  judge: ['text', 'suite', 'process', 'match', 'result', 'diagnose'],
  report: ['text', 'process', 'result', 'triage'],
  options: [...base, 'result', 'triage', 'report'],
  plan: [...base, 'result', 'judge', 'options'],
  run: [...base, 'result', 'diagnose', 'judge', 'options', 'plan'],
  github: ['text', 'files', 'process', 'result', 'triage', 'report'],
  cli: engine,
  action: [...engine, 'github'],
};

module.exports = {
  forbidden: [
    ...Object.entries(layers).map(([layer, allowed]) => ({
      name: `layer-${layer}`,
      severity: 'error',
      from: { path: `^src/${layer}/` },
      to: { path: '^src/', pathNot: `^src/(${[layer, ...allowed].join('|')})/` },
    })),
    {
      name: 'toolkit-stays-at-the-edge',
      severity: 'error',
      from: { path: '^src/', pathNot: '^src/(github|action)/' },
      to: { path: '@actions/|@octokit/' },
    },
    {
      name: 'judging-and-reports-are-pure',
      severity: 'error',
      from: { path: '^src/(judge|triage|report)/' },
      to: { path: '^(node:)?(fs|child_process|net|https?)(/|$)' },
    },
    {
      name: 'only-judge-builds-failures',
      severity: 'error',
      from: { path: '^src/', pathNot: '^src/judge/' },
      to: { path: '^src/judge/outright' },
    },
    // Types count too: a circle of them still means that neither file can be read first.
    { name: 'no-circles', severity: 'error', from: {}, to: { circular: true } },
    { name: 'resolvable', severity: 'error', from: {}, to: { couldNotResolve: true } },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
    },
  },
};
