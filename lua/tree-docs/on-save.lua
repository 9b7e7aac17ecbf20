-- `update_on_save`: updates a buffer's comments before it is written, and after a language server has renamed in it.
local M = {}

local group = vim.api.nvim_create_augroup("tree-docs.on-save", {})

--- Updates the current buffer as part of its last change. It never drops a tag.
local function update()
  local bufnr, message = vim.api.nvim_get_current_buf(), require("tree-docs.message")
  local config, fields = require("tree-docs.config").of(bufnr), package.loaded["tree-docs.fields"]
  -- An autosave must not rewrite a comment that is being typed in.
  if not config.update_on_save or not vim.bo.modifiable or (fields and fields.is_active()) then
    return
  end
  local reply = require("tree-docs.request").ask("update", bufnr, { row = 0 }, config.project)
  if reply.error then
    message.warn_once("the comments were not updated: " .. reply.error)
  elseif reply.edits and #reply.edits > 0 then
    -- It fails just after an undo. The update is then a step of its own.
    pcall(vim.cmd, "undojoin")
    require("tree-docs.edits").apply(bufnr, reply.edits)
    require("tree-docs.diagnostics").follow_edit(bufnr)
    message.info(reply.message)
  end
end

--- An error in BufWritePre would cancel the write.
local function update_safely()
  local ok, problem = pcall(update)
  if not ok then
    require("tree-docs.message").warn_once("the comments were not updated: " .. tostring(problem))
  end
end

--- The `changedtick` of each loaded buffer.
---@return table<integer, integer>
local function ticks()
  local all = {}
  for _, bufnr in ipairs(vim.api.nvim_list_bufs()) do
    all[bufnr] = vim.api.nvim_buf_is_loaded(bufnr) and vim.api.nvim_buf_get_changedtick(bufnr) or nil
  end
  return all
end

--- Neovim tells of the reply just before it applies the rename's edits. They may change any buffer, and load new ones.
---@param event { data: table? }
local function on_lsp_request(event)
  local request = event.data and event.data.request
  if not request or request.method ~= "textDocument/rename" or request.type ~= "complete" then
    return
  end
  local before = ticks()
  vim.defer_fn(function()
    for bufnr, tick in pairs(ticks()) do
      if tick ~= before[bufnr] and vim.b[bufnr].tree_docs_attached then
        vim.api.nvim_buf_call(bufnr, update_safely)
      end
    end
  end, 0)
end

if vim.fn.exists("##LspRequest") == 1 then
  vim.api.nvim_create_autocmd("LspRequest", { group = group, callback = on_lsp_request })
end

---@param bufnr integer
---@param is_on boolean
function M.refresh(bufnr, is_on)
  vim.api.nvim_clear_autocmds({ group = group, buffer = bufnr })
  if is_on then
    vim.api.nvim_create_autocmd("BufWritePre", { group = group, buffer = bufnr, callback = update_safely })
  end
end

return M
