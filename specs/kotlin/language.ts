import { type LanguageFacts, type Entry, type Exports, type Surroundings, type SymbolFacts } from '../../src/kit';
import { hasStrayAnnotation, OBJECT_MEMBERS, searchDeclaring } from '../common/jvm';
import { BRACES } from '../common/nodes';
import { overriddenMethods } from '../common/overriding';
import { hasPrivateModifier } from '../common/private-marks';
import { hideMisreadAnnotations, joinConstructors, mask } from './gaps';
import { listsModifier, signature } from './signature';

/** `class Cart`, `fun interface Rule`, `fun <T> List<T>.second` */
const HEADS =
  /\b(?:class|interface|object|typealias)\s+([\p{L}\p{N}_]+)|^(?:\w+ )*(?:fun|va[lr]) (?!interface\b)([^(=\n]+)/gmu;

function exported({ node }: Entry, { reachable }: Exports): boolean {
  const holder = node.parent?.parent;
  const modified = holder?.type === 'companion_object' ? [node, holder] : [node];
  return reachable && !modified.some((each) => listsModifier(each, 'private') || listsModifier(each, 'internal'));
}

function overridden(entry: Entry, around: Surroundings): Iterable<Entry> {
  return entry.has('doc_inherited')
    ? overriddenMethods(entry, around, ({ node }) => !listsModifier(node, 'private'))
    : [];
}

const symbols: SymbolFacts = {
  notInName: /^type_arguments$/,
  findDeclaring: searchDeclaring('.kt', HEADS),
  lookupOrder: ['scopes', 'namespace', 'wildcards', 'global'],
  importsFullNames: true,
  isBuiltInMember: (name, type) =>
    OBJECT_MEMBERS.has(name) || name === type.name || /^(?:Companion|copy|entries|serializer|component\d+)$/.test(name),
};

export const kotlin: LanguageFacts = {
  comments: { prefixNodes: ['annotation'], directives: /^\/\/\s*(?:noinspection|language=)/ },
  recovery: { ...BRACES, expand: joinConstructors, mask, revise: hideMisreadAnnotations },
  signatures: {
    noValue: /^(?:kotlin\.)?(?:Unit|Nothing)$/,
    correct: signature,
    exported,
    isPrivate: hasPrivateModifier,
  },
  standing: { overridden, unsafe: hasStrayAnnotation },
  symbols,
};
