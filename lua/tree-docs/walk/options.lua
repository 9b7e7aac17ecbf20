-- The options that are set aside while a comment is typed.
local M = {}

---@return table<string, string|boolean>
local function buffer_options()
  return {
    -- These would indent prose as code: Python's does when a colon is typed.
    indentexpr = "",
    cindent = false,
    smartindent = false,
    lisp = false,
    -- Neovim's own wrapping knows no hanging indent, and may leave the comment.
    formatexpr = "v:lua.require'tree-docs.walk'.wrap()",
    formatoptions = vim.bo.formatoptions:gsub("a", ""),
  }
end

---@param window integer
---@param enabled boolean
local function set_folding(window, enabled)
  vim.api.nvim_win_call(window, function()
    -- :normal would move a cursor that is past the end of its line.
    local view = vim.fn.winsaveview()
    vim.cmd(enabled and "setlocal foldenable | normal! zv" or "setlocal nofoldenable")
    vim.fn.winrestview(view)
  end)
end

--- A selection that touches a closed fold takes all of it. Opening the fold is not enough, because a 'foldexpr'
--- may close a new one at any moment.
---@param keeps_message boolean? 'showmode' would write over what was just said
---@return fun() restore
function M.suspend(keeps_message)
  local bufnr, window = vim.api.nvim_get_current_buf(), vim.api.nvim_get_current_win()
  local saved, folding, showmode = {}, vim.wo.foldenable, vim.o.showmode
  for name, value in pairs(buffer_options()) do
    saved[name], vim.bo[name] = vim.bo[name], value
  end
  set_folding(window, false)
  vim.o.showmode = showmode and not keeps_message
  return function()
    vim.o.showmode = showmode
    for name, value in pairs(vim.api.nvim_buf_is_valid(bufnr) and saved or {}) do
      vim.bo[bufnr][name] = value
    end
    if folding and vim.api.nvim_win_is_valid(window) then
      set_folding(window, true)
    end
  end
end

return M
