/** A file as it was at the `--since` revision. Git is asked, and the text parsed, only when a rule wants to know. */
import { collect } from '../../entries/collect';
import type { Entry, Source } from '../../entries/model';
import { isDefinition } from '../../entries/select';
import { UserError } from '../../errors';
import { hasBrokenSignature, maskedReading } from '../../recovery/index';
import { parse } from '../../syntax/parse';
import { Parsed } from '../../syntax/parsed';
import { indexBy } from '../../text/index-by';
import type { Document } from './document';

const dottedNames = new WeakMap<Entry, string>();

/** `Cart.add`: a name for a definition that stays when lines move. Each builds on that of what holds it. */
export function dottedName(entry: Entry | undefined): string {
  const unnamed: Entry[] = [];
  for (let at = entry; at && !dottedNames.has(at); at = at.parent) unnamed.push(at);
  for (const each of unnamed.reverse()) {
    const { parent, signature } = each;
    dottedNames.set(each, parent ? `${dottedNames.get(parent)}.${signature.name}` : signature.name);
  }
  return (entry && dottedNames.get(entry)) ?? '';
}

const keyOf = (entry: Entry): string => `${entry.kind} ${dottedName(entry)}`;

/** The earlier text, parsed like a source of today. A script inside a page has none. */
function earlierSource({ options, trees, text }: Document, { syntax, span }: Source): Source | undefined {
  const earlier = span.start === 0 && span.end === text.length ? options.earlierText?.() : undefined;
  if (earlier === undefined) return undefined;
  try {
    return maskedReading(trees, trees.keep(new Parsed(syntax, earlier, parse(syntax.grammar, earlier))));
  } catch (error) {
    // A text that passes the parser's limits tells nothing, and is no fault of today's file.
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** The file's definitions by their kind and dotted name, at that revision and today. */
interface Versions {
  readonly before: ReadonlyMap<string, Entry[]>;
  readonly now: ReadonlyMap<string, Entry[]>;
}

const known = new WeakMap<Document, Versions>();

function versionsOf(document: Document, source: Source): Versions {
  const definitionsIn = (each: Source | undefined): Map<string, Entry[]> =>
    indexBy(each ? collect(each).entries.filter(isDefinition) : [], keyOf);
  const versions = known.get(document) ?? {
    before: definitionsIn(earlierSource(document, source)),
    now: definitionsIn(source),
  };
  known.set(document, versions);
  return versions;
}

/**
 * What a definition was at that revision. Overloads share a name, so among them it is the one with the same comment.
 * A new overload beside an old one has no past.
 */
export function earlierEntry(document: Document, entry: Entry): Entry | undefined {
  const key = keyOf(entry);
  const { before, now } = versionsOf(document, entry.source);
  const candidates = before.get(key) ?? [];
  const commentOf = (each: Entry): string | undefined => {
    const doc = document.docOf(each);
    return doc && each.source.slice(doc).replace(/\s+/g, ' ');
  };
  const isAlone = candidates.length === 1 && now.get(key)?.length === 1;
  const found = isAlone ? candidates : candidates.filter((each) => commentOf(each) === commentOf(entry));
  return found.length === 1 ? found.find((each) => !hasBrokenSignature(each)) : undefined;
}
