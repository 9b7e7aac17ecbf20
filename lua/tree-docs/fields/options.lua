-- The options that are set aside while a comment is edited.
local M = {}

--- The width at which the person's options wrap a comment, or 0.
---@return integer
function M.wrap_width()
  if not vim.bo.formatoptions:find("[tc]") then
    return 0
  elseif vim.bo.textwidth == 0 and vim.bo.wrapmargin > 0 then
    return vim.api.nvim_win_get_width(0) - vim.bo.wrapmargin
  end
  return vim.bo.textwidth
end

--- Turns off 'showmode' until Insert mode ends, because "-- INSERT --" would write over a message at once.
function M.hide_mode()
  if vim.o.showmode and vim.api.nvim_get_mode().mode:find("^[iR]") then
    vim.o.showmode = false
    vim.api.nvim_create_autocmd("ModeChanged", { pattern = "*:n", once = true, command = "set showmode" })
  end
end

--- Turns off Neovim's own indenting, wrapping and comment leaders, which treat prose as code.
---@param keeps_message boolean? turn off 'showmode' too, which would write over what was just said
---@return fun() restore
function M.suspend(keeps_message)
  local bufnr, saved, showmode = vim.api.nvim_get_current_buf(), {}, vim.o.showmode
  for name, value in pairs({
    autoindent = false,
    cindent = false,
    smartindent = false,
    lisp = false,
    indentexpr = "",
    formatexpr = "",
    formatoptions = vim.bo.formatoptions:gsub("[tcaro]", ""),
  }) do
    saved[name], vim.bo[name] = vim.bo[name], value
  end
  vim.o.showmode = showmode and not keeps_message
  return function()
    vim.o.showmode = showmode
    for name, value in pairs(vim.api.nvim_buf_is_valid(bufnr) and saved or {}) do
      vim.bo[bufnr][name] = value
    end
  end
end

return M
