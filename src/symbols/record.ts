/**
 * Makes a file's record from its entries and from the matches of `docs-symbols.scm`. doc/queries.md lists the captures.
 */
import type { Node } from 'web-tree-sitter';
import type { Collection, Entry, Source, SymbolMatch } from '../entries/model';
import { hasNoComment } from '../entries/site';
import { faultsIn } from '../recovery/index';
import { lastStartingBy } from '../text/lines';
import { type FileRecord, type Steps, type SymbolRecord, WILDCARD } from './model';

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };
type Draft = Mutable<SymbolRecord> & { members: Draft[]; parents: Steps[] };

/** A list of imports that share something, as in `pub use a::{b, c}`. */
interface ImportGroup {
  readonly end: number;
  readonly module?: string | undefined;
  readonly prefix: Steps;
  readonly isExported: boolean;
}

/** `\Foo` in PHP, `::Foo` in C++ and Ruby */
const FROM_GLOBAL_SCOPE = /^(?:\\|::)/;
const SEPARATOR = /::|[.#\\:]/;

/**
 * What a record is for. One that is `stored` serves other files. The file in hand has its `own`, and one `with-locals`
 * when it asks about what is defined inside functions, which no other file can name.
 */
export type RecordUse = 'stored' | 'own' | 'with-locals';

const draft = (name: string, kind: string, at: number): Draft => ({ name, kind, at, members: [], parents: [] });

/** The steps of a name that is only text, as in a comment. */
export function stepsOf(name: string): Steps {
  return name === '' ? [] : name.split(SEPARATOR);
}

/** The steps of a name in code, which are its named leaves: `a` and `B` for `a.B<C>`. */
export function stepsAt(node: Node, { text, language }: Source): Steps {
  const leavesOf = (each: Node): string[] => {
    const children = each.namedChildren;
    if (children.length === 0) return [text.slice(each.startIndex, each.endIndex)];
    return children.flatMap((child) =>
      child.isExtra || language.symbols.notInName?.test(child.type) ? [] : leavesOf(child),
    );
  };
  const isGlobal = FROM_GLOBAL_SCOPE.test(text.slice(node.startIndex, node.startIndex + 2));
  return isGlobal ? ['', ...leavesOf(node)] : leavesOf(node);
}

/** What one match says, by property: its captures, their rewrites and its settings. */
class Captured {
  readonly start: number;
  readonly #nodes = new Map<string, Node>();
  /** The texts from `#set!`, `#gsub!` and `#offset!`. */
  readonly #given = new Map<string, string>();

  constructor(
    private readonly source: Source,
    { part, match }: SymbolMatch,
  ) {
    this.start = match.captures[0]?.node.startIndex ?? 0;
    for (const { route, value } of part.settings) this.#given.set(route.property, value);
    for (const { name, node } of match.captures) {
      const route = part.routes.get(name);
      if (!route || this.#nodes.has(route.property)) continue;
      this.#nodes.set(route.property, node);
      if (route.rewrite) this.#given.set(route.property, route.rewrite(node, source.text));
    }
  }

  node(property: string): Node | undefined {
    return this.#nodes.get(property);
  }

  has(property: string): boolean {
    return this.#given.has(property) || this.#nodes.has(property);
  }

  text(property: string): string | undefined {
    const node = this.node(property);
    return this.#given.get(property) ?? (node && this.source.text.slice(node.startIndex, node.endIndex));
  }

  steps(property: string): Steps {
    const [given, node] = [this.#given.get(property), this.node(property)];
    return given === undefined && node ? stepsAt(node, this.source) : stepsOf(given ?? '');
  }
}

class RecordBuilder {
  readonly root = draft('', 'module', 0);
  namespace: Steps = [];
  isAllOpen = false;
  readonly #drafts = new Map<Entry, Draft>();
  readonly #byNode = new Map<number, Draft>();
  readonly #byOffset = new Map<number, Draft>();
  readonly #extensions = new Map<Draft, Map<string, Draft>>();
  readonly #attributes = new Map<Draft, Set<string>>();
  /** The lists of imports around the match in hand, as in `use a::{b, c::{d}}`, outermost first. */
  #groups: ImportGroup[] = [];
  /** The import statements that are kept out of the docs. */
  readonly #hidden: { start: number; end: number }[] = [];

  constructor(
    private readonly source: Source,
    private readonly collection: Collection,
    private readonly use: RecordUse,
  ) {
    for (const entry of collection.entries) if (use === 'with-locals' || !entry.nestedIn) this.#addEntry(entry);
    const matches = collection
      .symbolMatches()
      .map((found) => ({ kind: found.part.kind, captured: new Captured(source, found) }));
    for (const { kind, captured } of matches) if (kind === 'hidden') this.#markHidden(captured);
    // A list of imports comes before its items.
    for (const { kind, captured } of matches.sort((a, b) => a.captured.start - b.captured.start))
      this.#addMatch(kind, captured);
  }

  #addEntry(entry: Entry): void {
    const name = entry.properties.get('name');
    const { describe } = this.source.language.symbols;
    const description = describe ? describe(entry) : { steps: [name?.text ?? ''] };
    const own = description?.steps.at(-1);
    // What binds no name hides its members too, unless it is a namespace.
    const isOrphan = entry.parent && entry.parent.kind !== 'namespace' && !this.#drafts.has(entry.parent);
    if (!description || !own || entry.kind === 'module' || (isOrphan && !entry.nestedIn)) return;

    const made = draft(own, description.kind ?? entry.kind, name?.start ?? entry.start);
    made.isEntry = true;
    if (this.use === 'stored' && entry.kind === 'method' && hasNoComment(entry)) made.hasNoComment = true;
    if (description.isExported) made.isExported = true;
    if (description.isPartial) made.isPartial = true;
    let holder = this.#draftAround(entry.parent);
    for (const step of description.steps.slice(0, -1))
      holder = step === '' ? this.root : this.#qualifierIn(holder, step, made);
    holder.members.push(made);
    this.#drafts.set(entry, made);
    this.#byOffset.set(made.at, made);
    this.#byNode.set(entry.node.id, made).set(entry.subject.id, made);
  }

  /** `A` for `namespace A.B` is a namespace, and `Pen` for `void Pen::up()` an extension. */
  #qualifierIn(holder: Draft, name: string, { kind, at }: Draft): Draft {
    const known = this.#extensions.get(holder) ?? new Map<string, Draft>();
    this.#extensions.set(holder, known);
    const extension = known.get(name) ?? draft(name, kind === 'namespace' ? kind : 'extension', at);
    if (!known.has(name)) holder.members.push(extension);
    known.set(name, extension);
    return extension;
  }

  #draftAround(entry: Entry | undefined, passes: (entry: Entry) => boolean = () => true): Draft {
    for (let at = entry; at; at = at.parent) {
      const found = this.#drafts.get(at);
      if (found && passes(at)) return found;
    }
    return this.root;
  }

  /** The innermost recorded definition around an offset. The definition that is named there does not count. */
  #holderAt(offset: number, passes: (entry: Entry) => boolean): Draft {
    const { entries } = this.collection;
    const last = entries[lastStartingBy(entries.length, (index) => entries[index]?.start ?? 0, offset)];
    const holds = (entry: Entry): boolean => entry.start < offset && offset < entry.end;
    return this.#draftAround(last, (entry) => holds(entry) && this.#drafts.get(entry)?.at !== offset && passes(entry));
  }

  #scopeAt(offset: number): Draft {
    return this.#holderAt(offset, ({ isPlain }) => !isPlain);
  }

  #typeAt(offset: number): Draft {
    return this.#holderAt(offset, ({ isPlain, callable }) => !isPlain && !callable);
  }

  #addMatch(kind: string, captured: Captured): void {
    const { start } = captured;
    if (kind === 'import') this.#addImport(captured);
    else if (kind === 'group') this.#openGroup(captured);
    else if (kind === 'parent') this.#addParent(captured);
    else if (kind === 'attribute') this.#addAttribute(captured);
    else if (kind === 'file') this.#addNamespace(captured);
    else if (kind === 'open') this.#markOpen(captured);
    else if (kind === 'symbol' && (this.use === 'with-locals' || !this.collection.isNested(start)))
      this.#addSymbol(captured);
  }

  /** The first declaration counts, unless each continues the one before it. */
  #addNamespace(captured: Captured): void {
    if (this.namespace.length === 0 || captured.has('continues'))
      this.namespace = [...this.namespace, ...captured.steps('namespace')];
  }

  /** The draft of the name at an offset. Several matches, and an entry too, may describe one name. */
  #bind(name: string, kind: string, at: number, scopeAt = at): Draft {
    const known = this.#byOffset.get(at);
    if (known?.name === name) return known;
    const made = draft(name, kind, at);
    this.#scopeAt(scopeAt).members.push(made);
    if (!known) this.#byOffset.set(at, made);
    return made;
  }

  #addSymbol(captured: Captured): void {
    const at = captured.node('name')?.startIndex ?? captured.start;
    const made = this.#bind(captured.text('name') ?? '', captured.text('kind') ?? 'variable', at);
    if (captured.has('exported')) made.isExported = true;
    if (captured.has('alias')) made.target = { path: captured.steps('alias') };
    if (captured.has('module')) made.target = { module: captured.text('module') ?? '', path: [] };
  }

  /** An attribute belongs to the type around it, even when a method assigns it. */
  #addAttribute(captured: Captured): void {
    const [at, name] = [captured.node('name')?.startIndex ?? captured.start, captured.text('name') ?? ''];
    const type = this.#typeAt(at);
    const names = this.#attributes.get(type) ?? new Set(type.members.map((member) => member.name));
    this.#attributes.set(type, names);
    if (type !== this.root && !names.has(name)) type.members.push(draft(name, 'member', at));
    names.add(name);
  }

  #markHidden(captured: Captured): void {
    const { startIndex: start = 0, endIndex: end = 0 } = captured.node('imports') ?? {};
    this.#hidden.push({ start, end });
  }

  #markOpen(captured: Captured): void {
    const at = (property: string): number | undefined => captured.node(property)?.startIndex;
    const [inType, inScope] = [at('type'), at('scope')];
    if (inType !== undefined) this.#typeAt(inType).isOpen = true;
    if (inScope !== undefined && !this.collection.isNested(inScope)) this.#scopeAt(inScope).isOpen = true;
    if (captured.has('module')) this.root.isOpen = true;
    if (captured.has('file')) this.isAllOpen = true;
  }

  #addParent(captured: Captured): void {
    const { parents } = this.#byNode.get(captured.node('of')?.id ?? -1) ?? {};
    if (captured.has('first')) parents?.unshift(captured.steps('name'));
    else parents?.push(captured.steps('name'));
  }

  #openGroup(captured: Captured): void {
    const outer = this.#groupAt(captured.start);
    this.#groups.push({
      end: captured.node('list')?.endIndex ?? 0,
      module: captured.text('module'),
      prefix: [...outer.prefix, ...captured.steps('prefix')],
      isExported: outer.isExported || captured.has('exported'),
    });
  }

  #groupAt(offset: number): ImportGroup {
    this.#groups = this.#groups.filter(({ end }) => end > offset);
    return this.#groups.at(-1) ?? { end: 0, prefix: [], isExported: false };
  }

  #addImport(captured: Captured): void {
    const { prefix, isExported, module: ofGroup } = this.#groupAt(captured.start);
    const module = captured.text('module') ?? ofGroup;
    // In `use a::{self}`, the item stands for the prefix.
    const path = [...prefix, ...(captured.has('prefix') ? [] : captured.steps('path'))];
    const name = captured.has('all') ? WILDCARD : (captured.text('name') ?? path.at(-1) ?? '');
    const at = (captured.node('name') ?? captured.node('path'))?.startIndex ?? captured.start;
    const made = this.#bind(name, 'import', at, captured.start);
    made.kind = 'import';
    made.target = module === undefined ? { path } : { module, path };
    if (this.#hidden.some(({ start, end }) => start <= at && at < end)) made.isHidden = true;
    if (captured.has('only_exported')) made.isOnlyExported = true;
    if (captured.has('only_exported') || captured.has('exported') || isExported) made.isExported = true;
  }
}

/** A bracket, a quote or a line break in a faulty stretch may have moved the end of the function around it. */
const MOVES_END = /[{}"'`\n]/;

/** Whether a syntax error may hide a definition. One within a line of a function's body, like `let as = 1`, cannot. */
function mayHideDefinitions(source: Source, { isNested }: Collection): boolean {
  return faultsIn(source.root).some(
    (fault) => fault.start === fault.end || !isNested(fault.start) || MOVES_END.test(source.slice(fault)),
  );
}

export function recordOf(source: Source, collection: Collection, use: RecordUse): FileRecord {
  const { root, namespace, isAllOpen } = new RecordBuilder(source, collection, use);
  const hasGaps = source.root.hasError && (use === 'with-locals' || mayHideDefinitions(source, collection));
  const isIncomplete = isAllOpen || hasGaps || source.holes.length > 0 || !source.syntax.query.hasBuiltInPatterns;
  const exportedNames = [...collection.exportedNames];
  return { language: source.language.name, namespace, exportedNames, isIncomplete, root };
}
