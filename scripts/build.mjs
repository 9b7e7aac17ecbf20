// Builds dist/: a bundle for each entry, the grammars with their compiled queries, the config's JSON Schema,
// the notices of what is bundled, and a list of the sources, from which the host tells an outdated build.
// With --types, as for packing, it adds the API's types.
import { createHash } from 'node:crypto';
import { copyFileSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { writeCodeCaches } from './code-caches.mjs';
import { downloadGrammars } from './download-grammars.mjs';
import { GRAMMARS } from './grammars.mjs';
import { importSource } from './import-source.mjs';
import { notices } from './notices.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

await downloadGrammars(process.cwd());

/** The build goes here first, so that a host that starts meanwhile never sees half of one. */
const OUT = `dist-${process.pid}.tmp`;

/** It stands in a bundle for the bundle's own digest, until that is known. */
const BUILD_MARK = '<digest of this build>';

/**
 * Only `export` needs markdown-it, so it is a bundle of its own, which no other command has to read.
 * @type {import('esbuild').Plugin}
 */
const markdownApart = {
  name: 'markdown-apart',
  setup({ onResolve }) {
    onResolve({ filter: /^markdown-it$/ }, ({ kind }) =>
      kind === 'entry-point'
        ? { path: createRequire(import.meta.url).resolve('markdown-it') }
        : { path: './markdown-it.js', external: true },
    );
  },
};

/** @returns {Promise<string[]>} the files that went into the bundles */
async function bundle() {
  const { metafile } = await build({
    entryPoints: {
      cli: 'src/cli/main.ts',
      host: 'src/host/main.ts',
      index: 'src/api/index.ts',
      lsp: 'src/lsp/main.ts',
      'markdown-it': 'markdown-it',
    },
    plugins: [markdownApart],
    outdir: OUT,
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    // Every import() in the sources is there only to defer loading.
    supported: { 'dynamic-import': false },
    legalComments: 'none',
    minifySyntax: true,
    minifyWhitespace: true,
    metafile: true,
    logLevel: 'warning',
    define: {
      PACKAGE_VERSION: JSON.stringify(JSON.parse(readFileSync('package.json', 'utf8')).version),
      PACKAGE_BUILD: JSON.stringify(BUILD_MARK),
    },
    alias: {
      // The ES module needs `import.meta`, which a CommonJS bundle lacks.
      'web-tree-sitter': './node_modules/web-tree-sitter/web-tree-sitter.cjs',
      // Its UMD build hides what it requires from the bundler.
      'jsonc-parser': './node_modules/jsonc-parser/lib/esm/main.js',
      // The host gives `neovim` a logger of its own, so this one would only slow the start.
      winston: 'node:util',
    },
  });
  return Object.keys(metafile.inputs);
}

/** @type {(content: string | Buffer) => string} */
const digestOf = (content) => createHash('sha256').update(content).digest('hex');
const GRAMMAR_DIGESTS = Object.values(GRAMMARS).map(({ path }) => digestOf(readFileSync(path)));

/**
 * Makes a bundle into what the loader runs without copying it: one function, in ASCII. esbuild escapes all but the
 * letters of patterns.
 * @param {string} path
 */
function prepareForLoader(path) {
  /** @type {(unit: string) => string} */
  const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const code = readFileSync(path, 'utf8').replace(/[\x80-\uffff]/g, escaped);
  const signed = code.replace(BUILD_MARK, digestOf([code, ...GRAMMAR_DIGESTS].join()));
  writeFileSync(path, `(function (module, require, __dirname, importModule) {${signed}\n})`);
}

/** Every run needs tree-sitter's runtime, which is small, so that alone is not compressed. */
async function storeGrammars() {
  /** @type {typeof import('../src/speed/packed-grammar')} */
  const { packedPath, writePacked } = await importSource('src/speed/packed-grammar.ts');
  for (const [name, { path }] of Object.entries(GRAMMARS))
    if (name === 'runtime') copyFileSync(path, join(OUT, 'grammars', 'runtime.wasm'));
    else writePacked(packedPath(join(OUT, 'grammars'), name), readFileSync(path));
}

/** @param {string[]} files */
function writeSourceList(files) {
  const sources = files.map((path) => ({
    path,
    mtime: statSync(path).mtimeMs,
    hash: digestOf(readFileSync(path)),
  }));
  writeFileSync(join(OUT, 'sources.json'), JSON.stringify(sources));
}

try {
  mkdirSync(join(OUT, 'grammars'), { recursive: true });
  const inputs = await bundle();
  await storeGrammars();
  copyFileSync('src/speed/code-cache.js', join(OUT, 'load.js'));
  for (const name of ['cli', 'host', 'lsp']) prepareForLoader(join(OUT, `${name}.js`));
  /** @type {typeof import('../src/speed/precompile')} */
  const { precompile } = await importSource('src/speed/precompile.ts');
  /** @type {typeof import('../specs/index')} */
  const { registry } = await importSource('specs/index.ts');
  await precompile(registry.languages, 'queries', join(OUT, 'grammars'));
  /** @type {typeof import('../src/config/json-schema')} */
  const { jsonSchema } = await importSource('src/config/json-schema.ts');
  writeFileSync(join(OUT, 'config.schema.json'), `${JSON.stringify(jsonSchema(), undefined, 2)}\n`);
  /** @type {typeof import('../src/reference/writers/json-schema')} */
  const { REFERENCE_SCHEMA } = await importSource('src/reference/writers/json-schema.ts');
  writeFileSync(join(OUT, 'reference.schema.json'), `${JSON.stringify(REFERENCE_SCHEMA, undefined, 2)}\n`);
  writeFileSync(join(OUT, 'NOTICES.txt'), notices(inputs));
  const sources = [
    'package.json',
    'scripts/build.mjs',
    'scripts/grammars.mjs',
    ...inputs,
    ...Object.values(GRAMMARS).map(({ path }) => path),
  ];
  writeSourceList(sources.filter((file) => !file.includes('node_modules/')));
  writeCodeCaches(OUT);
  if (process.argv.includes('--types')) {
    const { publishedTypes } = await import('./types.mjs');
    writeFileSync(join(OUT, 'index.d.ts'), publishedTypes());
  }
  rmSync('dist', { recursive: true, force: true });
  renameSync(OUT, 'dist');
} finally {
  rmSync(OUT, { recursive: true, force: true });
}
