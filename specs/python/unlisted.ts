/** The parameters that a docstring leaves out on purpose. */
import type { Entry, Fact, Node, Reading } from '../../src/kit';
import { memo } from '../common/memo';
import { nodesInBody } from '../common/nodes';

const DISCOURAGES = /deprecat|FutureWarning|no effect|is ignored/i;
/** `"deprecated"`, `DEPRECATED`, `utils._deprecated` */
const DEPRECATED_DEFAULT = /^["'\w.]*deprecated["']?$/i;
/** `# internal parameters`, `# Deprecated:` */
const HIDING_COMMENT = /^#\s*(?:internal|private|deprecated|undocumented)\b/i;
/** This was previously called "size". */
const FORMER_NAME = /\b(?:previously|formerly)\s+(?:called|named)\s+[`"']*(\w+)/gi;

/**
 * The names that the conditions around a call test for a value, or nothing if the call has no condition. After
 * `if size is None`, a warning is about leaving `size` out.
 */
function namesTested(call: Node, { subject }: Entry): string[] | undefined {
  const conditions: Node[] = [];
  for (let at = call.parent; at && at.id !== subject.id; at = at.parent) {
    const condition = at.childForFieldName('condition');
    if (condition) conditions.push(condition);
  }
  const isAbsent = ({ nextSibling }: Node): boolean =>
    nextSibling?.type === 'is' && nextSibling.nextSibling?.type === 'none';
  const names = conditions.flatMap((condition) => condition.descendantsOfType('identifier'));
  return conditions.length === 0 ? undefined : names.filter((name) => !isAbsent(name)).map(({ text }) => text);
}

/** The words of the body's deprecation warnings, as in `warnings.warn("size is deprecated", FutureWarning)`. */
const wordsOfWarnings = memo((entry: Entry) => {
  const calls = entry.properties.text('body')?.includes('warn') ? nodesInBody(entry, 'call', []) : [];
  const words = calls.flatMap((call) => {
    const callee = call.childForFieldName('function');
    if (!(callee?.childForFieldName('attribute') ?? callee)?.text.includes('warn')) return [];
    const texts = (type: string): string =>
      call
        .descendantsOfType(type)
        .map(({ text }) => text)
        .join(' ');
    const message = texts('string_content');
    if (!DISCOURAGES.test(`${texts('identifier')} ${message}`)) return [];
    const tested = namesTested(call, entry);
    return (message.match(/\w+/g) ?? []).filter((word) => tested?.includes(word) ?? true);
  });
  return new Set(words);
});

const formerNames = memo(({ tags }: Reading) => {
  const mentions = tags.flatMap(({ description }) => [...(description?.text ?? '').matchAll(FORMER_NAME)]);
  return new Set(mentions.map(([, name]) => name));
});

/**
 * The ids of the parameters that a comment in the signature hides: one after the parameter on its line, or else the
 * nearest above it that has a line to itself.
 */
const hiddenByComments = memo(({ subject }: Entry) => {
  const hidden = new Set<number>();
  let isUnderHiding = false;
  let previous: Node | undefined;
  let parameter: Node | undefined;
  for (const node of subject.childForFieldName('parameters')?.children ?? []) {
    const { row } = node.startPosition;
    if (node.type !== 'comment') {
      if (node.isNamed) parameter = node;
      if (isUnderHiding) hidden.add(node.id);
    } else if (row !== previous?.endPosition.row) isUnderHiding = HIDING_COMMENT.test(node.text);
    else if (row === parameter?.endPosition.row)
      hidden[HIDING_COMMENT.test(node.text) ? 'add' : 'delete'](parameter.id);
    previous = node;
  }
  return hidden;
});

export function isUnlisted({ name, value = '', item }: Fact, comment: Reading, entry: Entry): boolean {
  // A class's docstring may list the parameters of its constructor.
  const owner = entry.callable ? entry : (entry.children.find((child) => child.has('initializer')) ?? entry);
  return (
    DEPRECATED_DEFAULT.test(value) ||
    wordsOfWarnings(entry).has(name) ||
    formerNames(comment).has(name) ||
    hiddenByComments(owner).has(item?.get('definition')?.syntax.id ?? -1)
  );
}
