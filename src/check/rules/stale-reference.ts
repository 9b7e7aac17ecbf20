import type { Row } from '../../comment/model';
import { partsOf, rowsOf } from '../../comment/rows';
import { bare } from '../../compare/matching';
import type { Entry } from '../../entries/model';
import type { Link } from '../../spec/links';
import type { Span } from '../../text/lines';
import { nearest } from '../../text/suggest';
import type { Reference } from '../references/find';
import { faultOf, mentionsOfRemoved } from '../references/removed';
import { linksIn, targetOf } from '../references/resolve';
import { renameFix } from '../rename-fix';
import { type CommentContext, type Fault, type FileContext, type LinkContext, type Rule, spanOf } from '../rule';

/** The type parameters of a type, and of the types that it is nested in. */
function genericsOf(type: Entry | undefined): string[] {
  return type ? [...(type.signature.generics ?? []).map(({ name }) => name), ...genericsOf(type.owner)] : [];
}

/** The parameters and type parameters that a definition's comment can refer to: its own, and those around it. */
function parametersOf(entry: Entry | undefined): string[] {
  if (!entry) return [];
  const constructors = entry.callable ? [] : entry.children.filter((child) => child.has('initializer'));
  const facts = [entry, ...constructors].flatMap(({ signature }) => [
    ...signature.parameters,
    ...(signature.generics ?? []),
  ]);
  return [
    ...facts.map(({ name }) => bare(name)),
    ...parametersOf(entry.parent?.callable === false ? undefined : entry.parent),
    ...genericsOf(entry.owner),
  ];
}

function checkSymbol({ field }: Reference, link: Link, context: LinkContext): Fault[] {
  const [head] = /^[\w$]+/.exec(link.name) ?? [];
  if (head !== undefined && parametersOf(link.entry).includes(head)) return [];
  const meaning = targetOf(link, context);
  // What the change under `--since` has removed is reported with its new name, wherever it stands.
  if (meaning.status !== 'missing' || context.removedNames.some(({ name }) => name === meaning.name)) return [];
  const { name, from, misspelt } = meaning;
  if (misspelt) {
    const message = `the comment refers to "${field.text}", but ${misspelt.cause}`;
    return [{ ...spanOf(field), message, help: `did you mean "${misspelt.meant}"?` }];
  }
  const others = (from ?? link.scope.module).members.map((member) => member.name).filter((other) => other !== name);
  const meant = nearest(name, others);
  const cause = from?.name ? `"${from.name}" has no "${name}"` : `"${name}" does not exist`;
  const message =
    name === field.text
      ? `the comment refers to "${name}", which does not exist`
      : `the comment refers to "${field.text}", but ${cause}`;
  return [{ ...spanOf(field), message, help: meant && `did you mean "${meant}"?` }];
}

/** The new name of a parameter, from its renamed tag or from the signature at the `--since` revision. */
function successorOf(name: string, context: CommentContext): string | undefined {
  const { difference, entry, earlierSignature } = context;
  const renamed = difference.lists.flatMap((list) => list.renamed).find(({ documented }) => documented.name === name);
  if (renamed) return renameFix(renamed, context).offeredAs === undefined ? bare(renamed.fact.name) : undefined;
  const [before, now] = [earlierSignature(), entry.signature].map(
    (each) => each?.parameters.map((fact) => bare(fact.name)) ?? [],
  );
  const changed = now?.length === before?.length ? now?.filter((each, index) => each !== before?.[index]) : [];
  return changed?.length === 1 && now?.indexOf(changed[0] ?? '') === before?.indexOf(name) ? changed[0] : undefined;
}

function checkParameter({ field }: Reference, link: Link, context: CommentContext): Fault[] {
  const { entry, comment, difference, links } = context;
  const { signature } = entry;
  const names = parametersOf(entry);
  if (names.includes(link.name) || signature.tolerates(link.name) || signature.isOpen()) return [];
  // In `void pour(int);` the comment may use the name that the definition gives.
  if (signature.parameters.some(({ unnamed }) => unnamed)) return [];
  const successor = successorOf(link.name, context);
  // A name that has a tag is the concern of `stale-param`, unless it has to be renamed here too.
  const hasTag = comment.tags.some((tag) => tag.names.some(({ text }) => bare(text) === link.name));
  if (successor === undefined && (hasTag || links()?.mayBeOther?.(link))) return [];
  const meant = successor ?? nearest(link.name, names);
  const isRenamed = difference.lists.some((list) =>
    list.renamed.some(({ documented }) => documented.name === link.name),
  );
  return [
    {
      ...spanOf(field),
      message: `the comment refers to "${link.name}", but "${signature.name}" has no such parameter`,
      // The finding for the renamed tag stands for both.
      ...(isRenamed ? { pair: link.name } : { help: meant && `did you mean "${meant}"?` }),
      fix:
        successor === undefined ? undefined : { changes: [{ kind: 'replace', field, text: successor, noun: 'name' }] },
    },
  ];
}

const THROWN = { pattern: /^[\\\w$][\w$.:\\]*$/g, isThrown: true };

function checkComment(context: CommentContext): Fault[] {
  const { comment, entry } = context;
  if (!context.links()) return [];
  const thrown = comment.tags
    .flatMap(({ role, names, type }) => (role === 'throws' ? partsOf(type ?? names[0], THROWN.pattern) : []))
    .map((field) => ({ field, form: THROWN }));
  const faults = linksIn(comment.rows, context, { entry, source: entry.source }, thrown).flatMap(([reference, link]) =>
    reference.form.isParameter ? checkParameter(reference, link, context) : checkSymbol(reference, link, context),
  );
  return [...new Map(faults.map((fault) => [fault.start, fault])).values()];
}

/** The comments that no check of a definition sees, each with the definition that its links are looked up from. */
function looseComments({
  source,
  links,
  entryAround,
  isAttached,
  uncomparedComments,
}: FileContext): { rows: readonly Row[]; entry: Entry | undefined }[] {
  const { header, otherComments } = links() ?? {};
  const rowsIn = (span: Span & { readonly margin: RegExp }): Row[] =>
    rowsOf(source.text, span, (line) => span.margin.exec(line)?.[0].length ?? 0);
  return [
    ...[header?.(source) ?? []].flat().map((span) => ({ rows: rowsIn(span), entry: undefined })),
    ...(otherComments?.(source) ?? [])
      .filter(({ start }) => !isAttached(start))
      .map((span) => ({ rows: rowsIn(span), entry: entryAround(span.start) })),
    ...uncomparedComments(),
  ];
}

function checkFile(context: FileContext): Fault[] {
  const { source } = context;
  const inLoose = looseComments(context)
    .flatMap(({ rows, entry }) => linksIn(rows, context, { entry, source }))
    .filter(([{ form }]) => !form.isParameter)
    .flatMap(([reference, link]) => checkSymbol(reference, link, context));
  return [
    ...inLoose,
    ...mentionsOfRemoved(context)
      .filter(({ isLink }) => isLink)
      .map(faultOf),
  ];
}

export const staleReference: Rule = {
  severity: 'warn',
  drift: 'warn',
  isErrorAfterInit: true,
  finds: 'A link, a reference to a parameter or a thrown type that names something which does not exist.',
  why: 'The link leads nowhere, and the reader looks for something that is gone.',
  example: '/** Empty it with {@link Cart.removeAll}. */\nclass Cart {\n  /** Empties the cart. */\n  clear() {}\n}',
  checkComment,
  checkFile,
};
