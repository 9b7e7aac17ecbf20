import type { Entry } from '../../src/entries/entry';
import { defineLanguage, type Exports } from '../../src/spec/language';
import { BRACES } from '../common/nodes';

function exported({ signature }: Entry, { reachable }: Exports): boolean {
  return /^\p{Lu}/u.test(signature.name) && reachable;
}

export const go = defineLanguage({
  name: 'go',
  extensions: ['.go'],
  specs: ['godoc'],
  directives: /^\/\/(?:[a-z0-9]+:[a-z0-9]|export |extern |line |nolint\b)/,
  preamble: /^\/\/ \+build/,
  repair: BRACES,
  exported,
});
