-- Continues a field on a new line, with the margin that the engine gave for it.
local M = {}

--- Breaks the cursor's line at a column, in place of the spaces before it. The cursor stays by its text.
---@param marks tree-docs.Marks
---@param column integer not after the cursor
local function break_at(marks, column)
  local line, cursor = unpack(vim.api.nvim_win_get_cursor(0))
  local before, margin = vim.api.nvim_get_current_line():sub(1, column), marks:margin()
  vim.api.nvim_buf_set_text(0, line - 1, column, line - 1, column, { "", margin })
  vim.api.nvim_buf_set_text(0, line - 1, #before:gsub("[ \t]+$", ""), line - 1, column, {})
  local end_row = select(3, marks:range())
  marks:grow()
  local added = select(3, marks:range()) - end_row
  vim.fn.cursor(line + 1 + added, #margin + cursor - column + 1, 0)
end

---@param marks tree-docs.Marks
function M.at_cursor(marks)
  break_at(marks, vim.api.nvim_win_get_cursor(0)[2])
end

--- Moves the word that crosses 'textwidth' to a new line, if 'formatoptions' asks for that and it is not the first.
---@param marks tree-docs.Marks
function M.wrap(marks)
  local line, cursor = unpack(vim.api.nvim_win_get_cursor(0))
  local row, column = marks:range()
  local start = row == line - 1 and column or #marks:margin()
  local word = vim.api.nvim_get_current_line():sub(1, cursor):match("%S[ \t]+()%S*$", start + 1)
  if word and vim.bo.formatoptions:find("[tc]") then
    break_at(marks, word - 1)
  end
end

return M
