import { anyOf, sequence } from '../../src/kit';
import { blank, type Conditional, withFirstBranches } from '../common/conditionals';
import { ARGUMENTS, maskMacros } from './macros';

/** Respells what the grammars cannot read, at its own length. */

/** `int f OF((int a));` once served compilers without prototypes. */
const OLD_PROTOTYPE = /\b(?<=\w[ \t]+)([A-Z_]+[ \t]*\()(\([^;{}]*\))\)(?=\s*;)/g;

/** The kernel's annotations, which stand among a type's words: `char __user *`, `} __packed;` */
const ANNOTATION = sequence(
  [
    /\b__/,
    anyOf([/user|rcu|iomem|percpu|force|private|bitwise|volatile__/, /(?:maybe_|always_)unused|packed|aligned\(\w+\)/]),
    /(?=[ \t]+[\w*]|[ \t]*;)(?<![#=>.(][ \t]*\w+|define \w+)/,
  ],
  'g',
);
/** `av_always_inline`, `av_const`, `av_printf_format(1, 2)` */
const LOWER_CASE =
  /\b[a-z]+_(?:always_inline|noinline|const|pure|cold|noreturn|warn_unused_result|printf_format\(.*\))/;
/** Attributes that their names and places give away: `av_const int f()`, `f() av_pure;`, `f(int a G_UNUSED)` */
const NAMED_ATTRIBUTE = anyOf(
  [
    sequence([LOWER_CASE, /(?= \w+[ *]+\w)/]),
    sequence([/(?<=\) )/, LOWER_CASE, /(?=;)/]),
    /\b(?<=^[ \t]*)attribute_deprecated\b/,
    /(?<=\w[ *]+\w+ )[A-Z_]*UNUSED(?=\s*[,)])/,
  ],
  'gm',
);
/** `PRIVATE_UNLESS_TESTED:`, `Q_SIGNALS:`, `signals:`, and the second word of `public slots:` */
const ACCESS_LABEL = anyOf(
  [
    /^[ \t]*(?:\w*(?:PRIVATE|PROTECTED|PUBLIC)\w*|Q_SIGNALS|signals):(?=\s*$)/,
    /(?<=(?:public|protected|private) )(?:slots|Q_SLOTS)(?=:)/,
  ],
  'gm',
);
/** The symbol in `using Base::operator*=;`, which the grammar lacks. */
const USED_OPERATOR = /(?<=::operator)[^\w;\n]{1,4}(?=;)/g;
/** The arguments in `RESULT_TYPE(Matrix, sum) add(…)`, where the name may also be on the next line. */
const TYPE_ARGUMENTS = new RegExp(String.raw`(?<=\b[A-Z_]+_TYPE)${ARGUMENTS}(?=[\s&*]+(?:\w+|operator\S+)\s*\()`, 'g');
const MAX_PIECE_LINES = 6;
const DEFINE = /^[ \t]*#[ \t]*define\b(?:.*\\\r?\n)*.*/gm;
/** `return typename T::Size(1)` */
const TYPENAME_IN_EXPRESSION = /(?<=\breturn |\S = )typename\b/g;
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
  return firstEnds < closes ? /[\w*&>){]$/.test(branch) : branch === 'extern "C"';
}

export function mask(text: string): string {
  const respelled = text
    .replace(OLD_PROTOTYPE, (_, open: string, list: string) => `${blank(open)}${list} `)
    .replace(DEFINE, maskDefine)
    .replace(ANNOTATION, blank)
    .replace(NAMED_ATTRIBUTE, blank)
    .replace(TYPE_ARGUMENTS, blank)
    .replace(TYPENAME_IN_EXPRESSION, blank)
    .replace(ACCESS_LABEL, (label) => (label.endsWith(':') ? `${blank(label.slice(0, -1))};` : blank(label)))
    .replace(USED_OPERATOR, (symbol) => '_'.repeat(symbol.length))
    .replace(EMPTY_DEFAULT, '0 ');
  const lines = maskMacros(respelled);
  return withFirstBranches(lines, (conditional) => cutsThroughCode(lines, conditional)).join('\n');
}
