/** LDoc declares a class with `@type Stack` or `@classmod pl.List`, and LuaCATS with `---@class`. */
import {
  type ContentPart,
  countBreaks,
  type Item,
  type Node,
  type Setting,
  skipSpace,
  type TitledText,
  Unconvertible,
} from '../../../src/kit';

/** A name that is not built in. `@type string` is a slip for the annotation of LuaCATS, and declares nothing. */
const CLASS_NAME =
  /^(?!(?:any|nil|bool|boolean|number|int|integer|string|table|function|thread|userdata)$)[A-Za-z_]\w*(?:\.\w+)*$/;
/** The type in `@tparam[opt] List x`, `@treturn List` and their LuaCATS forms. */
const TYPE_IN_TAG = /@(?:t(?:param|return|field)\S*|(?<=---@)(?:return|param \S+)) +(\S+)/g;

const lastStep = (name: string): string => name.slice(name.lastIndexOf('.') + 1);

export const isClass = (part: ContentPart): part is Item => part.kind === 'item' && part.role === 'class';

export const isClassModule = (part: ContentPart): boolean => part.kind === 'titled' && part.title === 'classmod';

/** Whether a comment has one of some tags, with nothing on its line but the name of a class. */
export function declaresClass({ comment: { rows } }: Setting, keywords: readonly string[]): boolean {
  return rows.some(({ text }) => {
    const [keyword = '', ...rest] = text.trim().split(/\s+/);
    return keywords.includes(keyword) && CLASS_NAME.test(rest.join(' '));
  });
}

/** The class that a tag declares, if its first line holds only a name. */
export function classOf({ gap, text: [name = '', ...rest] }: TitledText): Item | undefined {
  if (!CLASS_NAME.test(name)) return undefined;
  return { kind: 'item', role: 'class', names: [name], gap, text: rest.length > 0 ? ['', ...rest] : [] };
}

/**
 * The class of `@classmod pl.List`. LDoc finds it by `List` too, but the language server knows one name for a class.
 * It gets the short one if the types in its own file use that.
 */
export function classOfModule(tag: TitledText, { source }: Setting): Item[] {
  const [name] = classOf(tag)?.names ?? [];
  if (name === undefined) return [];
  const short = lastStep(name);
  const used = [...source.text.matchAll(TYPE_IN_TAG)].flatMap(([, type = '']) => type.match(/[\w.]+/g) ?? []);
  const names = [CLASS_NAME.test(short) && used.includes(short) ? short : name];
  return [{ kind: 'item', role: 'class', names, gap: 0, text: [] }];
}

/** Whether a statement is `local Stack = …`, or assigns a table such as `local M = {}`. */
function holdsClass(statement: Node, name: string): boolean {
  const assignment = statement.type === 'variable_declaration' ? statement.firstNamedChild : statement;
  if (assignment?.type !== 'assignment_statement') return false;
  const [variable, value] = [assignment.firstNamedChild?.firstNamedChild, assignment.lastNamedChild?.firstNamedChild];
  return value?.type === 'table_constructor' || lastStep(variable?.text ?? '') === lastStep(name);
}

/** The language server gives the class to the variable on the next line, which may be an unrelated import. */
export function checkClassPlace({ names: [name = ''] }: Item, { source: { root, text }, end }: Setting): void {
  const next = skipSpace(text, end);
  if (next === text.length || countBreaks(text, end, next) > 1) return;
  for (let node = root.descendantForIndex(next); node?.startIndex === next; node = node.parent)
    if (holdsClass(node, name)) return;
  throw new Unconvertible(`the code on the next line would become the class "${name}": put a blank line above it`);
}
