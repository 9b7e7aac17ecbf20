-- Rebuilds a processor's `ctx` from the data that the host sends.
local bytes = require("tree-docs.bytes")
local M = {}

--- Answers like a TSNode.
---@class tree-docs.Node
---@field private data { text: string, type: string, start: integer[], end: integer[] }
local Node = {}
Node.__index = Node

---@return string
function Node:type()
  return self.data.type
end

---@return integer row, integer column, integer byte
function Node:start()
  return unpack(self.data.start)
end

---@return integer row, integer column, integer byte
function Node:end_()
  return unpack(self.data["end"])
end

---@param with_bytes boolean?
---@return integer ...
function Node:range(with_bytes)
  local row, column, byte = self:start()
  local end_row, end_column, end_byte = self:end_()
  if with_bytes then
    return row, column, byte, end_row, end_column, end_byte
  end
  return row, column, end_row, end_column
end

---@param capture any a capture or its node
---@param default string?
---@param multi boolean? give every line, not the first
---@return string|string[]
local function get_text(capture, default, multi)
  local node = type(capture) == "table" and (capture.node or capture)
  local text = getmetatable(node) == Node and node.data.text or ""
  local lines = vim.split(text ~= "" and text or default or "", "\r?\n")
  return multi and lines or lines[1]
end

---@param list table[]?
---@return fun(): { index: integer, entry: table }?
local function iter(list)
  local index = 0
  return function()
    index = index + 1
    return list and list[index] and { index = index, entry = list[index] } or nil
  end
end

---@param list table[]?
---@return boolean
local function is_empty(list)
  return not list or #list == 0
end

---@param ... string|{ content: string, mark: string|boolean?, marks: table[]? }|nil
---@return { content: string, marks: table[] }
local function build(...)
  local line = { content = "", marks = {} }
  for index = 1, select("#", ...) do
    local part, start = select(index, ...) or "", #line.content
    part = type(part) == "table" and part or { content = tostring(part) }
    line.content = line.content .. part.content
    local whole = part.mark and { kind = part.mark == true and "tabstop" or part.mark, start = 0, stop = #part.content }
    for _, mark in ipairs(part.marks or { whole or nil }) do
      table.insert(line.marks, { kind = mark.kind, start = start + mark.start, stop = start + mark.stop })
    end
  end
  return line
end

---@param data table
---@return table
local function context(data)
  local ctx = data.captures
  for _, key in ipairs({ "kind", "config", "content", "bufnr", "start_line", "start_col" }) do
    ctx[key] = data[key]
  end
  ctx.get_text, ctx.iter, ctx.is_empty, ctx.build = get_text, iter, is_empty, build
  ctx["get-text"], ctx["empty?"], ctx["start-line"], ctx["start-col"] =
    get_text, is_empty, ctx.start_line, ctx.start_col
  ---@param path string|string[]
  ---@param default any
  ---@return any
  function ctx.conf(path, default)
    local value = ctx.config
    for _, key in ipairs(type(path) == "table" and path or vim.split(path, ".", { plain = true })) do
      if type(value) ~= "table" or value[key] == nil then
        return default
      end
      value = value[key]
    end
    return value
  end
  return ctx
end

---@param value any
---@return any
function M.revive(value)
  if type(value) ~= "table" then
    return type(value) == "string" and bytes.unescape(value) or value
  end
  local copy = {}
  for key, inner in pairs(value) do
    copy[key] = M.revive(inner)
  end
  if copy.__capture then
    return { node = setmetatable({ data = copy.__capture }, Node) }
  end
  return copy.__context and context(copy.__context) or copy
end

return M
