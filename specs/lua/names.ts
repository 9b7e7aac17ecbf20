/** What a reference calls the definitions of a Lua file. */
import type { Comment, Declared, Entry, Names, Naming, Node, Place, Tag } from '../../src/kit';
import { requireName } from '../common/markup/modules';
import { parts } from '../common/nodes';

// -- @module pl.utils    LuaCATS's own `@module 'name'` has quotes.
const MODULE_TAG = /^--.*@(?:module|classmod|submodule|script)[ \t]+([\w.-]+)/m;
/** The kind of definition that each annotation declares. */
export const TYPE_KINDS: Readonly<Record<string, string>> = { class: 'class', alias: 'type_alias', enum: 'enum' };

function tagOf(comment: Comment | undefined, ...words: string[]): Tag | undefined {
  return comment?.tags.findLast(({ word = '' }) => words.includes(word));
}

const nameIn = (tag: Tag | undefined): string | undefined => tag?.items?.[0]?.names[0]?.text;

/** `M` in `M`, `setmetatable(M, meta)` and `setmetatable({}, { __index = M })`. */
function tableBehind(value: Node | null | undefined): string | undefined {
  if (value?.type === 'identifier') return value.text;
  if (value?.type !== 'function_call' || value.childForFieldName('name')?.text !== 'setmetatable') return undefined;
  const [table, meta] = parts(value.childForFieldName('arguments'));
  const index = parts(meta).find((field) => field.childForFieldName('name')?.text === '__index');
  return tableBehind(table) ?? tableBehind(index?.childForFieldName('value'));
}

/** The names that the file's own statements declare as local. */
function localsIn(root: Node): Set<string> {
  const names = parts(root).flatMap((statement) => {
    if (statement.firstChild?.type !== 'local') return [];
    if (statement.type === 'function_declaration') return statement.childForFieldName('name') ?? [];
    const [inner] = parts(statement);
    return parts(inner?.type === 'assignment_statement' ? parts(inner)[0] : inner);
  });
  return new Set(names.map(({ text }) => text));
}

/** The name in the file's first `@module` tag, or one of its kin. Such text in a string does not count. */
function declaredModule(root: Node): string | undefined {
  for (const { text, startPosition } of root.descendantsOfType('comment')) {
    const name = startPosition.column === 0 ? MODULE_TAG.exec(text)?.[1] : undefined;
    if (name !== undefined) return name;
  }
  return undefined;
}

/** `M`, `.` and `a.b` in `M.a.b`. */
function splitName(written: string): [root: string, joiner: string, rest: string] {
  const at = written.search(/[.:[]|$/);
  const joiner = written[at] === '[' ? '' : written.charAt(at);
  return [written.slice(0, at), joiner, written.slice(at + joiner.length)];
}

/** A title, text about that part of the module, and then `@section`; or the text below it. */
function describesSection({ tags, description }: Comment): boolean {
  const section = tags.find(({ word }) => word === 'section');
  return !!section && (section.last > section.first || !!description?.text.includes('\n'));
}

class LuaNames implements Names {
  readonly module: string;
  readonly #returned: string | undefined;
  readonly #locals: ReadonlySet<string>;
  /** The class that each annotated local table stands for. */
  readonly #classes = new Map<string, string>();
  /** The name of the file's last `@mod`, which vimcats puts before its tags. */
  readonly #section: string | undefined;
  /** Where `@export` stands. Nothing below it is in the docs. */
  readonly #end: number;
  readonly #isLdocModule: boolean;

  constructor(private readonly place: Place) {
    const { source, comments, entries } = place;
    const declared = declaredModule(source.root);
    this.module = declared ?? requireName(place);
    this.#isLdocModule = declared !== undefined;
    const exporting = comments.find((comment) => tagOf(comment, 'export'));
    const exported = nameIn(tagOf(exporting, 'export'));
    const last = parts(source.root).findLast(({ type }) => type === 'return_statement');
    this.#returned = exported ?? tableBehind(parts(parts(last)[0])[0]);
    this.#end = exporting && exported !== undefined && this.#isTable(exported) ? exporting.end : Infinity;
    this.#locals = localsIn(source.root);
    this.#section = comments.map((comment) => nameIn(tagOf(comment, 'mod'))).findLast(Boolean);
    for (const entry of entries.filter((each) => each.has('local') && !each.nestedIn)) {
      const name = nameIn(tagOf(place.commentOf(entry), 'class'));
      if (name !== undefined) this.#classes.set(entry.signature.name, name);
    }
  }

  /** LDoc's own `@export` names nothing, so a word after it is prose. */
  #isTable(name: string): boolean {
    return (
      this.place.comments.some((comment) => tagOf(comment, 'mod', 'toc', 'brief')) ||
      localsIn(this.place.source.root).has(name)
    );
  }

  #inModule(name: string, joiner = '.'): Naming {
    return { name, fullName: this.module + joiner + name };
  }

  /** The tags that vimcats gives a definition, with and without its `--prefix` flags. `M.setup` is no use to anyone. */
  #helpTags(written: string, joiner: string, rest: string): Pick<Naming, 'helpTags'> {
    if (this.#section === undefined) return {};
    return { helpTags: [this.#section + joiner + rest, ...(splitName(written)[0].length > 1 ? [written] : [])] };
  }

  #named(written: string): Naming {
    const [root, joiner, rest] = splitName(written);
    const owner = this.#classes.get(root);
    const isReturned = root === this.#returned && this.#locals.has(root) && joiner !== '';
    const tags = isReturned ? this.#helpTags(written, joiner, rest) : {};
    if (isReturned && (joiner === '.' || owner === undefined || owner === this.module))
      return { ...this.#inModule(rest, joiner), ...tags };
    if (joiner !== '' && owner !== undefined)
      return {
        name: owner + joiner + rest,
        fullName: owner + joiner + rest,
        isGlobalType: !rest.startsWith('_'),
        ...tags,
      };
    // A file that lays out its help shows only the table that it exports.
    const isHidden = this.#section !== undefined;
    if (!this.#locals.has(root)) return { name: written, fullName: written, isHidden };
    return { ...this.#inModule(written), isMinor: joiner !== '', isHidden: isHidden && joiner !== '' };
  }

  #typeNamed(name: string): Naming {
    const isQualified = name.includes('.') || this.#section === undefined;
    return {
      name,
      fullName: name,
      isGlobalType: !/(?:^|\.)_/.test(name),
      ...(isQualified ? this.#section !== undefined && { helpTags: [name] } : this.#helpTags(name, '.', name)),
    };
  }

  #enumName(entry: Entry | undefined): string | undefined {
    return entry?.isPlain ? nameIn(tagOf(this.place.commentOf(entry), 'enum')) : undefined;
  }

  /** LDoc shows a documented local table, with the fields that its comment or its constructor lists. */
  #isShownTable(entry: Entry | undefined): boolean {
    if (!entry?.has('local') || entry.properties.get('initial_value')?.syntax.type !== 'table_constructor')
      return false;
    const comment = this.place.commentOf(entry);
    if (!comment || this.isModule(entry) || tagOf(comment, 'class', 'table', 'module', 'classmod', 'type'))
      return false;
    return !!tagOf(comment, 'field', 'tfield') || (this.#isLdocModule && entry.children.length > 0);
  }

  /** What stands below `@export` is left out, and in a file that lays out its help so is a stand-in. */
  #isLeftOut({ start, site }: Entry): boolean {
    return start > this.#end || (this.#section !== undefined && this.#returnsEarly(site.start));
  }

  /** Whether some code stands in a block that returns a stand-in for the module, as when a dependency is missing. */
  #returnsEarly(offset: number): boolean {
    const statement = this.place.source.root.firstNamedChildForIndex(offset);
    return (
      statement?.type === 'if_statement' &&
      parts(statement.childForFieldName('consequence')).at(-1)?.type === 'return_statement'
    );
  }

  isModule({ signature }: Entry): boolean {
    return signature.name === this.#returned;
  }

  lists(entry: Entry): boolean {
    if (entry.has('import')) return !entry.has('local') && !!this.place.commentOf(entry)?.description;
    return (this.#enumName(entry) ?? this.#enumName(entry.owner)) !== undefined || this.#isShownTable(entry);
  }

  of(written: string, entry?: Entry): Naming {
    const enumName = this.#enumName(entry);
    if (enumName !== undefined && entry?.has('local')) return { ...this.#typeNamed(enumName), kind: 'enum' };
    // A field of the table that the file returns has no name before it.
    const naming = entry?.has('on_request') && !written.includes('.') ? this.#inModule(written) : this.#named(written);
    const isMinor = /(?:^|[.:])_/.test(written) || (!!entry?.isPlain && this.#locals.has(written));
    const takesSelf = written.includes(':') || entry?.properties.list('parameters')[0]?.text('name') === 'self';
    return {
      ...naming,
      ...(isMinor && { isMinor }),
      ...(enumName !== undefined && { kind: 'enum', helpTags: [...(naming.helpTags ?? []), enumName] }),
      ...(entry && this.#isLeftOut(entry) && { isHidden: true }),
      receiver: entry?.callable && takesSelf ? 'self' : undefined,
    };
  }

  declaredBy(comment: Comment): Declared | undefined {
    const itemTag = tagOf(comment, 'function', 'table', 'name');
    const item = nameIn(itemTag);
    const isHidden = comment.start > this.#end;
    if (item !== undefined) {
      const naming = /[.:]/.test(item) ? this.#named(item) : this.#inModule(item);
      if (itemTag?.word === 'table' || nameIn(tagOf(comment, 'class')) === 'table')
        return { ...naming, kind: 'variable', signature: item, isPlain: true };
      const parameters = comment.tags
        .flatMap(({ role, loose, names }) => (role === 'param' && !loose ? names : []))
        .map(({ text }) => text);
      const signature = `function ${item}(${parameters.join(', ')})`;
      return {
        ...naming,
        kind: 'function',
        signature,
        parameters,
        isPlain: true,
        receiver: item.includes(':') ? 'self' : undefined,
      };
    }
    const typeTag = tagOf(comment, ...Object.keys(TYPE_KINDS));
    const [name, word = '', type] = [nameIn(typeTag), typeTag?.word, typeTag?.items?.[0]?.type?.text];
    const attributes = typeTag?.items?.[0]?.access?.text;
    const head = [word, attributes, name].filter(Boolean).join(' ');
    const signature = head + (type?.replace(/^(?!<)/, ' ') ?? '');
    if (name !== undefined && name !== this.module)
      return {
        ...this.#typeNamed(name),
        kind: TYPE_KINDS[word] ?? word,
        signature,
        isPlain: !type && !attributes,
        ...(attributes?.includes('private') && { isGlobalType: false }),
        isHidden,
      };
    const isAboutModule = name === this.module || !!tagOf(comment, 'brief', 'text') || describesSection(comment);
    return isAboutModule ? { name: this.module, fullName: this.module, kind: 'module', signature } : undefined;
  }
}

export function namesIn(place: Place): Names {
  return new LuaNames(place);
}
