import { type Entry, type Exports, type LanguageFacts } from '../../src/kit';
import { CONDITIONALS } from '../common/conditionals';
import { BRACES, labelAbove } from '../common/nodes';
import { hasModifier } from '../common/tokens';
import { declarations, overridden } from './declarations';
import { nameIn, unwrap } from './declarators';
import { MACRO_LINE } from './macros';
import { MACRO } from './known-macros';
import { mask } from './mask';
import { NAMING_COMMAND, hidden, ownDoc } from './regions';
import { signature } from './signature';
import { symbols } from './symbols';
import { macroExpander } from './user-macros';

function isPrivate({ node, owner, source }: Entry): boolean {
  let member = node;
  while (member.parent && member.parent.type !== 'field_declaration_list') member = member.parent;
  const label = labelAbove(source, member, ({ type }) => type === 'access_specifier');
  return label ? label.text === 'private' : owner?.node.type === 'class_specifier';
}

function exported(entry: Entry, { reachable }: Exports): boolean {
  const { owner, node } = entry;
  if (owner && owner.kind !== 'namespace') return !isPrivate(entry) && reachable;
  return !hasModifier(node, 'static') && (!owner || (owner.has('name') && reachable));
}

/** `template <`, `namespace a {`, `public:` */
const ONLY_CPP = /^[ \t]*(?:template\s*<|namespace [\w:]+\s*\{|public:)/m;

const FAMILY: LanguageFacts = {
  comments: {
    directives: /^\/[/*]\s*(?:NOLINTNEXTLINE|cppcheck-suppress)/,
    conditionals: CONDITIONALS,
    bridges: MACRO_LINE,
    namesSubject: NAMING_COMMAND,
    trailsSignatures: true,
  },
  recovery: {
    macros: true,
    preprocessed: new RegExp(String.raw`\b${MACRO}|^\s*#`, 'm'),
    mask,
    macroExpander,
    ...BRACES,
  },
  signatures: { unwrap, nameIn, correct: signature, exported },
  standing: { ownDoc, overridden, declarations, hidden },
  symbols,
};

export const c: LanguageFacts = {
  ...FAMILY,
  recovery: { ...FAMILY.recovery, fallback: { extension: '.h', language: 'cpp' } },
};

export const cpp: LanguageFacts = {
  ...FAMILY,
  recovery: { ...FAMILY.recovery, fallback: { extension: '.h', language: 'c', unless: ONLY_CPP } },
};
