-- The host process: starts it on first use, sends it messages and waits for its replies.
local node = require("tree-docs.node")
local uv = vim.uv or vim.loop
local M = {}

M.root = node.root

--- How long a request may take, in milliseconds, before what its buffer's size adds.
M.time_limit = 10000
local SLICE_MS = 50

---@class tree-docs.Process
---@field job integer
---@field stderr string
---@field answered boolean?
---@field waiting table<integer, fun(reply: table)>

--- The running host. Mirrors belong to one, so they compare it.
---@type tree-docs.Process?
M.process = nil

local last_id = 0

--- A function of the user's config that the host wants run.
---@type table?
local pending_call = nil

---@return string? problem
function M.check_build()
  if not uv.fs_stat(M.root .. "/dist/host.js") then
    return "the host is not built. " .. require("tree-docs.build").remedy(M.root)
  end
end

---@param process tree-docs.Process
---@param reply table what each request that still waits is told
local function abandon(process, reply)
  if M.process == process then
    M.process, pending_call = nil, nil
    if package.loaded["tree-docs.describe"] then
      require("tree-docs.describe").abandon()
    end
  end
  local waiting = process.waiting
  process.waiting = {}
  for _, done in pairs(waiting) do
    done(reply)
  end
end

--- The last line that names an error, else the last of all. Node follows an error with its stack and its version.
---@param output string
---@return string?
local function last_error(output)
  local named, last
  for line in output:gmatch("%S[^\r\n]*") do
    if not line:find("^at ") and not line:find("^Node%.js v") then
      named, last = (line:find("^%w*Error") or line:find("^FATAL")) and line or named, line
    end
  end
  return named or last
end

---@param process tree-docs.Process
---@param status integer
local function on_exit(process, status)
  local problem = next(process.waiting) and not process.answered and node.check()
  local cause = table.concat({ ("exit status %d"):format(status), last_error(process.stderr) }, ": ")
  local reason = problem or ("the host stopped (%s). The next request starts it again."):format(cause)
  abandon(process, { error = reason, lost = process.answered })
end

--- Starts the host unless it runs.
---@return string? problem
function M.start()
  if M.process then
    return nil
  end
  local problem = not node.find() and node.check() or M.check_build()
  if problem then
    return problem
  end
  local process = { stderr = "", waiting = {} }
  local job = node.start({ M.root .. "/rplugin/node/tree-docs.js" }, {
    rpc = true,
    on_stderr = function(_, lines)
      process.stderr = (process.stderr .. table.concat(lines, "\n")):sub(-4000)
    end,
    on_exit = function(_, status)
      on_exit(process, status)
    end,
  })
  if not job then
    return node.check() or ("cannot start %s. See :checkhealth tree-docs."):format(node.find())
  end
  process.job = job
  M.process = process
  -- Neovim has time for this while Node starts.
  if require("tree-docs.build").is_untouched(M.root) then
    M.notify("untouched")
  end
end

--- Kills the host, which may be too busy to notice a polite request.
---@param reason string what requests that are still waiting are told
function M.stop(reason)
  local process = M.process
  if process then
    abandon(process, { error = reason, cancelled = true })
    local ok, pid = pcall(vim.fn.jobpid, process.job)
    if ok then
      uv.kill(pid, "sigkill")
    end
  end
end

--- If the channel has closed, the exit that follows is what reports it.
---@param method string
function M.notify(method, ...)
  if M.process then
    pcall(vim.rpcnotify, M.process.job, method, ...)
  end
end

--- The host calls this.
---@param json string
function M.receive(json)
  local process, message = M.process, vim.json.decode(json)
  if not process then
    return
  elseif message.describe then
    return require("tree-docs.describe").receive(message.describe)
  end
  pending_call = message.call or pending_call
  local done = process.waiting[message.id]
  if done then
    process.answered, process.waiting[message.id] = true, nil
    if message.reply.rebuild then
      message.reply.error = message.reply.error .. " " .. require("tree-docs.build").remedy(M.root)
    end
    if message.reply.fatal then
      M.stop(message.reply.error)
    end
    done(message.reply)
  end
end

--- Sends a request to a host that has been started.
---@param request table
---@param done fun(reply: table)
function M.send(request, done)
  last_id = last_id + 1
  request.id = last_id
  M.process.waiting[last_id] = done
  M.notify("request", request)
end

--- vim.wait in slices, because Neovim 0.7 notices CTRL-C only when a wait ends.
---@param limit integer
---@param is_done fun(): boolean
---@return "timeout"|"interrupt"|nil
local function wait(limit, is_done)
  for _ = 1, math.ceil(limit / SLICE_MS) do
    local ok, why = vim.wait(SLICE_MS, is_done)
    if ok or why == -2 then
      return not ok and "interrupt" or nil
    end
  end
  return "timeout"
end

--- Sends a request and waits. Meanwhile it runs the Lua functions that the host calls, here where they may prompt.
---@param request table
---@return table reply
function M.ask(request)
  local reply, cancelled
  M.send(request, function(received)
    reply = received
  end)
  local limit = M.time_limit + math.floor(request.buffer.bytes / 200)
  while not reply do
    local failure = wait(limit, function()
      return reply ~= nil or pending_call ~= nil
    end)
    if failure == "interrupt" then
      M.stop("interrupted")
    elseif failure then
      M.stop(
        ("the host gave no answer in %d s and was stopped. The next request starts it again."):format(limit / 1000)
      )
    elseif pending_call then
      local call = pending_call
      pending_call = nil
      local answer = require("tree-docs.functions").run(call)
      cancelled = cancelled or answer.cancelled
      M.notify("answer", answer)
      reply = reply and { error = reply.error }
    end
  end
  return cancelled and { declined = true } or reply
end

-- Neovim 0.12 never finishes its exit if a reply comes in meanwhile, as one with suggestions may.
vim.api.nvim_create_autocmd("VimLeave", {
  group = vim.api.nvim_create_augroup("tree-docs.host", {}),
  callback = function()
    M.stop("Neovim is exiting")
  end,
})

return M
