import type { Registry } from '../src/spec/spec';
import { base } from './common/base';
import { blockTags } from './common/block-spec';
import { jsdoc } from './javascript/jsdoc';
import { javascript } from './javascript/language';
import { lua } from './lua/language';
import { luacats } from './lua/luacats';
import { luadoc } from './lua/luadoc';
import { docstring } from './python/docstring';
import { google } from './python/google';
import { python } from './python/language';
import { numpy } from './python/numpy';
import { sphinx } from './python/sphinx';
import { tsx, typescript } from './typescript/language';
import { tsdoc } from './typescript/tsdoc';

export const registry: Registry = {
  base,
  languages: [javascript, typescript, tsx, lua, python],
  specs: { jsdoc, tsdoc, luadoc, luacats, google, numpy, sphinx, block_tags: blockTags, docstring },
};
