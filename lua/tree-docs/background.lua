-- Work that nobody waits for: starting the host early, reading a project's config, and diagnostics.
local diagnostics = require("tree-docs.diagnostics")
local M = {}

local CHECK_DELAY_MS = 250

---@class tree-docs.Watch
---@field live boolean? it is checked after every edit, and not just once
---@field running boolean?
---@field turn integer counts the pauses in typing, so that only the last one checks

---@type table<integer, tree-docs.Watch>
local watched = {}

---@param reply table
local function report(reply)
  if reply.cancelled then
    return
  end
  for _, text in ipairs(reply.error and { reply.error } or reply.warnings or {}) do
    require("tree-docs.message").warn_once(text)
  end
end

---@param bufnr integer
local function check(bufnr)
  local watch, request = watched[bufnr], require("tree-docs.request")
  if not watch or not vim.api.nvim_buf_is_loaded(bufnr) then
    watched[bufnr] = nil
    return
  end
  if watch.running or diagnostics.is_served(bufnr) then
    return
  end
  local tick = vim.api.nvim_buf_get_changedtick(bufnr)
  watch.running = true
  request.send("check", bufnr, function(reply)
    watch.running = false
    if watched[bufnr] ~= watch or not vim.api.nvim_buf_is_loaded(bufnr) then
      return
    elseif vim.api.nvim_buf_get_changedtick(bufnr) ~= tick then
      return M.check_soon(bufnr)
    end
    watched[bufnr] = watch.live and watch or nil
    report(reply)
    diagnostics.show(bufnr, reply.findings or {})
  end)
end

---@param bufnr integer
function M.check_soon(bufnr)
  local watch = watched[bufnr]
  if watch then
    local turn = watch.turn + 1
    watch.turn = turn
    vim.defer_fn(function()
      if watch.turn == turn then
        check(bufnr)
      end
    end, turn == 1 and 0 or CHECK_DELAY_MS)
  end
end

---@param bufnr integer
function M.check_once(bufnr)
  watched[bufnr] = watched[bufnr] or { turn = 0 }
  M.check_soon(bufnr)
end

---@param method string
---@param bufnr integer
function M.send_soon(method, bufnr)
  vim.schedule(function()
    if vim.api.nvim_buf_is_loaded(bufnr) then
      require("tree-docs.request").send(method, bufnr, report)
    end
  end)
end

---@param bufnr integer
---@param config tree-docs.FrontConfig
---@param active boolean the plugin is on and knows the buffer's language
function M.refresh(bufnr, config, active)
  if active and config.preload and not vim.b[bufnr].tree_docs_preloaded then
    vim.b[bufnr].tree_docs_preloaded = true
    M.send_soon("preload", bufnr)
    vim.schedule(function()
      require("tree-docs.actions")
    end)
  end
  if active and config.diagnostics then
    require("tree-docs.mirror").on_idle = M.check_soon
    M.check_once(bufnr)
    watched[bufnr].live = true
  elseif watched[bufnr] and watched[bufnr].live then
    watched[bufnr] = nil
    diagnostics.hide(bufnr)
  end
end

return M
