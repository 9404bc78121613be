// A layer may import only those before it. docs/architecture.md says what each is for.
const LAYERS = [
  'basics',
  'format',
  'programs',
  'engine',
  'prices',
  'home',
  'estimate',
  'quote',
  'files',
  'interview',
  'widget',
  'site',
  'studio',
  'cli',
];

module.exports = {
  forbidden: [
    { name: 'no-circle', severity: 'error', from: {}, to: { circular: true } },
    ...LAYERS.slice(0, -1).map((layer, index) => ({
      name: `${layer}-imports-a-later-layer`,
      severity: 'error',
      from: { path: `^src/${layer}/` },
      to: { path: `^src/(${LAYERS.slice(index + 1).join('|')})/` },
    })),
    // Only React's types are installed, for jsx.ts.
    {
      name: 'unresolved',
      severity: 'error',
      from: {},
      to: { couldNotResolve: true, pathNot: '^virtual:|^react$|\\?inline$' },
    },
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
