-- A walk through the fields of a comment, after gdd or gde. It lasts until the person is back in Normal mode.
-- vim.snippet cannot serve: it rewrites the text, and a fold or an option can put its selection on code.
local dot = require("tree-docs.dot")
local keys = require("tree-docs.walk.keys")
local line_breaks = require("tree-docs.walk.line-breaks")
local marks = require("tree-docs.walk.marks")
local options = require("tree-docs.walk.options")
local snippet_api = require("tree-docs.walk.snippet-api")
local M = {}

---@class tree-docs.Stop
---@field range integer[]
---@field margin string what starts a further line of it

---@class tree-docs.Fields
---@field stops tree-docs.Stop[] in source order
---@field growth tree-docs.Edit[]? what a one-line comment's two delimiters become once it has a second line

---@class tree-docs.Walk
---@field bufnr integer
---@field marks tree-docs.Marks
---@field current integer one more than the number of stops once Tab has left the last
---@field moving boolean keys are on their way that select the current stop
---@field tick integer 'changedtick' at the start
---@field again fun()? what "." does afterwards
---@field undo fun()[] gives back what the walk has borrowed

---@type tree-docs.Walk?
local walk = nil

local GROUP = "tree-docs.walk"
local IDLE_EVENTS = vim.fn.exists("##SafeState") == 1 and { "SafeState" } or { "CursorMoved", "TextChangedI" }
local NORMAL_MODE = "<C-\\><C-n>"

---@param call string a call of a function of this module
---@return string keys
local function keys_for(call)
  return ("<Cmd>lua require('tree-docs.walk').%s<CR>"):format(call)
end

--- Runs keys before any that were typed ahead.
---@param sequence string
---@param remap boolean?
local function feed(sequence, remap)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(sequence, true, false, true), remap and "im" or "in", false)
end

function M.stop()
  local ended = walk
  if not ended then
    return
  end
  walk = nil
  vim.api.nvim_del_augroup_by_name(GROUP)
  keys.give_back()
  for _, undo in ipairs(ended.undo) do
    undo()
  end
  if vim.api.nvim_buf_is_loaded(ended.bufnr) then
    ended.marks:clear()
    require("tree-docs.diagnostics").follow_edit(ended.bufnr)
  end
end

--- The keys that the walk needs now.
---@return tree-docs.Key[]
local function wanted_keys()
  local wanted = keys.typing()
  for _, mode in ipairs({ "i", "s" }) do
    -- CTRL-] ends a word as Enter does: it expands an abbreviation and closes the completion menu.
    local enter = (mode == "i" and "<C-]>" or "") .. keys_for("break_line()")
    table.insert(wanted, { mode = mode, lhs = "<CR>", rhs = enter })
    for _, synonym in ipairs({ "<NL>", "<kEnter>", "<S-CR>" }) do
      table.insert(wanted, { mode = mode, lhs = synonym, rhs = enter, if_free = true })
    end
    table.insert(wanted, { mode = mode, lhs = "<S-Tab>", rhs = keys_for("jump(-1)") })
    if walk.current <= walk.marks.count then
      table.insert(wanted, { mode = mode, lhs = "<Tab>", rhs = keys_for("jump(1)") })
    end
  end
  return wanted
end

---@param index integer
local function move_to(index)
  local was_past = walk.current > walk.marks.count
  walk.current, walk.moving = index, true
  walk.marks:focus(math.min(index, walk.marks.count))
  if was_past or index > walk.marks.count then
    keys.borrow(walk.bufnr, wanted_keys())
  end
  feed(NORMAL_MODE .. keys_for("arrive()"))
end

---@param row integer
---@param column integer
local function insert_at(row, column)
  feed(("i<Cmd>call cursor(%d, %d, 0)<CR>"):format(row + 1, column + 1))
end

--- Selects the current stop. Past the last, typing goes on at its end, because in Normal mode prose would run.
---@param at_end boolean? start typing at the stop's end instead
function M.arrive(at_end)
  if not walk then
    return
  end
  walk.moving = false
  local row, column, end_row, end_column = walk.marks:range()
  if at_end or walk.current > walk.marks.count or (row == end_row and column >= end_column) then
    return insert_at(end_row, end_column)
  end
  vim.fn.cursor(row + 1, column + 1, 0)
  vim.cmd("normal! gh")
  vim.fn.cursor(end_row + 1, math.max(end_column + (vim.o.selection == "exclusive" and 1 or 0), 1), 0)
  -- CTRL-R _ keeps the replaced text out of the registers.
  feed("<C-g>o<C-g>" .. (vim.fn.has("nvim-0.9") == 1 and "<C-r>_" or ""))
end

--- Goes on from the stop that holds the cursor. If none does, the walk ends and the key has its usual meaning.
---@param key string
---@return boolean goes_on
local function resume(key)
  local index = walk and walk.marks:at_cursor()
  if not index then
    M.stop()
    feed(key, true)
  elseif index ~= walk.marks.focused then
    walk.current = index
    walk.marks:focus(index)
  end
  return index ~= nil
end

---@param direction 1|-1
function M.jump(direction)
  if resume(direction > 0 and "<Tab>" or "<S-Tab>") then
    move_to(math.max(walk.current + direction, 1))
  end
end

--- Enter. A selected field keeps its text and gets a line after it.
function M.break_line()
  if not resume("<CR>") then
    return
  elseif vim.fn.mode() == "i" then
    return line_breaks.at_cursor(walk.marks)
  end
  walk.moving = true
  feed(NORMAL_MODE .. keys_for("arrive(true)") .. keys_for("break_line()"))
end

--- 'formatexpr' calls this.
---@return integer
function M.wrap()
  if walk and walk.marks:at_cursor() == walk.marks.focused then
    line_breaks.wrap(walk.marks)
  end
  return 0
end

--- Ends the walk in Normal mode. "." must not repeat the typing there: it would replace as many characters of code.
function M.settle()
  if not walk or walk.moving or vim.fn.mode(true) ~= "n" then
    return
  end
  local again, has_typed = walk.again, vim.api.nvim_buf_get_changedtick(walk.bufnr) ~= walk.tick
  M.stop()
  if again or has_typed then
    dot.remember(again)
  end
end

--- An autocommand cannot change what "." does, and replacing a selection passes through Normal mode too.
local function settle_soon()
  if walk and not walk.moving then
    feed(keys_for("settle()"))
  end
end

---@param bufnr integer
local function watch(bufnr)
  local group = vim.api.nvim_create_augroup(GROUP, {})
  vim.api.nvim_create_autocmd({ "BufLeave", "WinLeave", "BufUnload" }, {
    group = group,
    buffer = bufnr,
    callback = M.stop,
  })
  vim.api.nvim_create_autocmd("ModeChanged", { group = group, pattern = "*:n", callback = settle_soon })
  vim.api.nvim_create_autocmd(IDLE_EVENTS, {
    group = group,
    callback = function()
      -- CTRL-C or an error may have thrown away keys that were on their way.
      if walk and vim.fn.getchar(1) == 0 and vim.fn.mode(true) == "n" then
        walk.moving = false
        settle_soon()
      end
      keys.reclaim()
    end,
  })
  -- Completion plugins map their keys as Insert mode starts, just after that, or whenever they have loaded.
  vim.api.nvim_create_autocmd("ModeChanged", { group = group, callback = keys.reclaim })
  vim.api.nvim_create_autocmd("InsertEnter", { group = group, callback = vim.schedule_wrap(keys.reclaim) })
end

--- Selects the first field, once the running command has ended.
---@param fields tree-docs.Fields
---@param again fun()? what "." does afterwards
---@param keeps_message boolean? a message must stay in view
function M.start(fields, again, keeps_message)
  M.stop()
  local bufnr = vim.api.nvim_get_current_buf()
  walk = {
    bufnr = bufnr,
    marks = marks.new(bufnr, fields),
    current = 1,
    moving = false,
    tick = vim.api.nvim_buf_get_changedtick(bufnr),
    again = again,
    undo = { options.suspend(keeps_message), snippet_api.lend(M) },
  }
  keys.borrow(bufnr, wanted_keys())
  watch(bufnr)
  move_to(1)
end

--- Whether a walk is under way, and with a direction, whether it has a step to take that way.
---@param direction integer?
---@return boolean
function M.is_active(direction)
  if not walk then
    return false
  end
  local index = walk.current + (direction or 0)
  return index >= 1 and index <= walk.marks.count + 1
end

return M
