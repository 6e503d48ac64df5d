// Each layer, and the layers it may import. docs/architecture.md gives the reasons.
const engine = ['text', 'suite', 'process', 'match', 'diagnose', 'run'];
const layers = {
  text: [],
  suite: ['text'],
  process: ['text'],
  match: ['text'],
  diagnose: ['text', 'process'],
  run: engine,
  report: [...engine, 'report'],
  job: [...engine, 'report'],
  cli: [...engine, 'report', 'job'],
  github: [...engine, 'report'],
  action: [...engine, 'report', 'job', 'github'],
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
      name: 'reports-are-pure',
      severity: 'error',
      from: { path: '^src/report/' },
      to: { path: '^(node:)?(fs|child_process|net|https?)(/|$)' },
    },
    {
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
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
