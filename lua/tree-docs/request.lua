-- Puts a request together from a buffer and its configuration, and takes in what every reply may carry.
local config = require("tree-docs.config")
local functions = require("tree-docs.functions")
local host = require("tree-docs.host")
local message = require("tree-docs.message")
local mirror = require("tree-docs.mirror")
local project = require("tree-docs.project")
local queries = require("tree-docs.queries")
local M = {}

--- A request is waiting. The host takes one at a time, so a processor cannot make another.
M.busy = false

---@param bufnr integer
---@param found tree-docs.Project?
---@param may_ask boolean
---@return table
local function settings_of(bufnr, found, may_ask)
  return {
    global = functions.pack(vim.g.tree_docs, "g"),
    setup = functions.pack(config.user, "setup"),
    buffer = functions.pack(vim.b[bufnr].tree_docs, "b" .. bufnr),
    project = found and { path = found.path, stamp = found.stamp, trusted = project.is_trusted(found, may_ask) },
    query_folders = queries.folders(),
    cwd = vim.fn.getcwd(),
  }
end

--- A request's message. `row` in the parameters is the cursor's.
---@param method string
---@param bufnr integer
---@param params table
---@param settings table?
---@param whole boolean?
---@return table
function M.compose(method, bufnr, params, settings, whole)
  return {
    method = method,
    settings = settings or settings_of(bufnr, project.find(bufnr), false),
    buffer = mirror.describe(bufnr, params.row or 0, whole),
    params = params,
  }
end

---@param found tree-docs.Project?
---@param reply table
local function absorb(found, reply)
  if found and found.trusted and not found.settings and reply.project then
    found.settings = reply.project
    require("tree-docs.attach").refresh_all()
  end
end

--- Asks the host and waits.
---@param method string
---@param bufnr integer
---@param params table
---@param found tree-docs.Project?
---@return table reply with `error` if it failed, or `declined` if the person left a processor's prompt
function M.ask(method, bufnr, params, found)
  if M.busy then
    return { error = "a request is under way. Finish it first." }
  end
  local tick = vim.api.nvim_buf_get_changedtick(bufnr)
  M.busy = true
  local ok, reply = pcall(function()
    local window = vim.api.nvim_get_current_win()
    local settings, reply = settings_of(bufnr, found, true), nil
    -- Neovim's question about trust offers to show the file.
    if vim.api.nvim_get_current_win() ~= window then
      return { error = "nothing was written. To use this config, run :trust in its window, and try again." }
    end
    -- A host that died unnoticed, or whose copy is out of step, gets the whole buffer in another try.
    for attempt = 1, 2 do
      local problem = host.start()
      reply = problem and { error = problem } or host.ask(M.compose(method, bufnr, params, settings, attempt > 1))
      if not (reply.stale or reply.lost) then
        break
      end
    end
    return reply
  end)
  M.busy = false
  if not ok then
    host.stop("interrupted")
    return { error = tostring(reply):find("nterrupt") and "interrupted" or tostring(reply) }
  elseif reply.stale or not vim.api.nvim_buf_is_loaded(bufnr) or vim.api.nvim_buf_get_changedtick(bufnr) ~= tick then
    return { error = reply.error or "the buffer changed during the request, so nothing was written. Try again." }
  end
  absorb(found, reply)
  return reply
end

--- Asks about the current buffer, and tells the person what went wrong.
---@param method string
---@param params table
---@return table? reply
---@return tree-docs.FrontConfig config
function M.ask_here(method, params)
  local bufnr = vim.api.nvim_get_current_buf()
  local settings = config.of(bufnr)
  local reply = settings.enable and M.ask(method, bufnr, params, settings.project) or { disabled = true }
  for _, warning in ipairs(reply.warnings or {}) do
    message.warn_once(warning)
  end
  if reply.error then
    message.error(reply.error)
  elseif reply.disabled then
    message.info('turned off here by "enable = false"')
  elseif not reply.declined then
    return reply, settings.project and config.of(bufnr) or settings
  end
  return nil, settings
end

--- Asks without waiting and without prompts.
---@param method string
---@param bufnr integer
---@param done fun(reply: table)
---@param whole boolean?
function M.send(method, bufnr, done, whole)
  local problem = host.start()
  if problem then
    return done({ error = problem })
  end
  local found = project.find(bufnr)
  host.send(M.compose(method, bufnr, { row = 0 }, settings_of(bufnr, found, false), whole), function(reply)
    if (reply.stale or reply.lost) and not whole and vim.api.nvim_buf_is_loaded(bufnr) then
      return M.send(method, bufnr, done, true)
    end
    absorb(found, reply)
    done(reply)
  end)
end

return M
