import { commentAbove, commentBelow, frameOf, wouldJoinAnother } from '../comment/find';
import type { Scope } from '../contract/config';
import { collect } from '../entries/collect';
import type { Entry } from '../entries/model';
import { inScope, inSelection } from '../entries/select';
import { hasBrokenSignature } from '../recovery/index';
import { hasHeader, placeHeader } from '../render/header';
import { place } from '../render/place';
import { render, type Rendering } from '../render/template';
import { type Edit, inOrder } from '../text/edits';
import type { Span } from '../text/lines';
import { build } from '../text/marked';
import { brokenSignature, collectionsOf } from './collections';
import type { Document } from './document';
import { type Note, type Outcome, unchanged } from './outcome';
import { updateEntry } from './update';

/**
 * A user's template may write comments of a form that the spec cannot read. One that starts alike is such a
 * comment.
 */
function isWrittenAlready(entry: Entry, { above, below }: Rendering, document: Document): boolean {
  const { source } = entry;
  const marker = /^[^\p{L}\p{N}\s]+/u.exec((above[0] ?? below[0])?.content.trim() ?? '')?.[0];
  if (marker === undefined || frameOf(`${marker} `, document.specOf(source).convention)) return false;
  const beside = above.length > 0 ? commentAbove(entry) : commentBelow(entry);
  return !!beside && source.slice(beside).startsWith(marker);
}

async function documentEntry(document: Document, entry: Entry): Promise<Edit[]> {
  const { kind, signature, source } = entry;
  const spec = document.specOf(source);
  const rendering = await render({ kind, entry, signature, spec, bufnr: document.options.bufnr });
  if (isWrittenAlready(entry, rendering, document)) return [];
  const { above, below } = rendering;
  const parted = wouldJoinAnother(entry, above[0]?.content ?? '', spec.convention);
  return place(entry, parted ? { above: [build(''), ...above], below } : rendering);
}

/** Documents each bare definition of a selection or, in a scope, of the whole file; with a kind, only those. */
export async function generateMany(document: Document, within: Span | Scope, kind?: string): Promise<Outcome> {
  const edits: Edit[] = [];
  const skipped: Note[] = [];
  let count = 0;
  for (const { source, collection, faults } of collectionsOf(
    document,
    typeof within === 'string' ? undefined : within,
    within !== 'all',
  )) {
    document.specOf(source);
    skipped.push(...faults);
    let lastStart = -1;
    for (const entry of typeof within === 'string' ? inScope(collection, within) : inSelection(collection, within)) {
      const { startsLine, start } = entry.site;
      if (!startsLine || start === lastStart) continue;
      lastStart = start;
      if ((kind !== undefined && entry.kind !== kind) || document.docOf(entry)) continue;
      if (hasBrokenSignature(entry)) {
        skipped.push(brokenSignature(entry));
        continue;
      }
      const added = await documentEntry(document, entry);
      edits.push(...added);
      count += Math.sign(added.length);
    }
  }
  return { edits: inOrder(edits), count, skipped: skipped.sort((a, b) => a.offset - b.offset) };
}

/** Writes the file's header. Where a query names a `module` entry, as Go's does, that entry is documented. */
async function generateHeader(document: Document, offset: number): Promise<Outcome> {
  const source = document.sourceAt(offset) ?? document.sources[0];
  if (!source) return unchanged('no script to document');
  const spec = document.specOf(source);
  const declared = source.syntax.query.kinds.has('module')
    ? collect(source).entries.find(({ kind }) => kind === 'module')
    : undefined;
  if (declared ? document.docOf(declared) : hasHeader(source, spec.convention))
    return unchanged('the file has a header already');
  if (declared) return { edits: await documentEntry(document, declared), count: 1, skipped: [] };

  const name = /([^/\\]+?)(?:\.[^./\\]*)?$/.exec(document.options.filename)?.[1]?.replace(/\p{Cc}/gu, ' ') ?? 'module';
  const signature = {
    name,
    parameters: [],
    generics: undefined,
    returns: [],
    yields: [],
    throws: [],
    returnsNothing: () => false,
    isOpen: () => false,
    tolerated: () => [],
  };
  const { above, below } = await render({
    kind: 'module',
    entry: undefined,
    signature,
    spec,
    bufnr: document.options.bufnr,
  });
  const lines = [...above, ...below];
  return lines.length > 0
    ? { edits: [placeHeader(source, lines)], count: 1, skipped: [] }
    : unchanged(`the spec "${spec.name}" writes no header`);
}

/** Documents the definition at the cursor, or updates its comment if it has one. */
export async function generateAt(document: Document, offset: number, kind?: string): Promise<Outcome> {
  if (kind === 'module') return generateHeader(document, offset);
  const found = document.definitionAt(offset, kind);
  if (!found) return unchanged(`no ${kind ?? 'definition'} to document here`);
  const { entry, limit = Infinity } = found;
  if (hasBrokenSignature(entry)) return unchanged(brokenSignature(entry).message);
  const doc = document.docOf(entry);
  const edits = doc ? await updateEntry(document, entry, doc, true) : await documentEntry(document, entry);
  if (edits.length === 0) return unchanged(doc ? 'the comment is up to date' : 'nothing to write here');
  return {
    edits: inOrder(edits).map((edit) => ({
      ...edit,
      start: Math.min(edit.start, limit),
      end: Math.min(edit.end, limit),
    })),
    inOneComment: !!doc,
    count: 1,
    skipped: [],
  };
}
