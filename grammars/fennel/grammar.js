// The syntax of Fennel's reader. Forms such as `fn` are lists like any other; queries/fennel/docs.scm tells them apart.
// After a change, run `node scripts/build-grammar.mjs`.
/* global grammar, choice, field, optional, prec, repeat, seq, token */

const SYMBOL_START = /[^\x00-\x20()\x5b\x5d{}"'`,;#:]/;
const SYMBOL_PART = /[^\x00-\x20()\x5b\x5d{}"'`,;]/;

// 1_000, -.5e3 and 0x1F.8p2
const DECIMAL = /[-+]?(\d[\d_]*(\.[\d_]*)?|\.\d[\d_]*)([eE][-+]?[\d_]+)?/;
const HEXADECIMAL = /[-+]?0[xX][\da-fA-F_]*(\.[\da-fA-F_]*)?([pP][-+]?[\d_]+)?/;

/** A list's first forms have fields, so that a pattern can count them whatever comments lie between. */
const PLACES = ['first', 'second', 'third', 'fourth', 'fifth'];

function formsFrom(form, [place, ...later]) {
  return place ? optional(seq(field(place, form), formsFrom(form, later))) : repeat(form);
}

module.exports = grammar({
  name: 'fennel',

  extras: ($) => [/[ \t-\r]/, $.comment],

  rules: {
    program: ($) => seq(optional($.shebang), repeat($._form)),

    shebang: () => token(prec(1, /#![^\r\n]*/)),
    // Only a line feed ends it.
    comment: () => /;([^\r\n]|\r+[^\r\n])*/,

    _form: ($) => choice($.list, $.sequence, $.table, $.quote, $.unquote, $.hashfn, $.string, $.number, $.symbol),

    list: ($) => seq('(', formsFrom($._form, PLACES), ')'),
    sequence: ($) => seq('[', repeat($._form), ']'),
    table: ($) => seq('{', repeat($.pair), '}'),
    pair: ($) => seq(field('key', $._form), field('value', $._form)),

    quote: ($) => seq(choice("'", '`'), $._form),
    unquote: ($) => seq(',', $._form),
    // Before a closing bracket, `#` stands alone.
    hashfn: ($) => prec.right(seq('#', optional($._form))),

    string: () => token(choice(/"([^"\\]|\\(.|\r|\n))*"/, seq(':', SYMBOL_PART, repeat(SYMBOL_PART)))),
    // Of two tokens of one length the earlier wins, so this comes before `symbol`.
    number: () => token(choice(DECIMAL, HEXADECIMAL)),
    // Before white space, `#` is the old name of `length`.
    symbol: () => token(choice(seq(SYMBOL_START, repeat(SYMBOL_PART)), ':', /#[ \t-\r]/)),
  },
});
