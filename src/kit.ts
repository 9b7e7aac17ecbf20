/** All that `specs/` may use of the engine. doc/kit.md describes it. */

// Describing a language
export type { Node } from 'web-tree-sitter';
export type {
  Entry,
  Exports,
  Language,
  Outline,
  Source,
  StandingFacts,
  Surroundings,
  SymbolFacts,
} from './entries/model';
export { declareLanguage, type LanguageFacts } from './spec/define-language';
export type { RecoveryFacts } from './syntax/notation';

// Reading a definition
export { splitOutside } from './compare/type-clash';
export { Capture, type Properties } from './entries/capture';
export type { Fact, Signature } from './entries/facts';
export { defaultFacts, typeText } from './entries/signature';
export { commentAt, triviaBefore, triviaFrom } from './syntax/trivia';
export { countBreaks, indentBefore, lineEnd, lineStart, skipSpace, skipSpaceBack, type Span } from './text/lines';

// Looking names up
export type {
  Ancestor,
  ApiFacts,
  Description,
  EntryPoint,
  FoundFiles,
  ModuleLocation,
  ProjectFiles,
  ProjectSymbol,
  Resolution,
  Steps,
} from './symbols/model';
export { UNKNOWN } from './symbols/meaning';
export { MODULE_VALUE } from './symbols/model';
export { descendantsOf, outwards } from './symbols/project-symbol';
export type { Link, LinkFacts, LinkForm, Links } from './spec/links';
export { stepsAt, stepsOf } from './symbols/record';
export { basename, dirname, join } from 'node:path';

// Reading a comment
export { breakUp, withEscaping } from './comment/escaping';
export { blockFrame, lineFrame, stringFrame } from './comment/frames';
export type { Block, Comment, Convention, Field, Frame, Layout, Look, Reading, Role, Row, Tag } from './comment/model';
export { type Habits, LIST_OF } from './comment/model';
export { fenced, indentOf, isBlank, lastFilled, partsOf, Passage, rowsOf } from './comment/rows';

// Writing a comment
export { placeholder, summary, wording } from './comment/placeholders';
export type { Context, Part, ProcessorTable, SlotInfo, SpecOptions } from './contract/processors';
export { lookOf, type Subject, subjectOf } from './render/context';
export type { BuiltInSpec, Registry, TypeNames } from './spec/spec';
export { build, gap, type Line, sliceLine, stop } from './text/marked';

// Reading a comment's markup, for a reference
export type { Declared, Extra, InlineRule, Markup, Markups, ModuleFacts, Names, Naming, Place } from './spec/markup';
export { backticksFor, dedent, dedentHanging } from './text/dedent';

// Converting a comment
export type { ContentPart, Converter, FoundComment, Item, ItemRole, Prose } from './comment/content';
export { type Setting, type TitledText, Unconvertible } from './comment/content';
export { isLicence } from './comment/find';

// Looking things up
export { indexBy } from './text/index-by';

// Building patterns
export { anyOf, escapeRegExp, sequence } from './text/patterns';
