/** What a rule is, and what it is given. Each file in `rules/` holds one rule: its text, its check and its fix. */
import type { Comment, Convention, Row } from '../comment/model';
import type { Difference, ListDifference } from '../compare/difference';
import type { Severity } from '../contract/rules';
import type { Fact, Signature } from '../entries/facts';
import type { Entry, Source, Surroundings } from '../entries/model';
import type { LinkFacts } from '../spec/links';
import type { Span } from '../text/lines';
import type { Fix } from './fix';

/** A fault that a rule has found. */
export interface Fault extends Span {
  /** A baseline knows a finding by the names in double quotes here, so those must stay as released. */
  readonly message: string;
  /** What to do about it, for a terminal: `did you mean "size"?` */
  readonly help?: string | undefined;
  /** Faults of one definition with the same `pair` are two sides of one. A terminal shows the one with `help`. */
  readonly pair?: string | undefined;
  readonly fix?: Fix | undefined;
  /** Under `--since` it counts on lines that have not changed, because a change elsewhere has caused it. */
  readonly isBeyondChange?: boolean;
  /** A syntax error that hides no doc comment. The command names the file, and counts no finding. */
  readonly hidesNoComment?: boolean;
}

interface Context {
  /** Under the preset `drift`, only what a comment says is judged, not what it leaves unsaid. */
  readonly untruthsOnly: boolean;
}

/** A definition that the change under `--since` has taken out of the project. */
export interface RemovedName {
  readonly name: string;
  /** The one definition that has come in its place. */
  readonly successor?: string | undefined;
}

export interface LinkContext {
  /** The language's facts about links. They load on first use. */
  readonly links: () => LinkFacts | undefined;
  /** The project, for one question about a definition or about the file. */
  readonly aroundFor: (entry: Entry | undefined) => Surroundings;
  readonly removedNames: readonly RemovedName[];
}

/** A definition, its doc comment, and how the two differ. */
export interface CommentContext extends Context, LinkContext {
  readonly entry: Entry;
  readonly comment: Comment;
  readonly difference: Difference;
  /** A person sees the fixes at once, as at the cursor. */
  readonly isWatched: boolean;
  /** How the two differed at the `--since` revision. Nothing without that flag, or if either is new. */
  readonly earlier: () => Difference | undefined;
  readonly earlierSignature: () => Signature | undefined;
  /** Whether the tags that the comment lacks, or one parameter's, come from an ancestor. This may read other files. */
  readonly inherits: (parameter?: Fact) => boolean;
  /** For a constructor: the parameters that the constructors of its class's ancestors document. */
  readonly parametersOfParents: () => ReadonlySet<string>;
  /** Whether the file's comments usually leave out the parameters of a name. For `''`: the names in their tags. */
  readonly isOmittedByHabit: (name: string) => boolean;
  /** Whether the lists in nearby files usually leave out such a parameter. This reads other files. */
  readonly isOmittedNearby: (parameter: Fact) => boolean;
  /** Whether a subclass overrides the method and takes parameters of these names. This reads other files. */
  readonly isOverriddenWith: (names: readonly string[]) => boolean;
  /** Whether the code around the definition has something of a name. */
  readonly isNameInUse: (name: string) => boolean;
}

export interface DefinitionContext extends Context {
  readonly entry: Entry;
  readonly hasComment: boolean;
}

/** A file, or one script in it. */
export interface FileContext extends Context, LinkContext {
  readonly isInComment: (offset: number) => boolean;
  readonly source: Source;
  readonly convention: Convention;
  readonly around: Surroundings;
  /** The syntax errors that lie outside all definitions. */
  readonly syntaxErrors: readonly Span[];
  /** Whether the comment that starts at an offset belongs to a definition that was read. */
  readonly isAttached: (offset: number) => boolean;
  /** The innermost definition that holds an offset. */
  readonly entryAround: (offset: number) => Entry | undefined;
  /** The comments that are compared with no signature: on an overload's implementation, or on a group. */
  readonly uncomparedComments: () => readonly { readonly entry: Entry; readonly rows: readonly Row[] }[];
  /** The definitions whose signatures do not parse. */
  readonly unparsedDefinitions: () => readonly Pick<DefinitionContext, 'entry' | 'hasComment'>[];
  /** The file is checked as it is stored, not while someone types in it. */
  readonly isAtRest: boolean;
  /** The whole file's text at the `--since` revision. Nothing without that flag, or if the file is new. */
  readonly earlierText: () => string | undefined;
}

export interface Rule {
  /** Under the preset `strict`, and under `drift`. */
  readonly severity: Severity;
  readonly drift: Severity | 'off';
  /** It only warns so that builds which passed before it came still pass. `init` makes it an error. */
  readonly isErrorAfterInit?: boolean;
  /** What it reports and why that matters, for the manual and for SARIF. */
  readonly finds: string;
  readonly why: string;
  /** Code in which the rule finds something, and its file extension where that is not `ts`. */
  readonly example: string;
  readonly exampleExtension?: string;

  // A rule has a check for each sort of thing that it looks at.
  readonly checkComment?: (context: CommentContext) => Fault[];
  /** A definition in scope that nothing documents. Its quick fix is to write the comment. */
  readonly checkUndocumented?: (context: DefinitionContext) => Fault[];
  /** A definition whose signature does not parse. No other check sees it. */
  readonly checkUnparsed?: (context: DefinitionContext) => Fault[];
  /** A fix from here can only `replace`. */
  readonly checkFile?: (context: FileContext) => Fault[];
}

/** Where a finding about a whole definition goes: on its name, or else on its first character. */
export function nameSpan({ properties, start, site }: Entry): Span {
  const name = properties.get('name');
  return name && name.end <= site.signatureEnd ? { start: name.start, end: name.end } : { start, end: start + 1 };
}

export function spanOf({ start, end }: Span): Span {
  return { start, end };
}

/** What messages call the items of a list: "parameter", "type parameter", or a convention's own word. */
export function nounFor({ role }: ListDifference, { comment, entry }: CommentContext): string {
  return role === 'param' ? (comment.convention.parameterNoun?.(entry) ?? 'parameter') : 'type parameter';
}

/** The end of a message about a value on which the two disagree. */
export function codeAndComment(inCode: string, inComment: string): string {
  return `${inCode} in the code, but ${inComment} in the comment`;
}

/** Whether `update` makes only the fixes that it is sure of: under `drift`, while nobody watches. */
export function fixesOnlyIfSure({ untruthsOnly, isWatched }: CommentContext): boolean {
  return untruthsOnly && !isWatched;
}
