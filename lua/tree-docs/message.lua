local M = {}

---@type table<string, boolean>
local shown = {}

--- Neovim's own vim.notify comes from its runtime, or is built in and has lost its file's name.
---@return boolean
local function is_notify_stock()
  local source = debug.getinfo(vim.notify, "S").source
  return source == "?"
    or source == "=?"
    or source:find("vim[/\\._]+editor") ~= nil
    or source:find("vim[/\\.]_core") ~= nil
end

---@param text string
---@param level integer
local function show(text, level)
  text = "tree-docs: " .. require("tree-docs.bytes").unescape(text)
  -- Neovim's own vim.notify raises an error at this level, which would end in a stack trace.
  if level == vim.log.levels.ERROR and is_notify_stock() then
    vim.api.nvim_echo({ { text, "ErrorMsg" } }, true, {})
  else
    vim.notify(text, level)
  end
end

---@param text string
function M.info(text)
  show(text, vim.log.levels.INFO)
end

---@param text string
function M.error(text)
  show(text, vim.log.levels.ERROR)
end

--- For what every later request would say again.
---@param text string
function M.warn_once(text)
  if not shown[text] then
    shown[text] = true
    show(text, vim.log.levels.WARN)
  end
end

return M
