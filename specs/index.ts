import type { BuiltInSpec, Markups, Registry } from '../src/kit';
import { bash } from './bash/index';
import { c, cpp } from './c/index';
import { base } from './common/base';
import { onFirstUse } from './common/on-first-use';
import { TOOL_DIRECTIVES } from './common/tool-directives';
import { csharp } from './csharp/index';
import { fennel } from './fennel/index';
import { go } from './go/index';
import { html } from './html/index';
import { java } from './java/index';
import { javascript } from './javascript/index';
import { julia } from './julia/index';
import { kotlin } from './kotlin/index';
import { lua } from './lua/index';
import { php } from './php/index';
import { python } from './python/index';
import { r } from './r/index';
import { ruby } from './ruby/index';
import { rust } from './rust/index';
import { scala } from './scala/index';
import { tsx, typescript } from './typescript/index';

/** A run needs few of the specs. The bundler resolves these calls, and a module runs at the first. */
declare const require: <Export = BuiltInSpec>(path: string) => Readonly<Record<string, Export>>;

let markups: Markups | undefined;
let links: Registry['links'] | undefined;

export const registry: Registry = {
  base,
  toolDirectives: TOOL_DIRECTIVES,
  get markups() {
    return (markups ??= require<Markups>('./markups').markups as Markups);
  },
  get links() {
    return (links ??= require<Registry['links']>('./links').links as Registry['links']);
  },
  get converters() {
    return require<Registry['converters']>('./converters').converters as Registry['converters'];
  },
  languages: [
    javascript,
    typescript,
    tsx,
    lua,
    python,
    go,
    rust,
    java,
    kotlin,
    scala,
    c,
    cpp,
    csharp,
    php,
    ruby,
    bash,
    fennel,
    julia,
    r,
    html,
  ],
  families: onFirstUse({
    block_tags: () => require('./common/block-spec').blockTags,
    line_comments: () => require('./common/line-spec').lineComments,
    docstring: () => require('./python/docstring').docstring,
  }),
  specs: onFirstUse({
    jsdoc: () => require('./javascript/jsdoc').jsdoc,
    tsdoc: () => require('./typescript/tsdoc').tsdoc,
    luadoc: () => require('./lua/luadoc').luadoc,
    luacats: () => require('./lua/luacats').luacats,
    google: () => require('./python/google').google,
    numpy: () => require('./python/numpy').numpy,
    sphinx: () => require('./python/sphinx').sphinx,
    godoc: () => require('./go/godoc').godoc,
    rustdoc: () => require('./rust/rustdoc').rustdoc,
    javadoc: () => require('./java/javadoc').javadoc,
    kdoc: () => require('./kotlin/kdoc').kdoc,
    scaladoc: () => require('./scala/scaladoc').scaladoc,
    doxygen: () => require('./c/doxygen').doxygen,
    doxygen_line: () => require('./c/doxygen').doxygenLine,
    kerneldoc: () => require('./c/kerneldoc').kerneldoc,
    xmldoc: () => require('./csharp/xmldoc').xmldoc,
    phpdoc: () => require('./php/phpdoc').phpdoc,
    yard: () => require('./ruby/yard').yard,
    shelldoc: () => require('./bash/shelldoc').shelldoc,
    fenneldoc: () => require('./fennel/fenneldoc').fenneldoc,
    julia: () => require('./julia/docstring').julia,
    roxygen: () => require('./r/roxygen').roxygen,
  }),
};
