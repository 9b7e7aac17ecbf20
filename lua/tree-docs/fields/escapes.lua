-- Keeps typed text from closing its comment. The engine gives the rules; see `Escaping` in src/comment/escaping.ts.
local M = {}

---@class tree-docs.Escaping
---@field head integer bytes at the comment's start that the rules do not read
---@field tail integer the same at its end
---@field rules { text: string, at: integer?, insert: string?, ignoresCase: boolean? }[]
---@field padding { after: string[], text: string }?

---@class tree-docs.Escape
---@field offset integer
---@field text string

--- The rule that matches at an offset.
---@param escaping tree-docs.Escaping
---@param text string
---@param offset integer
local function rule_at(escaping, text, offset)
  for _, rule in ipairs(escaping.rules) do
    local found = text:sub(offset + 1, offset + #rule.text)
    if (rule.ignoresCase and found:lower() or found) == rule.text then
      return rule
    end
  end
end

--- What must be inserted after a change, in order. Text that the change cannot have affected is left as it was written.
---@param escaping tree-docs.Escaping
---@param text string up to the comment's closer
---@param offset integer where the rules start to read
---@param changed tree-docs.Span the new text, which is empty after a deletion
---@return tree-docs.Escape[]
function M.needed(escaping, text, offset, changed)
  local escapes = {}
  while offset < #text do
    local rule = rule_at(escaping, text, offset)
    local stop = offset + (rule and #rule.text or 1)
    local is_affected = stop > changed.from or (stop == changed.from and changed.from == changed.to)
    if rule and rule.insert and is_affected then
      escapes[#escapes + 1] = { offset = offset + rule.at, text = rule.insert }
    elseif not rule and stop >= changed.to and stop > changed.from then
      break
    end
    offset = stop
  end
  return escapes
end

--- What must stand between a comment's text and its closer, such as the space in `"""Says "hi" """`.
---@param escaping tree-docs.Escaping
---@param text string up to the closer
---@return string
function M.padding(escaping, text)
  local padding = escaping.padding
  if not padding or vim.endswith(text, padding.text) then
    return ""
  end
  local last = text:match("([^ \t])[ \t]*$")
  return vim.tbl_contains(padding.after, last) and padding.text or ""
end

return M
