-- Where a walk's stops are while the text changes.
local bytes = require("tree-docs.bytes")
local M = {}

local namespace = vim.api.nvim_create_namespace("tree-docs.fields")

---@class tree-docs.Marks
---@field count integer the number of stops, whose extmarks have the ids from 1 to this
---@field focused integer the stop that takes in text typed at its ends
---@field private bufnr integer
---@field private stops tree-docs.Stop[]
---@field private growth tree-docs.Edit[]? the extmarks of these follow those of the stops
local Marks = {}
Marks.__index = Marks

--- Text inserted at an end of a mark goes after a mark on the "left", before one on the "right", or into it.
---@param id integer
---@param range integer[]
---@param side "left"|"right"|"around"
function Marks:place(id, range, side)
  vim.api.nvim_buf_set_extmark(self.bufnr, namespace, range[1], range[2], {
    id = id,
    end_row = range[3],
    end_col = range[4],
    hl_group = id <= self.count and "TreeDocsField" or nil,
    right_gravity = side == "right",
    end_right_gravity = side ~= "left",
    strict = false,
  })
end

---@param id integer? the focused stop if absent
---@return integer row, integer column, integer end_row, integer end_column
function Marks:range(id)
  local mark = vim.api.nvim_buf_get_extmark_by_id(self.bufnr, namespace, id or self.focused, { details = true })
  return mark[1], mark[2], mark[3].end_row, mark[3].end_col
end

--- Lets one stop grow, and has the others make way for it. An index beyond either end leaves none that grows.
---@param index integer
function Marks:focus(index)
  self.focused = index
  for id = 1, self.count do
    local side = id < index and "left" or "right"
    self:place(id, { self:range(id) }, id == index and "around" or side)
  end
end

---@param id integer
---@return boolean
function Marks:holds_cursor(id)
  local line, at = unpack(vim.api.nvim_win_get_cursor(0))
  local row, column, end_row, end_column = self:range(id)
  local is_before = line - 1 < row or (line - 1 == row and at < column)
  local is_after = line - 1 > end_row or (line - 1 == end_row and at > end_column)
  return not is_before and not is_after
end

---@return integer? index the stop that holds the cursor
function Marks:at_cursor()
  if self:holds_cursor(self.focused) then
    return self.focused
  end
  for id = 1, self.count do
    if self:holds_cursor(id) then
      return id
    end
  end
end

---@return string margin what starts a further line of the focused stop
function Marks:margin()
  return bytes.unescape(self.stops[self.focused].margin)
end

--- Gives a one-line comment the delimiters of a longer one, which become part of no stop.
function Marks:grow()
  local growth, focused = self.growth or {}, self.focused
  self.growth = nil
  for index, edit in ipairs(growth) do
    self:focus(index == 1 and 0 or self.count + 1)
    local range = { self:range(self.count + index) }
    require("tree-docs.edits").apply(self.bufnr, { { range = range, lines = edit.lines } })
    self:focus(focused)
  end
end

function Marks:clear()
  vim.api.nvim_buf_clear_namespace(self.bufnr, namespace, 0, -1)
end

---@param bufnr integer
---@param fields tree-docs.Fields
---@return tree-docs.Marks
function M.new(bufnr, fields)
  local marks = { bufnr = bufnr, count = #fields.stops, focused = 0, stops = fields.stops, growth = fields.growth }
  setmetatable(marks, Marks)
  vim.cmd("highlight default link TreeDocsField Underlined")
  for id, stop in ipairs(fields.stops) do
    marks:place(id, stop.range, "right")
  end
  for index, edit in ipairs(fields.growth or {}) do
    marks:place(marks.count + index, edit.range, index == 1 and "left" or "right")
  end
  return marks
end

return M
