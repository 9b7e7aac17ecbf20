import { defineLanguage, type Entry, type Fact, type Signature } from '../../src/kit';
import { BRACES } from '../common/nodes';

/** The arguments that the body uses, in order of position. One that is stored in a variable is called by that name. */
function argumentsOf({ properties, source }: Entry): Fact[] {
  const used = new Map<string, Fact>();
  for (const item of properties.list('arguments')) {
    const capture = item.get('name');
    if (!capture) continue;
    const before = source.text.slice(Math.max(0, capture.start - 80), capture.start);
    // Without braces, `$10` is `$1` and a zero.
    const position = before.endsWith('$') ? capture.text.charAt(0) : capture.text;
    const name = /\d/.test(position) ? `$${position}` : '$@';
    const label = used.get(name)?.label ?? /(\w+)=\(?"?\$\{?$/.exec(before)?.[1];
    used.set(name, { name, label, fixed: true, item });
  }
  const order = ({ name }: Fact): number => Number(name.slice(1)) || Infinity;
  return [...used.values()].sort((a, b) => order(a) - order(b));
}

/** Every function has a status. After `shift`, or with `$@`, the body reads arguments that it does not number. */
function signature(captured: Signature, entry: Entry): Signature {
  const parameters = argumentsOf(entry);
  return {
    ...captured,
    parameters,
    returnsNothing: () => false,
    isOpen: () => entry.has('shifts') || parameters.some(({ name }) => name === '$@'),
  };
}

export const bash = defineLanguage({
  name: 'bash',
  specs: ['shelldoc'],
  files: { extensions: ['.sh', '.bash'], filetypes: ['sh', 'bash'], interpreters: /^(?:ba|da)?sh$/ },
  comments: { directives: /^#\s*shellcheck\s+disable/, preamble: /^#\s*shellcheck\s/ },
  recovery: { ...BRACES, endings: ['\n:\n}', '\n{ :\n}'] },
  signatures: { correct: signature, exported: ({ signature: { name } }) => !name.startsWith('_') },
});
