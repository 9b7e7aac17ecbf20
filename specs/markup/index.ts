import { lineFrame, type Markup, type Markups } from '../../src/kit';
import { nested } from '../common/tag-reader';
import { exportedName } from '../fennel/exports';
import { bare } from './bare';
import { doxygen, kerneldoc } from './doxygen';
import { fenceIndented, fencing, outsideFences } from './fences';
import { HTML_BLOCKS, HTML_CODE, HTML_INLINE, unindent } from './html';
import { jsdoc } from './javascript';
import { LUA_MODULES, luacats, luadoc } from './lua';
import { BY_PATH, byFile, byNamespace, folderOf, requireName, within } from './modules';
import { docstring } from './python';
import { BACKSLASH, COMMON_TAGS, INHERIT_TAG, INLINE_TAGS, links, NO_EMPHASIS, QUOTED_NAME, wraps } from './rules';
import { rustdoc } from './rust';
import { xmldoc } from './xmldoc';

/** Markdown, with the tags that most conventions have. */
const fallback: Markup = {
  blocks: outsideFences(...HTML_CODE, ...HTML_BLOCKS),
  inline: [...INLINE_TAGS, ...HTML_INLINE, NO_EMPHASIS],
  tags: COMMON_TAGS,
  inherit: INHERIT_TAG,
  modules: BY_PATH,
};

// {@snippet : … }
const SNIPPET = new RegExp(String.raw`\{@snippet\s*:(?<code>(?:[^{}]|${nested('{', '}')})*)\}`, 'g');

const javadoc: Markup = {
  ...fallback,
  blocks: outsideFences(...HTML_CODE, fencing(SNIPPET), unindent, ...HTML_BLOCKS),
  inline: [...fallback.inline, BACKSLASH],
  deprecatingAttribute: /^@Deprecated\b/m,
  signature: (code) => code.replace(/^@(?:SuppressWarnings\([^()]*\)|Override\b)\s*/gm, ''),
  modules: byNamespace(/^package\s+([\w.]+)/m),
};

const phpdoc: Markup = {
  ...fallback,
  modules: { ...byNamespace(/^(?:<\?php\s+)?namespace\s+([\w\\]+)/m, '\\'), separator: '::' },
};

const plainText: Markup = {
  blocks: outsideFences(fenceIndented),
  // In plain text these marks are themselves.
  inline: [wraps('text', /[\\*_]/y)],
  tags: COMMON_TAGS,
  modules: byFile('.'),
};

// func (r *Reader[T]) Read
const RECEIVER = /^func\s*\(\s*(?:\w+\s+)?\*?(\w+)/;

const godoc: Markup = {
  ...plainText,
  deprecation: /^Deprecated: (.*(?:\n.+)*)/m,
  modules: {
    separator: '.',
    // The comment on the package clause is the header.
    headerFrames: [],
    names(place) {
      const names = within(folderOf(place), folderOf(place));
      return {
        ...names,
        of(written, entry) {
          const receiver = RECEIVER.exec(entry.source.slice(entry))?.[1];
          return names.of(receiver === undefined ? written : `${receiver}.${written}`, entry);
        },
      };
    },
  },
};

// "@param" under "@overload"
const INNER_TAG = /^[ \t]*@(\w+)/gm;

const yard: Markup = {
  blocks: outsideFences(fenceIndented, (prose) => prose.replace(/^=+ /gm, '## ').replace(INNER_TAG, '- **$1**')),
  inline: [
    // {Name#member the text}
    links(/(?<![\w#])\{(?<target>https?:[^\s{}]+|[A-Z#.][\w:#.]*[?!=]?)(?:\s+(?<label>[^{}]+))?\}/y),
    // +name+
    wraps('code', /(?<![\w+])\+([^\s+]+)\+(?!\w)/y),
    ...HTML_INLINE,
    NO_EMPHASIS,
  ],
  tags: { ...COMMON_TAGS, example: 'titled', option: 'note' },
  modules: { ...byFile('::'), methodSeparator: '#', headerFrames: [] },
};

const fenneldoc: Markup = {
  ...fallback,
  inline: [QUOTED_NAME, NO_EMPHASIS],
  signature: (code) => code + ')'.repeat(Math.max(code.split('(').length - code.split(')').length, 0)),
  prepare: (text, opener) => (opener.endsWith('"') ? text.replace(/\\([\\"])/g, '$1') : text),
  modules: {
    family: LUA_MODULES.family,
    separator: '.',
    headerFrames: [lineFrame(/^;;;+/)],
    names(place) {
      const names = within(requireName(place), requireName(place));
      return { ...names, of: (written, entry) => names.of(exportedName(entry) ?? written, entry) };
    },
  },
};

export const markups: Markups = {
  bySpec: {
    jsdoc,
    luadoc,
    luacats,
    docstring,
    godoc,
    rustdoc,
    javadoc,
    doxygen,
    xmldoc,
    kerneldoc,
    phpdoc,
    yard,
    shelldoc: plainText,
    fenneldoc,
  },
  fallback,
  bare,
};
