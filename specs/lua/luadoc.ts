import {
  blockFrame,
  breakUp,
  build,
  type BuiltInSpec,
  type Convention,
  type Fact,
  lineFrame,
  placeholder,
  type Role,
  stop,
  subjectOf,
  type Surroundings,
  withEscaping,
  wording,
} from '../../src/kit';
import { byKind, on, template } from '../common/kinds';
import { description, tagProcessors } from '../common/processors';
import { escaping, quoteTags } from '../common/prose';
import { inlineTags } from '../common/tag-reader';
import { tagSyntax } from '../common/tag-syntax';
import { sibling, tagLine } from '../common/tag-writer';
import { ldocReader } from './ldoc-reader';
import { aliasesIn, findLdocConfig, type LdocConvention } from './ldoc-config';

export function luaPlaceholder(role: Role, fact: Fact): string {
  return role === 'param' && fact.name !== '...' ? wording('terseParam', fact.name) : placeholder(role, fact);
}

export const luadocConvention: Convention = {
  frames: [
    withEscaping(blockFrame(/^--\[=*\[--+/, /(?:--)?\]=*\](?:--)?$/, ''), (closer) => ({
      rules: [breakUp(closer.replaceAll('-', ''), ' ')],
      padding: { after: [']', '='], text: ' ' },
    })),
    // `--[[@param size integer]]`
    blockFrame(/^--\[=*\[(?=\s*@(?:t?param|t?return|type|class|generic)\b)/, /(?:--)?\]=*\](?:--)?$/, ''),
    lineFrame(/^--(?!\[=*\[)-*/, { starts: /^---|^--\s*@(?:t?param|t?return)\b/, ruler: /^-{5,}$/ }),
  ],
  margin: '-- ',
  // LDoc reads only a comment that starts with the summary's three dashes.
  habits: { looseMargin: true, needsSummary: true },
  terse: true,
  slots: { param: 'param', returns: 'returns' },
  standalone: /^(?![^]*@(?:t?param|t?return)\b)[^]*@(?:alias|section|meta|script|classmod|submodule)\b/,
  inlineTag: inlineTags(/(?<=\s)@t?(?:param|return)\s/g),
  escape: escaping(quoteTags),
  syntax: tagSyntax({ common: 'tparam treturn usage field', others: 'tfield' }),
  read: ldocReader(),
  write(role, fact, look) {
    const neighbour = sibling(role, look) ?? look.like;
    const typed =
      look.typed ?? (neighbour ? /^@t(?:param|return)/.test(neighbour.keyword) : look.options.include_types);
    const keyword = `@${typed ? 't' : ''}${role === 'param' ? 'param' : 'return'}`;
    return [
      tagLine(
        role,
        {
          keyword,
          type: typed ? 'any' : undefined,
          guess: 'any',
          name: fact.name,
          description: luaPlaceholder(role, fact),
        },
        look,
      ),
    ];
  },
};

/** LDoc with the aliases of the project's `config.ld`. A spec that extends this one may read in its own way. */
function withAliases(convention: Convention, around: Surroundings): Convention {
  const path = convention === luadocConvention ? findLdocConfig(around) : undefined;
  const extend = (config: string): LdocConvention => {
    const aliases = aliasesIn(config);
    const meanings = new Map([...aliases].map(([word, { meaning }]) => [word, meaning]));
    return { ...convention, aliases, read: ldocReader(meanings) };
  };
  return (path && around.digest(path, 'LDoc aliases', extend)) || convention;
}

export const luadoc: BuiltInSpec = {
  extends: 'line_comments',
  convention: luadocConvention,
  evidence: /^\s*--(?:[ \t]+@(?:param|return)\b|-?[ \t]*@(?:tparam|treturn|string|int|number|tab|func|bool)\b)/gm,
  adapt: withAliases,
  markers: ['config.ld'],
  include_types: false,
  templates: {
    ...byKind(template('description %rest% param returns %content%'), template('description %rest% %content%')),
    module: template('description module %rest%'),
  },
  slots: { ...byKind(on('param', 'returns'), {}), module: on('module') },
  processors: {
    ...tagProcessors(luadocConvention),
    description: description((_, ctx) =>
      build(subjectOf(ctx).habits?.summaryMargin() === '---' ? '---' : '--- ', stop(wording('terseSummary'))),
    ),
    module: { build: (ctx) => build('-- @module ', stop(subjectOf(ctx).signature.name)) },
  },
};
