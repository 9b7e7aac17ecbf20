/**
 * A comment on a function's first overload often describes them all. So it may name the parameters of the later ones,
 * and those of the implementation.
 */
import type { Entry, Fact, Node, Reading, Source } from '../../src/kit';
import { memo } from '../common/memo';
import { parts } from '../common/nodes';

const WRAPPERS = ['export_statement', 'ambient_declaration'];
const OVERLOAD = /^(?:function|method|abstract_method|call|construct)_signature$/;
/** The overloads that an implementation belongs to, by the types of their nodes. */
const IMPLEMENTED: Readonly<Record<string, string>> = {
  function_declaration: 'function_signature',
  method_definition: 'method_signature',
};

/** A parameter of the last overload that has its name. */
interface Use {
  /** Where that overload starts. */
  readonly start: number;
  readonly position: number;
  readonly isRest: boolean;
}

/** The parameters of adjacent overloads of one function, by name. */
type Uses = Map<string, Use>;

function outermost(node: Node): Node {
  const { parent } = node;
  return parent && WRAPPERS.includes(parent.type) ? outermost(parent) : node;
}

function innermost(node: Node): Node {
  const inner = WRAPPERS.includes(node.type) ? parts(node).at(-1) : undefined;
  return inner ? innermost(inner) : node;
}

/** For each overload of a file, by its node's id. A block's overloads are read when the first of them is asked for. */
const usesByOverload = memo<Source, Map<number, Uses>>(() => new Map());

function readOverloads(block: Node | null, known: Map<number, Uses>): void {
  let uses: Uses = new Map();
  let previous: string | undefined;
  for (const node of parts(block).map(innermost)) {
    const type = IMPLEMENTED[node.type] ?? node.type;
    const key = OVERLOAD.test(type) ? `${type} ${node.childForFieldName('name')?.text}` : undefined;
    if (key !== previous) uses = new Map();
    previous = key;
    if (key === undefined) continue;
    known.set(node.id, uses);
    parts(node.childForFieldName('parameters')).forEach((parameter, position) => {
      const pattern = parameter.childForFieldName('pattern');
      const isRest = pattern?.type === 'rest_pattern';
      uses.set((isRest ? parts(pattern)[0] : pattern)?.text ?? '', { start: node.startIndex, position, isRest });
    });
  }
}

function laterUse({ source, subject }: Entry, name: string): Use | undefined {
  if (!OVERLOAD.test(subject.type)) return undefined;
  const known = usesByOverload(source);
  if (!known.has(subject.id)) readOverloads(outermost(subject).parent, known);
  const use = known.get(subject.id)?.get(name);
  return use && use.start > subject.startIndex ? use : undefined;
}

export function isLaterParameter(entry: Entry, name: string): boolean {
  return laterUse(entry, name) !== undefined;
}

/** Whether a comment documents a parameter under the name that a later overload gives it: `...tints` for `tint`. */
export function isDocumentedForLaterOverload(parameter: Fact, { tags }: Reading, entry: Entry): boolean {
  if (!OVERLOAD.test(entry.subject.type)) return false;
  const { parameters } = entry.signature;
  const position = parameters.indexOf(parameter);
  const names = tags
    .flatMap((tag) => (tag.role === 'param' ? tag.names : []))
    .map(({ text }) => text.replace(/^\.\.\./, ''));
  return names.some((name) => {
    const use = laterUse(entry, name);
    const covers = use && (use.isRest ? use.position <= position : use.position === position);
    return covers && !parameters.some((own) => own.name === name);
  });
}
