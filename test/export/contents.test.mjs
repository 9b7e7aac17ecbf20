import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cli } from '../support/cli.mjs';
import { folderWith, read } from '../support/files.mjs';
import { exported } from './support.mjs';

const { pages } = exported({
  'tide.py': `"""Tides, see [tide.turn][].

!!! warning "Wet"
    Mind your feet.
"""
import enum

#: Hours between
#: two floods.
PERIOD = 12
DEPTH: int = 3  #: In fathoms.
log = make_log()
Pair = tuple[int, int]
"""Two heights."""

class Phase(enum.Enum):
    """A phase.

    Attributes:
        label (str): What it is called.
    """
    EBB = 1
    FLOOD = 2
    """Rising."""

class Gauge:
    def __init__(this):
        this._raw = 0
        this.spare = 0
        if True:
            this.level = 0
            """The last reading."""

def turn():
    """Turns.

    Returns: the new phase
    """
`,
  'sail/sail.go': `package sail

// Sail is cloth.
type Sail struct {
	// The corners.
	Head, Tack int
	Area float64
	seams int
	io.Closer
}

// Reef makes it smaller.
func (ü *Sail) Reef() {}
`,
  'sail/sail_test.go': `package sail_test

// TestReef tests.
func TestReef(t *testing.T) {}

func ExampleSail_Reef_storm() {
	s.Reef()
	// Output: small
}
`,
  'rope.ts': `/** The knots. */
export * as knots from './knots';
/** The two ends. */
export const { head, /** The loose one. */ b: tail } = ends();
/**
 * A rope.
 * @example \`new Rope(3)\`
 */
export class Rope {
  constructor(/** In metres. */ readonly length: number, private wear = 0) {
    /** Whether it is wet. */
    this.wet = false;
  }
}
`,
  'splice.js': `/**
 * By length.
 * @overload
 * @param {number} length How long.
 * @returns {Rope}
 *
 * @overload
 * @param {string} name Which.
 */
export function splice(a) {}
`,
  'lua/net.lua': `local M = {}
--- "return Other" in a comment, and "local Ghost", decide nothing.
---@return boolean, string # Why not
function M.cast() end
---@return number weight The catch, see [casting](lua://net.cast).
---@return integer _ How many
---@vararg any The baits
function M:haul(...) end
---@enum Mesh
local Mesh = {
  ---Small holes
  fine = 1,
  coarse = 2,
}
return setmetatable({}, { __index = M })
`,
  'lua/keel.lua': `local M = {}
---@class Keel
---@field depth number: In feet

--- Lowers it.
---@param by number: How far
---@param marks table<string, number>: Where
---@param done fun(ok: boolean): string What follows
---@return boolean: Whether it moved
function M.lower(by, marks, done) end
return M
`,
  'lua/stub.lua': `local M = {}
--- The start of a new file.
M.header = [[
-- @module example
]]
return M
`,
  'lua/oar.lua': `--- Oars.
-- @module oar

--- The defaults.
-- @field width the blade's width
local defaults = { width = 1 }

--- A private count.
local count = 0
return {}
`,
  'lib.rs': '/*!\nHulls.\n\n* oak\n* pine\n\n**Note:** they leak.\n*/\n',
});

const EXPECTED = {
  'tide.md': [
    '[`tide.turn`](#function-turn)',
    '> **Warning:** Wet\n>\n> Mind your feet.',
    'PERIOD = 12\n```\n\nHours between two floods.',
    'DEPTH: int = 3\n```\n\nIn fathoms.',
    'Two heights.',
    '- `label` (`str`): What it is called.',
    '### `Phase.EBB`',
    'FLOOD = 2\n```\n\nRising.',
    '### `Gauge.level`',
    '**Returns:** the new phase',
  ],
  'sail.md': [
    '[`Tack`](#member-sail-tack): The corners.',
    '### `Sail.Area`',
    '### `Sail.Closer`',
    '### `Sail.Reef`',
    '**Example: storm**\n\n```go\ns.Reef()\n// Output: small\n```',
  ],
  'rope.md': [
    '[`knots`](#namespace-knots): The knots.',
    '[`head`](#variable-head): The two ends.',
    '[`tail`](#variable-tail): The loose one.',
    '```typescript\nnew Rope(3)\n```',
    '[`length`](#member-rope-length): In metres.',
    '[`wet`](#member-rope-wet): Whether it is wet.',
  ],
  'splice.md': ['splice(length: number): Rope\n```\n\nBy length.', 'splice(name: string)\n```'],
  'net.md': [
    '- `boolean`\n- `string`: Why not',
    '- `weight` (`number`): The catch, see [casting](#function-cast).\n- `integer`: How many',
    '- `...` (`any`): The baits',
    '## `cast`',
    '### `Mesh.coarse`',
  ],
  'keel.md': [
    '(`number`): In feet',
    '- `by` (`number`): How far',
    '- `marks` (`table<string, number>`): Where',
    '- `done` (`fun(ok: boolean): string`): What follows',
    '**Returns:** `boolean`: Whether it moved',
  ],
  'stub.md': ['# stub\n'],
  'oar.md': ['## `defaults`', "- `width`: the blade's width"],
  'lib.md': ['- oak\n- pine\n\n**Note:** they leak.'],
};

for (const [name, parts] of Object.entries(EXPECTED))
  test(`${name} holds all that its source documents`, () => {
    assert.deepEqual(
      parts.filter((part) => !pages[name].includes(part)),
      [],
      pages[name],
    );
  });

test('what is private, a test or seldom meant for users is left out', () => {
  assert.doesNotMatch(Object.values(pages).join(''), /`log`|_raw|spare|seams|TestReef|Rope\.wear|private count/);
});

test('the outermost Go package has its own name, whatever its folder is called', () => {
  const made = exported({ 'a.go': 'package keel\n\n// Depth is deep.\nconst Depth = 1\n' });
  assert.deepEqual(Object.keys(made.pages).sort(), ['index.md', 'keel.md']);
});

test('a docset lists the arguments that fennel-ls counts, and warns of a module that hides a standard one', () => {
  const folder = folderWith({
    'string.lua': 'local M = {}\n--- Pads.\nfunction M:pad(width) end\nreturn M\n',
    'seq.fnl': '(fn join [first & rest] "Joins." first)\n{: join}\n',
  });
  const { status, stderr } = cli(folder, 'export . --format docset --title lib --out out');
  assert.equal(status, 0);
  assert.match(stderr, /warning: .*"string" hides/);
  assert.match(read(folder, 'out/lib.lua'), /\{ "first", "&", "rest" \}[^]*\{ "self", "width" \}/);
});

test("the colon that stands for a NumPy result's missing type is not shown", () => {
  const { pages } = exported({
    'ebb.py': 'def ebb():\n    """Falls.\n\n    Returns\n    -------\n    :\n        The new level.\n    """\n',
  });
  assert.match(pages['ebb.md'], /\*\*Returns:\*\* The new level\./);
});
