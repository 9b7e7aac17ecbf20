-- Keeps the host's copy of each buffer in step. A keystroke only widens a range of changed lines;
-- the lines go to the host when typing pauses, or with the next request.
local bytes = require("tree-docs.bytes")
local host = require("tree-docs.host")
local uv = vim.uv or vim.loop
local M = {}

local IDLE_MS = 30

---@class tree-docs.Mirror
---@field process tree-docs.Process? the host that has a copy
---@field version integer
---@field tick integer the last 'changedtick' that events accounted for
---@field head integer? lines at the start that are as the host has them; nil if all are
---@field tail integer? the same at the end

---@type table<integer, tree-docs.Mirror>
local mirrors = {}
local timer = uv.new_timer()

--- Called with a buffer's number when typing in it has paused.
---@type fun(bufnr: integer)?
M.on_idle = nil

---@param lines string[]
---@return string
local function encode(lines)
  return #lines == 0 and "" or bytes.escape("\n" .. table.concat(lines, "\n"))
end

--- What the host must be told to be in step, if anything.
---@param bufnr integer
---@param mirror tree-docs.Mirror
---@return table?
local function take_change(bufnr, mirror)
  local tick, count = vim.api.nvim_buf_get_changedtick(bufnr), vim.api.nvim_buf_line_count(bufnr)
  local whole = mirror.process ~= host.process or mirror.tick ~= tick or (mirror.head or 0) + (mirror.tail or 0) > count
  if not whole and not mirror.head then
    return nil
  end
  local change = whole and { head = 0, tail = 0 } or { head = mirror.head, tail = mirror.tail, base = mirror.version }
  change.text = encode(vim.api.nvim_buf_get_lines(bufnr, change.head, count - change.tail, false))
  change.version = mirror.version + 1
  mirror.process, mirror.version, mirror.tick, mirror.head, mirror.tail = host.process, change.version, tick, nil, nil
  return change
end

local flush = vim.schedule_wrap(function()
  for bufnr, mirror in pairs(mirrors) do
    if mirror.head and vim.api.nvim_buf_is_loaded(bufnr) then
      if host.process and mirror.process == host.process then
        host.notify("sync", bufnr, take_change(bufnr, mirror))
      end
      if M.on_idle then
        M.on_idle(bufnr)
      end
    end
  end
end)

---@param bufnr integer
---@return tree-docs.Mirror
local function attach(bufnr)
  local mirror = { version = 0, tick = -1 }
  mirrors[bufnr] = mirror
  ---@param head integer
  ---@param tail integer
  local function widen(head, tail)
    mirror.head, mirror.tail = math.min(mirror.head or head, head), math.min(mirror.tail or tail, tail)
    timer:start(IDLE_MS, 0, flush)
  end
  vim.api.nvim_buf_attach(bufnr, false, {
    on_lines = function(_, _, tick, first, _, last)
      mirror.tick = tick
      -- One line more: a buffer that is emptied reports no lines, and has one.
      widen(first, math.max(vim.api.nvim_buf_line_count(bufnr) - last - 1, 0))
    end,
    on_changedtick = function(_, _, tick)
      mirror.tick = tick
    end,
    on_reload = function()
      widen(0, 0)
    end,
    on_detach = function()
      mirrors[bufnr] = nil
      vim.schedule(function()
        if not mirrors[bufnr] then
          host.notify("close", bufnr)
        end
      end)
    end,
  })
  return mirror
end

-- A write raises 'changedtick' without an event. Sending the buffer while idle spares the next request.
vim.api.nvim_create_autocmd("BufWritePost", {
  group = vim.api.nvim_create_augroup("tree-docs.mirror", {}),
  callback = function(event)
    local mirror = mirrors[event.buf]
    if mirror then
      mirror.head, mirror.tail = 0, 0
      timer:start(IDLE_MS, 0, flush)
    end
  end,
})

--- The buffer as a request describes it.
---@param bufnr integer
---@param row integer a row to send for comparison, from 0
---@param whole boolean? send all of it, because the host found its copy out of step
---@return table
function M.describe(bufnr, row, whole)
  local mirror = mirrors[bufnr] or attach(bufnr)
  mirror.tick = whole and -1 or mirror.tick
  local change, rows = take_change(bufnr, mirror), vim.api.nvim_buf_line_count(bufnr)
  local last = vim.api.nvim_buf_get_lines(bufnr, rows - 1, rows, false)[1]
  return {
    bufnr = bufnr,
    name = bytes.escape(vim.api.nvim_buf_get_name(bufnr)),
    filetype = vim.bo[bufnr].filetype,
    change = change,
    version = mirror.version,
    rows = rows,
    bytes = math.max(vim.api.nvim_buf_get_offset(bufnr, rows - 1), 0) + #last + 1,
    row = row,
    line = encode(vim.api.nvim_buf_get_lines(bufnr, row, row + 1, false)),
  }
end

return M
