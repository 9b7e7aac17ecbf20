local bytes = require("tree-docs.bytes")
local M = {}

---@class tree-docs.Edit
---@field range integer[] start row, start column, end row, end column
---@field lines string[]
---@field whole boolean it replaces whole lines

--- Ends the current undo step. A macro stays one step, as it does with any other command.
function M.close_undo_step()
  if vim.fn.reg_executing() == "" then
    vim.cmd("noautocmd let &g:undolevels = &g:undolevels")
  end
end

--- Vimscript spells a line's NUL as a line feed.
---@param line string
---@return string
local function for_vimscript(line)
  return (line:gsub("%z", "\n"))
end

--- Applies edits that are in order, the last first so that the others' positions hold.
---@param bufnr integer
---@param edits tree-docs.Edit[]
function M.apply(bufnr, edits)
  for index = #edits, 1, -1 do
    local range, lines = edits[index].range, vim.tbl_map(bytes.unescape, edits[index].lines)
    if edits[index].whole and range[1] == range[3] then
      -- In Neovim 0.12, nvim_buf_set_lines would stretch a fold that starts here over the new lines.
      vim.fn.appendbufline(bufnr, range[1], vim.tbl_map(for_vimscript, lines))
    elseif edits[index].whole then
      vim.api.nvim_buf_set_lines(bufnr, range[1], range[3], true, lines)
    else
      vim.api.nvim_buf_set_text(bufnr, range[1], range[2], range[3], range[4], lines)
    end
  end
end

return M
