/** How names are looked up in JavaScript and TypeScript, and what a member overrides. */
import {
  type Description,
  type Entry,
  MODULE_VALUE,
  type StandingFacts,
  stepsAt,
  type Surroundings,
  type SymbolFacts,
} from '../../src/kit';
import { hasKeyword } from '../common/nodes';
import { words } from '../common/words';
import { api } from './entry-points';
import { hasExport } from './exports';
import { findModule } from './modules';

/** TypeScript merges the declarations of one name that have these kinds. */
const MERGING_KINDS = ['class', 'interface', 'namespace'];
const BUILT_IN_MEMBERS = words('constructor prototype name length toString valueOf hasOwnProperty');
/** The built-in classes that projects often extend, and every member that one of them has. */
const STANDARD_PARENTS = words(`Error TypeError RangeError SyntaxError EventTarget PromiseLike Disposable
  AsyncDisposable Iterable AsyncIterable events node:events events.EventEmitter node:events.EventEmitter`);
const STANDARD_MEMBERS = words(`message stack cause captureStackTrace prepareStackTrace stackTraceLimit isError
  addEventListener removeEventListener dispatchEvent addListener captureRejections defaultMaxListeners emit
  errorMonitor eventNames getMaxListeners listenerCount listeners off on once prependListener prependOnceListener
  rawListeners removeAllListeners removeListener setMaxListeners then`);

/** `Cart.prototype.add = …` is a member of `Cart`, and `exports.add = …` one of the module. */
function describeAssignment({ source, properties, subject, node }: Entry): Description | undefined {
  const target = properties.get('target')?.syntax;
  if (!target || target.type === 'subscript_expression') return undefined;
  const steps = stepsAt(target, source).filter((step) => step !== 'prototype');
  const [first, ...rest] = steps[0] === 'module' ? steps.slice(1) : steps;
  if (first !== 'exports') return first === 'this' ? undefined : { steps };
  const ownName = subject.id === node.id ? undefined : subject.childForFieldName('name')?.text;
  return { steps: rest.length > 0 ? rest : [ownName ?? MODULE_VALUE], isExported: true };
}

function describe(entry: Entry): Description | undefined {
  const { kind, owner, properties, source, node } = entry;
  if (entry.has('target')) return describeAssignment(entry);
  const name = properties.get('name');
  // `export default class {}`
  if (!name) return { steps: ['default'], isExported: true };
  // A property of an object that nothing names, as in `run({ fast: true })`
  if (kind === 'member' || kind === 'method') return owner && { steps: [name.text] };
  const isDefault = (): boolean => hasKeyword(properties.get('export')?.syntax ?? node, 'default');
  return {
    steps: kind === 'namespace' ? stepsAt(name.syntax, source) : [name.text],
    isExported: hasExport(entry) && !isDefault(),
    isPartial: MERGING_KINDS.includes(kind),
  };
}

export const symbols: SymbolFacts = {
  api,
  describe,
  notInName: /arguments$/,
  findModule,
  lookupOrder: ['scopes'],
  hidesUnexported: true,
  isPublic: ({ record }) => !!record.isExported,
  selfWords: ['this'],
  isBuiltInMember: (name) => BUILT_IN_MEMBERS.has(name),
  lacksMember: (parent, name) => STANDARD_PARENTS.has(parent) && !STANDARD_MEMBERS.has(name),
};

const isStatic = ({ node }: Entry): boolean => hasKeyword(node, 'static');

/** Editors and doc generators show a bare member with the comment of the one that it overrides or implements. */
function* overridden(entry: Entry, { symbols: table }: Surroundings): Generator<Entry> {
  const { owner, properties } = entry;
  const name = properties.text('name') ?? '';
  const hasParents = ['extensions', 'implementations'].some((list) => owner?.properties.list(list).length);
  if (!owner || !hasParents || entry.has('initializer') || entry.has('private') || name.startsWith('#')) return;
  for (const other of table.commentedMembersIn(table.ancestorsOfEntry(owner), name))
    if (isStatic(other) === isStatic(entry)) yield other;
}

/** TypeScript merges the interfaces and namespaces of one name with its class, and joins all their comments. */
export function mergedWith(entry: Entry, { symbols: table }: Surroundings): readonly Entry[] {
  const symbol =
    entry.nestedIn || entry.kind === 'class' || !MERGING_KINDS.includes(entry.kind) ? undefined : table.symbolOf(entry);
  const all = symbol ? table.declarationsIn([symbol.path], symbol).filter(({ record }) => record.isPartial) : [];
  const classesFirst = all.sort((a, b) => Number(b.kind === 'class') - Number(a.kind === 'class'));
  return classesFirst.flatMap((each) => table.entryOf(each) ?? []);
}

export const standing: StandingFacts = { overridden };
