import { anyOf, sequence } from '../../src/kit';
import { blank, type Conditional, withFirstBranches } from '../common/conditionals';
import { macrosOf } from './known-macros';
import { ARGUMENTS, maskMacros } from './macros';
import { maskSurplusMacros } from './surplus-macros';

/** Respells what the grammars cannot read, at its own length. */

/** `int f OF((int a));` once served compilers without prototypes. */
const OLD_PROTOTYPE = /\b(?<=\w[ \t]+)([A-Z_]+[ \t]*\()(\([^;{}]*\))\)(?=\s*;)/g;

/** The kernel's annotations, which stand among a type's words: `char __user *`, `} __packed;` */
const ANNOTATION = sequence(
  [/\b(?=__)/, macrosOf('annotation'), /(?=[ \t]+[\w*]|[ \t]*;)(?<![#=>.(][ \t]*\w+|define \w+)/],
  'g',
);
/** `av_const int f()`, `f() av_pure;`, or `attribute_deprecated` on a line of its own */
const ATTRIBUTE = anyOf(
  [
    sequence([/\b/, macrosOf('attribute'), /(?= \w+[ *]+\w)/]),
    sequence([/(?<=\) )/, macrosOf('attribute'), /(?=;)/]),
    sequence([/\b(?<=^[ \t]*)/, macrosOf('attribute'), /(?=[ \t]*\r?$)/]),
  ],
  'gm',
);
/** `pen_malloc` alone on a line, above a type that starts with a keyword. A type's name cannot stand there. */
const LONE_WORD = /^[a-z]+_\w+(?=[ \t]*\r?\n(?:const )?(?:struct|enum|union|unsigned|void|bool|char|int)\b)/gm;
/** The grammar takes `friend inline`, and not `inline friend`. */
const INLINE_FRIEND = /\binline(?= friend\b)/g;
/** `PRIVATE_UNLESS_TESTED:`, `Q_SIGNALS:`, `signals:`, and the second word of `public slots:` */
const ACCESS_LABEL = anyOf(
  [
    sequence([/^[ \t]*/, macrosOf('label'), /:(?=\s*$)/]),
    sequence([/(?<=(?:public|protected|private) )/, macrosOf('label-suffix'), /(?=:)/]),
  ],
  'gm',
);
/** The symbol in `using Base::operator*=;`, which the grammar lacks. */
const USED_OPERATOR = /(?<=::operator)[^\w;\n]{1,4}(?=;)/g;
/** The arguments in `RESULT_TYPE(Matrix, sum) add(…)`, where the name may also be on the next line. */
const TYPE_ARGUMENTS = new RegExp(String.raw`(?<=\b[A-Z_]+_TYPE)${ARGUMENTS}(?=[\s&*]+(?:\w+|operator\S+)\s*\()`, 'g');
/** `, Signal` and `Pen *pen,`. An enum's `RED,` has one word. */
const SOME_PARAMETERS = /^,|\w[ *&]+\w+,$/;
const MAX_PIECE_LINES = 6;
const DEFINE = /^[ \t]*#[ \t]*define\b(?:.*\\\r?\n)*.*/gm;
/** `return typename T::Size(1)` */
const TYPENAME_IN_EXPRESSION = /(?<=\breturn |\S = )typename\b/g;
/** The class in `void (Pen::*)()`, a pointer to a member that has no name */
const CLASS_OF_POINTER = /(?<=\( ?)\w+::(?=\* ?\))/g;
/** `Options options = {})` */
const EMPTY_DEFAULT = /(?<== )\{\}(?=\s*[,)])/g;

/** The grammar takes neither a named `rest...` nor a comment in the middle of a macro's text. */
function maskDefine(define: string): string {
  return define.replace(/\.\.\.(?<=^[^(]*\([\w\s,\\]*\w\.{3})|\/\*(?:(?!\*\/).)*\*\/(?=[ \t]*[^\s/])/g, blank);
}

/** Its branches are only pieces of a signature, such as the result's type, or each opens the same body. */
function cutsThroughCode(lines: readonly string[], { opens, firstEnds, closes }: Conditional): boolean {
  const branch = lines
    .slice(opens + 1, Math.min(firstEnds, opens + MAX_PIECE_LINES + 1))
    .join('\n')
    .trim();
  if (firstEnds - opens > MAX_PIECE_LINES || /[#;}=\\/]/.test(branch) || lines[opens]?.includes('\\')) return false;
  return firstEnds < closes ? /[\w*&>){]$/.test(branch) : branch === 'extern "C"' || SOME_PARAMETERS.test(branch);
}

export function mask(text: string): string {
  const respelled = text
    .replace(OLD_PROTOTYPE, (_, open: string, list: string) => `${blank(open)}${list} `)
    .replace(DEFINE, maskDefine)
    .replace(ANNOTATION, blank)
    .replace(ATTRIBUTE, blank)
    .replace(LONE_WORD, blank)
    .replace(INLINE_FRIEND, blank)
    .replace(CLASS_OF_POINTER, blank)
    .replace(TYPE_ARGUMENTS, blank)
    .replace(TYPENAME_IN_EXPRESSION, blank)
    .replace(ACCESS_LABEL, (label) => (label.endsWith(':') ? `${blank(label.slice(0, -1))};` : blank(label)))
    .replace(USED_OPERATOR, (symbol) => '_'.repeat(symbol.length))
    .replace(EMPTY_DEFAULT, '0 ');
  const lines = maskMacros(respelled);
  return maskSurplusMacros(withFirstBranches(lines, (conditional) => cutsThroughCode(lines, conditional)).join('\n'));
}
