import { defineLanguage, type Entry, type Exports } from '../../src/kit';
import { BRACES } from '../common/nodes';

function exported({ signature }: Entry, { reachable }: Exports): boolean {
  return /^\p{Lu}/u.test(signature.name) && reachable;
}

export const go = defineLanguage({
  name: 'go',
  specs: ['godoc'],
  files: { extensions: ['.go'], foreignFolders: ['vendor', 'testdata'] },
  comments: { directives: /^\/\/(?:[a-z0-9]+:[a-z0-9]|export |extern |line |nolint\b)/, preamble: /^\/\/ \+build/ },
  recovery: BRACES,
  signatures: { exported },
});
