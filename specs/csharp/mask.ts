import type { Entry } from '../../src/kit';
import { blank, type Conditional, withFirstBranches } from '../common/conditionals';

/** Respells what the grammar cannot read, at its own length. */

/** `params` before a type that is no array: `params ReadOnlySpan<T> items` */
const PARAMS = /(?=params)(?<=[(,\]]\s*)params(?=\s+[\w.]+\s*[<?\s])/g;
/** `= []`, `return []` */
const EMPTY_COLLECTION = /(?=\[)(?<=(?:[=(,:]|=>|\?\?| \?|\breturn)\s*)\[\]/g;
/** `Run(this, [a, b])`, whose brackets become a tuple's. A parameter's attribute has a type after it. */
const COLLECTION = /(?=\[)(?<=(?:[=(,:]|=>|\?\?| \?|\breturn)\s*)\[([^[\]]*[^[\],\s]\s*)\](?=\s*[),;])/g;
/** `*at++`, and the first `*` in `*((uint*) at)` and `*++at` */
const DEREFERENCE = /\*(?<=(?:[=(,;{}!&|^?:]|\breturn|\n)\s*\*)(?:\w+(?:\+\+|--)|(?=\(|\+\+|--))/g;
/** The first `*` in `if (isSet) *(int*)at = 0` */
const DEREFERENCED_CAST = /\*(?=\([\w.]+\*+\))/g;
/** `where T : allows ref struct` */
const ALLOWS_REF_STRUCT = /\ballows ref struct\b/g;
/** `ref partial struct` */
const REF_PARTIAL = /\bref(?= partial struct\b)/g;
/** `partial` or `async` as the name of a variable */
const MODIFIER_AS_NAME = /\b(?:partial|async)(?=\s*[.=,;:?&|)])/g;
/** The `in` of `AsRef(in this)` and of `(in Key key) => key` */
const IN_MODIFIER = /(?<=[(,] ?)in(?= this\b| [^()\n]+\) =>)/g;
/** The `?` in `pen?.Width = 1`, at the start of a statement */
const CONDITIONAL_ASSIGNMENT = /\b(?<=(?:^|[;{])[ \t]*)[\w.]+\?[.[][\w.?[\]]*(?= (?:[-+*/|&]|\?\?)?= )/gm;
/** `.. var rest` in a list pattern */
const SLICE_PATTERN = /(?<=[[,] ?)\.\.(?= ?var )/g;
/** `#:package Humanizer@2` */
const FILE_DIRECTIVE = /^#:/gm;
/** `extension<T>(List<T> list)`, and `extension(string)`, whose receiver has no name */
const EXTENSION_BLOCK = /(?<=^[ \t]*)extension( ?(?:<[^()\n]*>)? ?)(\(.*\))(?=\s*(?:\{|where\b))/gm;
/** What goes on with a statement begun above. */
const CONTINUATION = /^(?:else|case|default|catch|finally)\b/;

const codeOf = (line: string): string => line.replace(/^\s*#.*|("[^"]*")|\/\/.*/g, '$1').trim();

/** The code of the first line that has any, from an index on in a direction. */
function nearestCode(lines: readonly string[], from: number, step: 1 | -1): string {
  let index = from;
  while (index in lines && codeOf(lines[index] ?? '') === '') index += step;
  return codeOf(lines[index] ?? '');
}

/** The grammar takes a conditional only around whole declarations or statements. */
function cutsThroughCode(lines: readonly string[], { opens, firstEnds, closes }: Conditional): boolean {
  const branch = lines.slice(opens, firstEnds).map(codeOf).join('');
  return (
    branch.split('{').length !== branch.split('}').length ||
    [nearestCode(lines, opens, -1), branch].some((code) => /[^;{}]$/.test(code)) ||
    [branch, nearestCode(lines, closes, 1)].some((code) => CONTINUATION.test(code))
  );
}

/** An extension block reads as a class with a primary constructor, whose name is the keyword's last letter. */
function asClass(_: string, generics: string, receiver: string): string {
  return `class   n${generics}${/[\w>?\]] +\w+\)$/.test(receiver) ? receiver : blank(receiver)}`;
}

export function isExtensionBlock({ source, kind, start }: Entry): boolean {
  return kind === 'class' && source.text.startsWith('extension', start);
}

export function mask(text: string): string {
  const lines = text
    .replace(PARAMS, blank)
    .replace(EMPTY_COLLECTION, '00')
    .replace(COLLECTION, '($1)')
    .replace(DEREFERENCE, (pointer) => pointer.replace(/\W/g, ' '))
    .replace(DEREFERENCED_CAST, blank)
    .replace(ALLOWS_REF_STRUCT, (words) => 'struct'.padEnd(words.length))
    .replace(REF_PARTIAL, blank)
    .replace(MODIFIER_AS_NAME, (word) => word.toUpperCase())
    .replace(IN_MODIFIER, blank)
    .replace(CONDITIONAL_ASSIGNMENT, (target) => target.replaceAll('?', ' '))
    .replace(SLICE_PATTERN, blank)
    .replace(FILE_DIRECTIVE, '//')
    .replace(EXTENSION_BLOCK, asClass)
    .split('\n');
  return withFirstBranches(lines, (conditional) => cutsThroughCode(lines, conditional)).join('\n');
}
