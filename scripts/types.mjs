import { generateDtsBundle } from 'dts-bundle-generator';

/**
 * The package's types in one file, from what src/api/index.ts exports. It takes seconds, so only packing asks for it.
 * @returns {string}
 */
export function publishedTypes() {
  const entry = { filePath: 'src/api/index.ts', output: { noBanner: true } };
  return generateDtsBundle([entry], { preferredConfigPath: 'tsconfig.json' }).join('');
}
