import {
  anyOf,
  type Entry,
  type Node,
  type Outline,
  sequence,
  type Source,
  type Span,
  type StandingFacts,
  type Surroundings,
} from '../../src/kit';
import { indexBy, memo } from '../common/memo';
import { prefixTexts } from '../common/nodes';
import { filesWithTrait, fileVerdict, isInHiddenModule, verdictOf } from './crate';

/** Derives that put doc comments into a command's help, a schema or an error's message. */
const LIVE_DERIVES = anyOf([
  /Parser|Args|Subcommand|ValueEnum|StructOpt|FromArgs|Bpaf/,
  /JsonSchema|ToSchema|IntoParams|SimpleObject|InputObject|GraphQL\w+/,
  /displaydoc::Display|Documented\w*|EnumMessage/,
]);
/** `#[derive(Debug, clap::Parser)]`, `#[utoipa::path(…)]`, `#[Object]` */
const LIVE = anyOf([
  sequence([/\bderive\([^)]*\b/, LIVE_DERIVES, /\b/]),
  /^#\[(?:utoipa::path|poise::command|(?:async_graphql::)?Object|graphql_object|tool)\b/,
]);
/** `#[test]`, `#[tokio::test]`, `#[bench]`: rustdoc never sees them. */
const TEST = /^#\[(?:\w+::)*(?:test|bench)\b/;
/** `//! Text`, `/*! Text *\/`, `#![doc = "Text"]` */
const INNER_DOC = /^(?:\/[/*]!|#!\[doc\s*=)/;

/** The comments and attributes that open a body. */
function innerTrivia({ properties, source }: Entry): Node[] {
  const body = properties.get('body');
  if (!body || !/^\{\s*[/#]/.test(source.text.slice(body.start, body.start + 200))) return [];
  const found: Node[] = [];
  let node = body.syntax.firstNamedChild;
  for (; node && /comment|inner_attribute/.test(node.type); node = node.nextNamedSibling) found.push(node);
  return found;
}

function ownDoc(entry: Entry): Span | undefined {
  const doc = innerTrivia(entry).find(({ text }) => INNER_DOC.test(text));
  return doc && { start: doc.startIndex, end: doc.startIndex + doc.text.trimEnd().length };
}

/** `Shim` for `a::Shim<T>`. */
const lastName = (path = ''): string => /\w+(?=<|$)/.exec(path)?.[0] ?? '';

const typesByName = memo(({ entries }: Outline) =>
  indexBy(entries, (entry) => (entry.callable || entry.has('group') ? undefined : entry.properties.text('name'))),
);

function ownVerdict(entry: Entry): boolean | undefined {
  const inner = innerTrivia(entry).flatMap(({ text }) => (text.startsWith('#') ? text : []));
  const attributes = [...prefixTexts(entry), ...inner];
  return attributes.some((attribute) => TEST.test(attribute)) || verdictOf(attributes);
}

const sourceVerdict = memo(({ text }: Source) => fileVerdict(text));

function optedOut(entry: Entry, around: Surroundings): boolean {
  const verdict = ownVerdict(entry);
  if (verdict !== undefined) return verdict;
  const types = entry.has('group') ? typesByName(around.outlineOf(entry)).get(lastName(entry.signature.name)) : [];
  if (types?.some((type) => prefixTexts(type).some((text) => /\bdoc\(hidden/.test(text)))) return true;
  return !entry.parent && (sourceVerdict(entry.source) ?? isInHiddenModule(around));
}

const importsDisplaydoc = memo(({ text }: Source) => /\buse displaydoc::/.test(text));

function live(entry: Entry): boolean {
  const derivesDisplay = (text: string): boolean =>
    /\bderive\([^)]*\bDisplay\b/.test(text) && importsDisplaydoc(entry.source);
  const isLive = prefixTexts(entry).some((text) => LIVE.test(text) || derivesDisplay(text));
  return isLive || (!!entry.owner && live(entry.owner));
}

/** The trait's own item, if the trait is in the crate. */
function* overridden(entry: Entry, around: Surroundings): Generator<Entry> {
  const trait = lastName(entry.owner?.properties.text('implements'));
  if (trait === '') return;
  const itemsIn = (outline: Outline | undefined): Entry[] =>
    (outline && typesByName(outline).get(trait))
      ?.flatMap(({ kind, children }) => (kind === 'interface' ? children : []))
      .filter(({ signature }) => signature.name === entry.signature.name) ?? [];
  yield* itemsIn(around.outlineOf(entry));
  for (const path of filesWithTrait(trait, around))
    if (path !== around.path) yield* itemsIn(around.outline(path, entry));
}

export const standing: StandingFacts = { ownDoc, optedOut, live, overridden };
