import { defineLanguage } from '../../src/spec/language';
import { ECMA } from '../javascript/language';
import { maskGaps } from './gaps';

export const typescript = defineLanguage({
  ...ECMA,
  mask: maskGaps,
  name: 'typescript',
  extensions: ['.ts', '.mts', '.cts'],
  interpreters: /^(?:ts-node|tsx)$/,
  specs: ['tsdoc', 'jsdoc'],
});

export const tsx = defineLanguage({
  ...ECMA,
  mask: maskGaps,
  name: 'tsx',
  dialectOf: 'typescript',
  extensions: ['.tsx'],
  filetypes: ['typescriptreact'],
  specs: typescript.specs,
});
