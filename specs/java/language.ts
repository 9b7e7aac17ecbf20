import { type LanguageFacts, type Entry, type Exports, type Fact, type Signature } from '../../src/kit';
import { uncaught } from '../common/exceptions';
import { BRACES, hasKeyword, unqualified } from '../common/nodes';
import { hasPrivateModifier } from '../common/private-marks';
import { words } from '../common/words';
import { standing } from './standing';
import { symbols } from './symbols';

const UNCHECKED = {
  Throwable: 'Exception Error',
  Error: 'AssertionError',
  Exception: 'RuntimeException',
  RuntimeException: [
    'IllegalArgumentException IllegalStateException NullPointerException UnsupportedOperationException',
    'IndexOutOfBoundsException ArithmeticException ClassCastException NoSuchElementException UncheckedIOException',
  ].join(' '),
  IllegalArgumentException: 'NumberFormatException',
  IndexOutOfBoundsException: 'ArrayIndexOutOfBoundsException StringIndexOutOfBoundsException',
};
const UNCHECKED_NAMES = words(Object.values(UNCHECKED).join(' '));

/** doclint rejects `@throws` for a checked exception that is not declared, so any handler is taken to catch one. */
function thrownBy(entry: Entry, throws: readonly Fact[]): Fact[] {
  const pastAnyHandler = uncaught(entry, throws, { catchAll: 'any' });
  const isUnchecked = ({ name }: Fact): boolean => UNCHECKED_NAMES.has(unqualified(name));
  return uncaught(entry, throws, { catchAll: ['Throwable'], families: UNCHECKED }).filter(
    (fact) => isUnchecked(fact) || pastAnyHandler.includes(fact),
  );
}

/** A compact constructor has its record's components. Javadoc's guide orders parameters, but not type parameters. */
function signature(captured: Signature, entry: Entry): Signature {
  const { owner, isPlain } = entry;
  return {
    ...captured,
    parameters: entry.has('compact') && owner ? owner.signature.parameters : captured.parameters,
    ownsParameters: !isPlain,
    generics: isPlain ? undefined : (captured.generics ?? []).map((fact) => ({ ...fact, unordered: true })),
    throws: thrownBy(entry, captured.throws),
  };
}

function exported(entry: Entry, { reachable }: Exports): boolean {
  const { owner, properties } = entry;
  const is = (modifier: string): boolean => hasKeyword(properties.get('modifiers')?.syntax, modifier);
  const implicit = owner?.kind === 'interface' || entry.has('constant');
  return (implicit ? !is('private') : is('public') || is('protected')) && reachable;
}

/** The grammar lacks `import module java.base;`. Like a wildcard import, it brings names that we cannot list. */
function maskModuleImports(text: string): string {
  return text.replace(/(?<=^[ \t]*import +module) +[\w.]+(?= *;)/gm, (name) => '.*'.padEnd(name.length));
}

export const java: LanguageFacts = {
  comments: { prefixNodes: ['annotation', 'marker_annotation'], directives: /^\/\/\s*noinspection/ },
  recovery: { ...BRACES, mask: maskModuleImports },
  signatures: { noValue: /^void$/, correct: signature, exported, isPrivate: hasPrivateModifier },
  standing,
  symbols,
};
