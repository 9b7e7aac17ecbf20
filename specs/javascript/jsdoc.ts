import {
  blockFrame,
  build,
  type BuiltInSpec,
  type Context,
  type Convention,
  type Fact,
  type Line,
  type Look,
  lookOf,
  placeholder,
  type ProcessorTable,
  type Role,
  stop,
  subjectOf,
  typeText,
} from '../../src/kit';
import { escapeBlock } from '../common/block-spec';
import { byKind, on, template } from '../common/kinds';
import { having, tagProcessors, tags } from '../common/processors';
import { escaping, inBackticks, partDelimiters } from '../common/prose';
import { inlineTags } from '../common/tag-reader';
import { tagSyntax } from '../common/tag-syntax';
import { type Cells, isTyped, separatorFor, sibling, tagLine } from '../common/tag-writer';
import { isDocumentedForLaterOverload } from '../typescript/overloads';
import { hasExport } from './exports';
import { anyTypeFor, isBinding, precedesRequired, withholdsType } from './inference';
import { readJsdoc } from './jsdoc-reader';
import { keepsPlaceWhenNamed, keepsPlaceWithOwner, placing } from './placement';
import { isAsync } from './signature';

/** JSDoc readers count brackets without regard to quotes. */
function isBalanced(text: string, open: string, close: string): boolean {
  let depth = 0;
  for (const char of text) if ((depth += Number(char === open) - Number(char === close)) < 0) return false;
  return depth === 0;
}

/** `T[]`, `ReadonlyArray<T>` */
const ARRAY_TYPE = /^(?:readonly )?(.*)\[\]$|^(?:Readonly)?Array<(.*)>$/;

/** The type that the code shows. For a rest parameter it is that of each argument. */
function knownType({ type, inferredType, rest }: Fact): string | undefined {
  if (type === undefined || !isBalanced(type, '{', '}')) return inferredType;
  return rest ? ARRAY_TYPE.exec(type)?.slice(1).find(Boolean) : type;
}

/** A type as it stands between the braces. */
function jsdocType(fact: Fact, guess = 'any'): string {
  return escapeBlock(`${fact.rest ? '...' : ''}${knownType(fact) ?? guess}`);
}

export function typeCells(role: Role, fact: Fact, look: Look): Pick<Cells, 'type' | 'guess'> {
  if (role === 'generic' || !isTyped(look) || withholdsType(role, fact, look)) return {};
  if (knownType(fact) !== undefined) return { type: `{${jsdocType(fact)}}` };
  const { entry } = look;
  const any = anyTypeFor(look);
  const isPromise = role === 'returns' && entry && isAsync(entry) && !entry.has('generator');
  return { type: `{${jsdocType(fact, isPromise ? `Promise<${any}>` : any)}}`, guess: any };
}

function jsdocName(fact: Fact, look: Look): string {
  const { name, optional } = fact;
  if (!optional || (isBinding(look) && precedesRequired(fact, look))) return name;
  const value = look.options.include_defaults === false ? undefined : fact.value;
  const withoutStrings = value?.replace(/(["'`])(?:\\.|.)*?\1/g, '') ?? '';
  const fits = value !== undefined && isBalanced(value, '[', ']') && !/\/[/*]|\*\/|=/.test(withoutStrings);
  return fits ? `[${name}=${escapeBlock(value)}]` : `[${name}]`;
}

export function keywordFor(role: Role, look: Look, generic: string): string {
  return (
    sibling(role, look)?.keyword ??
    { generic, param: '@param', returns: '@returns', yields: '@yields', throws: '@throws' }[role]
  );
}

/** `tsc` rejects a member of a parameter that is not typed as an object. */
function listedMembers({ members = [] }: Fact, type: string | undefined, look: Look): readonly Fact[] {
  const isRejected = type === undefined && isBinding(look) && look.configured.include_types !== false;
  return isRejected || look.options.expand_destructured === false ? [] : members;
}

function write(role: Role, fact: Fact, look: Look): Line[] {
  const isNamed = role === 'param' || role === 'generic';
  const { type, guess } =
    role === 'throws' ? { type: `{${escapeBlock(fact.name)}}`, guess: undefined } : typeCells(role, fact, look);
  const cells: Cells = {
    keyword: keywordFor(role, look, '@template'),
    type,
    guess,
    name: isNamed ? jsdocName(fact, look) : undefined,
    separator: separatorFor(role, look, isNamed ? '-' : ''),
    description: placeholder(role, fact),
  };
  const members = listedMembers(fact, cells.type, look);
  const line = tagLine(role, cells, look);
  if (members.length === 0) return [line];
  return [line, ...members.flatMap((member) => write(role, { ...member, name: `${fact.name}.${member.name}` }, look))];
}

export const jsdocConvention: Convention = {
  frames: [blockFrame(/^\/\*\*(?![*/])/)],
  margin: ' * ',
  slots: { generic: 'template', param: 'param', returns: 'returns', yields: 'yields', throws: 'throws' },
  standalone: /@(?:callback|import|event)\s|^(?![^]*@(?:param|returns?)\b)[^]*@typedef\b|^\W*@jsx/,
  inlineTag: inlineTags(/(?<=\s)@(?:param|arg|argument|returns?|template|typeParam|throws)\s/g),
  listsMembers: true,
  // `tsc` starts a tag at any `@word` after a space.
  unadoptable: /(?:^|\s)@\w/,
  escape: escaping(escapeBlock, (code) => inBackticks(partDelimiters(code))),
  habits: {
    noValue: /^(?:void|undefined)$/,
    optionalSlots: {
      function: { pattern: /@function\b/, appliesTo: ({ kind }) => kind === 'function', rare: true },
      class: { pattern: /@class\b/, appliesTo: ({ kind }) => kind === 'class', rare: true },
      memberof: { pattern: /@memberof\b/, appliesTo: (entry) => entry.has('class'), rare: true },
      export: { pattern: /@export\b/, appliesTo: hasExport, rare: true },
    },
  },
  spellType: (fact, written) =>
    written.startsWith('...') || !fact.rest ? jsdocType(fact) : escapeBlock(fact.type ?? written),
  syntax: tagSyntax(
    {
      common: `returns throws yields template typeParam example default defaultValue private public protected property
        description remarks internal typedef callback override readonly constructor`,
      others: 'yield typeparam defaultvalue remark inheritdoc readOnly constructs overrides examples authors',
      inline: 'link linkcode linkplain inheritDoc',
    },
    { hasCodeSpans: true, examples: /^@example/ },
  ),
  read: readJsdoc,
  mayLack: isDocumentedForLaterOverload,
  write,
};

/** `@tag value`, where the value is a capture. */
function tagWith(tag: string, property: string): ProcessorTable {
  return {
    build: (ctx) => ` * @${tag} ${escapeBlock(typeText(subjectOf(ctx).entry?.properties.get(property)) ?? '')}`,
  };
}

/** `@tag name`. A definition without a name of its own, or with a computed one, gets the tag alone. */
function tagWithName(tag: string): ProcessorTable {
  return {
    build(ctx) {
      const { name } = subjectOf(ctx).signature;
      return ` * @${tag}${/^[\p{ID_Continue}$#]+$/u.test(name) && having('name')(ctx) ? ` ${name}` : ''}`;
    },
  };
}

/**
 * Where results have types, linters reject one that has none. A getter's type cannot be guessed without changing what
 * `tsc` infers, and a getter needs no tag, so it gets none.
 */
function isUntypedGetter(ctx: Context): boolean {
  const subject = subjectOf(ctx);
  const [look, [fact]] = [lookOf(subject, 'returns'), subject.signature.returns];
  if (!fact || !sibling('returns', look)?.type || !withholdsType('returns', fact, look)) return false;
  return !!subject.entry?.node.children.some(({ type }) => type === 'get');
}

const returns = tags('returns');
const namesFunction = placing('function', keepsPlaceWhenNamed);
const namesOwner = placing('memberof', keepsPlaceWithOwner);

const CALLABLE_SLOTS = ['generator', 'yields', 'template', 'param', 'returns', 'throws'];
const plain = template('doc-start description %rest% doc-end %content%');
const member = template('doc-start description memberof %rest% doc-end %content%');

export const jsdoc: BuiltInSpec = {
  extends: 'block_tags',
  convention: jsdocConvention,
  include_types: true,
  empty_line_after_description: false,
  expand_destructured: true,
  include_defaults: true,
  any_type: 'any',
  templates: {
    ...byKind(plain, plain),
    function: template(
      'doc-start description function generator yields %rest% param returns throws example doc-end %content%',
    ),
    method: template(
      'doc-start description memberof generator yields %rest% param returns throws example doc-end %content%',
    ),
    class: template('doc-start description class extends %rest% example doc-end %content%'),
    member,
    property_signature: member,
    module: template('doc-start description module %rest% doc-end'),
  },
  slots: {
    ...byKind({}, on('export', 'template'), on('export')),
    function: on('function', 'export', ...CALLABLE_SLOTS),
    method: on('memberof', ...CALLABLE_SLOTS),
    class: on('class', 'extends', 'export', 'template'),
    variable: on('export', 'type'),
    member: on('memberof', 'type'),
    property_signature: on('memberof', 'type'),
    module: on('module'),
  },
  processors: {
    ...tagProcessors(jsdocConvention),
    returns: { ...returns, when: (ctx) => returns.when?.(ctx) && !isUntypedGetter(ctx) },
    function: { ...tagWithName('function'), when: (ctx) => !having('generator')(ctx) && namesFunction(ctx) },
    class: { ...tagWithName('class'), when: placing('class', keepsPlaceWhenNamed) },
    extends: {
      ...tagWith('extends', 'extends'),
      when: (ctx) => /^[\p{ID_Continue}$.]+$/u.test(subjectOf(ctx).entry?.properties.text('extends') ?? ''),
    },
    memberof: { ...tagWith('memberof', 'class'), when: (ctx) => having('class')(ctx) && namesOwner(ctx) },
    generator: { when: having('generator') },
    export: { when: (ctx) => hasExport(subjectOf(ctx).entry) },
    type: {
      when: (ctx) => having('type')(ctx) && ctx.config.include_types,
      build: (ctx) =>
        ` * @type {${jsdocType({ name: '', type: typeText(subjectOf(ctx).entry?.properties.get('type')) })}}`,
    },
    module: { build: (ctx) => build(' * @module ', stop(escapeBlock(subjectOf(ctx).signature.name))) },
  },
};
