import { defineLanguage, type Entry, type Exports, type Signature } from '../../src/kit';
import { BRACES, uncaught } from '../common/nodes';

/** A compact constructor has its record's components. doclint rejects `@throws` for what the body catches itself. */
function signature(captured: Signature, entry: Entry): Signature {
  const parameters = entry.has('compact') && entry.owner ? entry.owner.signature.parameters : captured.parameters;
  return { ...captured, parameters, throws: uncaught(entry, captured.throws, /\b(?:Exception|Throwable)\b/) };
}

function exported(entry: Entry, { reachable }: Exports): boolean {
  const { owner, properties } = entry;
  const modifiers = properties.text('modifiers') ?? '';
  const implicit = owner?.kind === 'interface' || entry.has('constant');
  return (implicit ? !/\bprivate\b/.test(modifiers) : /\b(?:public|protected)\b/.test(modifiers)) && reachable;
}

export const java = defineLanguage({
  name: 'java',
  specs: ['javadoc'],
  files: { extensions: ['.java'] },
  comments: { prefixNodes: ['annotation', 'marker_annotation'], directives: /^\/\/\s*noinspection/ },
  recovery: BRACES,
  signatures: { noValue: /^void$/, correct: signature, exported },
});
