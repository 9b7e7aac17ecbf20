import { type LanguageFacts, type Entry, type Signature } from '../../src/kit';
import { BRACES } from '../common/nodes';
import { argumentsOf, replacesArguments } from './arguments';

/** The space before `do` in `for arg do`, where the grammar wants a semicolon */
const BEFORE_DO = /(?<=\bfor \w+) (?=do\b)/g;

/** Every function has a status. After `shift`, or with `$@`, the body reads arguments that it does not number. */
function signature(captured: Signature, entry: Entry): Signature {
  const parameters = argumentsOf(entry);
  return {
    ...captured,
    parameters,
    returnsNothing: () => false,
    isOpen: () => entry.has('shifts') || replacesArguments(entry) || parameters.some(({ name }) => name === '$@'),
  };
}

export const bash: LanguageFacts = {
  comments: { directives: /^#\s*shellcheck\s+disable/, preamble: /^#\s*shellcheck\s/ },
  recovery: { ...BRACES, endings: ['\n:\n}', '\n{ :\n}'], mask: (text) => text.replace(BEFORE_DO, ';') },
  signatures: { correct: signature, exported: ({ signature: { name } }) => !name.startsWith('_') },
};
