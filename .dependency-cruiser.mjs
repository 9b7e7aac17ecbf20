// The rules for imports, which `npm run lint` enforces. Imports of types count too.

/** Each may import only from those before it. doc/architecture.md says what each is for. */
const STAGES = [
  'src/errors.ts',
  'src/built-in.ts',
  'src/contract/',
  'src/text/',
  'src/query/',
  'src/syntax/',
  'src/symbols/model.ts',
  'src/entries/',
  'src/recovery/',
  'src/symbols/(?!model.ts)',
  'src/neighbours/',
  'src/comment/',
  'src/config/',
  'src/spec/',
  'src/style/',
  'src/render/',
  'src/compare/',
  'src/kit.ts',
  'specs/',
  'src/check/',
  'src/update/',
  'src/convert/',
  'src/speed/',
  'src/engine/',
  'src/describe/',
  'src/reference/',
  'src/system/',
  'src/host/',
  'src/lsp/',
  'src/api/',
  'src/cli/',
];

const anyOf = (paths) => `^(?:${paths.join('|')})`;
const error = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    error('no-cycle', {}, { circular: true }),
    error('specs-use-the-kit', { path: '^specs/' }, { path: '^src/', pathNot: '^src/kit.ts' }),
    error('only-system-loads-specs', { path: '^src/', pathNot: '^src/system/' }, { path: '^specs/' }),
    error('recovery-has-one-entry', { pathNot: '^src/recovery/' }, { path: '^src/recovery/(?!index.ts)' }),
    error('every-folder-is-a-stage', { path: '^src/', pathNot: anyOf(STAGES) }, {}),
    ...STAGES.slice(0, -1).map((stage, index) =>
      error('stage-order', { path: `^${stage}` }, { path: anyOf(STAGES.slice(index + 1)) }),
    ),
  ],
  options: { tsPreCompilationDeps: true, exclude: 'node_modules' },
};
