/** A file in each convention. Each word of the form `w1` must reach every format. */
export const SAMPLES = {
  'shapes.ts': `/**
 * Shapes w1.
 * @module shapes
 */

/** A point w2. */
export interface Point {
  /** Across w3. */
  x: number;
}

/** @deprecated Pass a point w4. */
export function move(x: number): Point;
export function move(to: Point): Point;
/**
 * Moves w5, unlike {@link Point.x | the field w6} and {@link nowhere w7}.
 * @param to - The goal w8
 * @returns The place w9
 * @throws {RangeError} If far w10
 * @example <caption>Simple w11</caption>
 * move({ x: 1 }); // w12
 * @custom Unknown w13
 */
export function move(to: any): Point { return to; }

/**
 * The blank description
 * @param a - The a param
 * @returns The result
 */
export function blank(a: number) { return a; }

/** @internal */
export function secret() {}
function local() {}
`,
  'pkg/__init__.py': '',
  'pkg/net.py': `"""Networking w14."""

class Base:
    def send(self, data):
        """Sends w15 with :func:\`fetch\`.

        :param data: The bytes w16
        :type data: bytes
        :raises ValueError: If empty w17

        Usage::

            send(b"w18")
        """

class Child(Base):
    def send(self, data):
        pass

def fetch(url, *args):
    """Fetches w19 __init__.

    .. deprecated:: 2.0
       Use w20.

    Args:
        url (str): The address w21

    Example:
        >>> fetch("w22")
    """

def mean(values):
    """Averages w23.

    Parameters
    ----------
    values : list, optional
        The numbers w24

    Returns
    -------
    w25 : float
        The mean w26

    See Also
    --------
    fetch, Base
    """
`,
  'lua/kit/init.lua': `local M = {}

---@class kit.Options
--- The depth w27
---@field depth integer
---@field name? string the name w28

---@alias kit.Mode 'a'|'b'
---@alias kit.Size integer

--- Starts w29, see |kit.stop()|: >lua
---   kit.start() -- w30
--- <
---@param opts kit.Options the options w31
---@return boolean w32 whether it ran
function M.start(opts) end

function M.stop() end
function M._hidden() end

return M
`,
  'text.lua': `--- Strings w33.
-- @module util.text
local text = {}

--- Pads w34, as @{util.text.trim|trimming w35} does not.
-- @string s the text w36
-- @int[opt] width the width w37
-- @usage text.pad("w38")
function text.pad(s, width) end

--- Trims w39.
-- @param s the text
-- @function text.trim

return text
`,
  'com/acme/Box.java': `package com.acme;

/**
 * A box w40 of {@code List<T>}.
 * <ul><li>One w41<li>Two <b>w42</b></ul>
 * <pre>{@code
 * Box<T> w43;
 * }</pre>
 * <table><tr><th>w44<tr><td>w45<td>w46</table>
 */
public class Box {
  /** Fills w47, as {@link #fill(int)} does. */
  public void fill() {}
  /** @param size the size w48 */
  @Deprecated
  public void fill(int size) {}
}
`,
  'stack.rs': `//! Stacks w49.

/// A stack w50, see [\`Stack::push\`] and [the book][w51].
///
/// [w51]: https://example.com/book
/// [w52]: https://example.com/unused
pub struct Stack<T>(Vec<T>);

impl<T> Stack<T> {
    /// Pushes w53.
    ///
    /// # Panics
    ///
    /// * \`item\` - When full w54
    #[inline]
    pub fn push(&mut self, item: T) {}
}

impl<T> Drop for Stack<T> {
    fn drop(&mut self) {}
}
`,
  'ring.h': `/** \\file ring.h
 * \\brief Rings w55. */

/** A ring w56. */
typedef struct ring {
  int size; /**< The size w57 */
} ring;

/**
 * \\brief Grows w58 by
 * \\p n, unlike ring_free().
 * \\param[in,out] r The ring w59
 * \\retval 0 Done w60
 */
int ring_grow(ring *r, int n);
void ring_free(ring *r);
`,
  'Log.cs': `namespace Acme;
/// <summary>A log w61, see <see cref="Write"/>.</summary>
/// <remarks><para>Thread-safe w62.</para></remarks>
public class Log {
  /// <summary>Writes <paramref name="line"/> w63.</summary>
  /// <param name="line">The text w64</param>
  /// <exception cref="IOException">If closed w65</exception>
  public void Write(string line) {}
}
`,
  'store/store.go': `// Package store keeps w66.
package store

// Store holds w67, see [Store.Get].
type Store struct {
	Size int // The size w68
}
`,
  'store/get.go': `package store

// Get finds w69.
//
// Deprecated: Use w70.
func (s *Store) Get() {}
`,
  'cart.rb': `# A cart w71, see {#add}.
class Cart
  # Adds w72.
  # @example Twice w73
  #   add(1) # w74
  # @param [Integer] item the item w75
  def add(item); end
end
`,
  'Mail.php': `<?php
namespace Acme;
/** Mail w76. */
class Mail {
  /** @param string $to The address w77 */
  public function send($to) {}
}
`,
  'run.sh': `#!/bin/bash

# Runs w78 on *files*.
# Arguments:
#   $1 - The file w79
run() { cat "$1"; }
`,
  'fnl/seq.fnl': `;;;; Sequences w80.

(fn first [items]
  "The \\"first\\" w81."
  (. items 1))

{: first}
`,
};

export const WORDS = Array.from({ length: 81 }, (_, index) => `w${index + 1}`);

/** Texts that would be live if they were passed on as they are. */
export const LIVE = [
  '<script>alert(1)</script> <img src=x onerror=alert(1)>',
  '[a](javascript:alert(1)) <a href="javascript:alert(1)">b</a> <javascript:alert(1)> ![c](data:text/html,x)',
  '{@link javascript:alert(1) d} [e](https://example.com/"onclick="x)',
  '&lt;script&gt;alert(1)&lt;/script&gt; &#60;b&#62;',
  '{@code a`b}{@code <i>`} <code></code><code>`<i></code>',
  '- item\n  - inner\n\n  ```\n  <script>\n\n  alert(1)</script>\n  ```',
  '````\n```\n<script>alert(1)</script>\n````',
  '| a |\n| - |\n| `x\\|<i>` |',
  'a \\*mytag\\* b `c *spantag* d` |nowhere| vim: set ft=sh:',
  '```\n*codetag*\n<\n *other* vim:ft=sh\n```',
  'ends with >\n\nand ~',
  '"]] ]==] \\" .. os.exit(3) .. " \u001b[31m \0',
];
