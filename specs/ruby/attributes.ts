import { type Entry, sequence, type Source, type Span } from '../../src/kit';
import { indexBy, memo } from '../common/memo';

/** `@attr size [Integer]`, `@attr_reader [Integer] size`, `@!attribute [r] size` */
const ATTRIBUTE_TAG = /#[ \t]*@(?:attr(?:_reader|_writer)?|!attribute) +(?:\[.*?\] +)?(\w+)/g;

/** `# @return [Integer]` or `# @macro setting`, and then `setting :size`, of which YARD makes an attribute */
const DOCUMENTED_CALL = sequence(
  [/#[ \t]*@(?:return|!?macro)\b.*/, /(?:\r?\n[ \t]*#.*){0,40}/, /\r?\n[ \t]*(?!attr_)\w+[ (]:(\w+)/],
  'g',
);

const tagsIn = memo(({ text }: Source) =>
  indexBy([...text.matchAll(ATTRIBUTE_TAG), ...text.matchAll(DOCUMENTED_CALL)], ([, name]) => name),
);

/** The tag that documents an attribute's methods from its class's comment, or from anywhere in its class. */
export function attributeTag({ source, owner, kind, signature }: Entry): Span | undefined {
  if (!owner || (kind !== 'member' && kind !== 'method')) return undefined;
  // The class's comment may be on the constant above it, as with `Struct.new`.
  const above = owner.node.previousNamedSibling;
  const from = (above?.type === 'assignment' ? above : owner.node).startIndex;
  const isOwn = ({ index }: RegExpExecArray): boolean =>
    index >= from ? index < owner.end : !/^\s*[^\s#]/m.test(source.text.slice(index, from));
  const tag = tagsIn(source).get(signature.name.replace(/=$/, ''))?.find(isOwn);
  return tag && { start: tag.index, end: tag.index + tag[0].length };
}
