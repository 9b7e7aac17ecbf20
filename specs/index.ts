import type { Registry } from '../src/kit';
import { bash } from './bash/language';
import { shelldoc } from './bash/shelldoc';
import { doxygen, doxygenLine } from './c/doxygen';
import { kerneldoc } from './c/kerneldoc';
import { c, cpp } from './c/language';
import { base } from './common/base';
import { blockTags } from './common/block-spec';
import { lineComments } from './common/line-spec';
import { csharp } from './csharp/language';
import { xmldoc } from './csharp/xmldoc';
import { fenneldoc } from './fennel/fenneldoc';
import { fennel } from './fennel/language';
import { godoc } from './go/godoc';
import { go } from './go/language';
import { html } from './html/language';
import { javadoc } from './java/javadoc';
import { java } from './java/language';
import { jsdoc } from './javascript/jsdoc';
import { javascript } from './javascript/language';
import { lua } from './lua/language';
import { luacats } from './lua/luacats';
import { luadoc } from './lua/luadoc';
import { markups } from './markup/index';
import { php } from './php/language';
import { phpdoc } from './php/phpdoc';
import { docstring } from './python/docstring';
import { google } from './python/google';
import { python } from './python/language';
import { numpy } from './python/numpy';
import { sphinx } from './python/sphinx';
import { ruby } from './ruby/language';
import { yard } from './ruby/yard';
import { rust } from './rust/language';
import { rustdoc } from './rust/rustdoc';
import { tsx, typescript } from './typescript/language';
import { tsdoc } from './typescript/tsdoc';

export const registry: Registry = {
  base,
  markups,
  languages: [javascript, typescript, tsx, lua, python, go, rust, java, c, cpp, csharp, php, ruby, bash, fennel, html],
  families: { block_tags: blockTags, line_comments: lineComments, docstring },
  specs: {
    jsdoc,
    tsdoc,
    luadoc,
    luacats,
    google,
    numpy,
    sphinx,
    godoc,
    rustdoc,
    javadoc,
    doxygen,
    doxygen_line: doxygenLine,
    kerneldoc,
    xmldoc,
    phpdoc,
    yard,
    shelldoc,
    fenneldoc,
  },
};
