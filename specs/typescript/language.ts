import { defineLanguage } from '../../src/spec/language';
import { ECMA } from '../javascript/language';

export const typescript = defineLanguage({
  ...ECMA,
  name: 'typescript',
  extensions: ['.ts', '.mts', '.cts'],
  interpreters: /^(?:ts-node|tsx)$/,
  specs: ['tsdoc', 'jsdoc'],
});

export const tsx = defineLanguage({
  ...ECMA,
  name: 'tsx',
  dialectOf: 'typescript',
  extensions: ['.tsx'],
  filetypes: ['typescriptreact'],
  specs: typescript.specs,
});
