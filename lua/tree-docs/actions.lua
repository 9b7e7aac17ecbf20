-- What each subcommand does in the current buffer.
local diagnostics = require("tree-docs.diagnostics")
local dot = require("tree-docs.dot")
local edits = require("tree-docs.edits")
local message = require("tree-docs.message")
local request = require("tree-docs.request")
local typed = require("tree-docs.typed")
local M = {}

---@param opts tree-docs.Options
---@return table
local function params_of(opts)
  local cursor = vim.api.nvim_win_get_cursor(0)
  local range = opts.range
  return {
    row = cursor[1] - 1,
    column = cursor[2],
    first = range and math.min(range[1], range[2]) - 1,
    last = range and math.max(range[1], range[2]) - 1,
    kind = opts.kind,
    spec = opts.spec,
    prune = opts.prune,
  }
end

---@param bufnr integer
---@return boolean
local function is_modifiable(bufnr)
  if not vim.bo[bufnr].modifiable then
    message.error("'modifiable' is off in this buffer. Turn it on with :set modifiable.")
  end
  return vim.bo[bufnr].modifiable
end

local function stop_editing()
  if package.loaded["tree-docs.fields"] then
    require("tree-docs.fields").stop()
  end
end

--- Asks for edits and makes them as one undo step.
---@param method string
---@param params table
---@return boolean changed
---@return tree-docs.Fields[]? unfilled the comments with placeholders, if the person is to be taken to them
---@return string? message what the person was told
---@return table? reply
local function change(method, params)
  local bufnr = vim.api.nvim_get_current_buf()
  stop_editing()
  if not is_modifiable(bufnr) then
    return false
  end
  local reply, config = request.ask_here(method, params)
  if not reply or not is_modifiable(bufnr) then
    return false
  end
  if #reply.edits > 0 then
    edits.close_undo_step()
    edits.apply(bufnr, reply.edits)
    diagnostics.follow_edit(bufnr)
  end
  if reply.message then
    message.info(reply.message)
  end
  local may_edit = config.tabstops and vim.api.nvim_get_current_buf() == bufnr
  return #reply.edits > 0, may_edit and reply.comments or nil, reply.message, reply
end

--- Who has made the running request: a person at the keyboard, a macro, or nobody who could fill in a field.
---@return "person"|"macro"|nil
local function requester()
  local by_person = typed.by_person()
  if not dot.is_repeating() then
    return by_person and "person" or vim.fn.reg_executing() ~= "" and "macro" or nil
  end
end

--- Takes the requester to the placeholders of some comments.
---@param who "person"|"macro"|nil
---@param comments tree-docs.Fields[]?
---@param opts tree-docs.SessionOptions
---@return boolean started whether the editing starts now
local function fill_in(who, comments, opts)
  local start = comments and function()
    require("tree-docs.fields").start(comments, opts)
  end
  if who == "macro" then
    require("tree-docs.fields.macro").offer(start)
  elseif start and typed.is_known then
    require("tree-docs.fields.macro").start_recorded(start)
    return true
  elseif comments then
    local row, column = unpack(comments[1].stops[1].range)
    vim.api.nvim_win_set_cursor(0, { row + 1, column })
  end
  return false
end

--- What "." does after a request at the cursor.
---@param opts tree-docs.Options
---@return fun()
local function generate_again(opts)
  return function()
    M.generate({ kind = opts.kind, spec = opts.spec })
  end
end

---@param opts tree-docs.Options
---@return boolean changed
function M.generate(opts)
  local params, who, is_selection = params_of(opts), requester(), opts.range and opts.kind ~= "module"
  params.with_fields = who ~= nil and (typed.is_known or not is_selection)
  local changed, unfilled, said = change(is_selection and "generate_many" or "generate", params)
  local again = not is_selection and generate_again(opts) or nil
  local started = fill_in(who, unfilled, { again = again, spec = opts.spec, keeps_message = changed and said ~= nil })
  if changed and again and not started then
    dot.remember(again)
  end
  return changed
end

---@param opts tree-docs.Options
---@return boolean changed
function M.all(opts)
  return (change("generate_many", params_of({ spec = opts.spec, kind = opts.kind })))
end

---@param opts tree-docs.Options
---@return boolean changed
function M.update(opts)
  return (change("update", params_of(opts)))
end

---@param opts tree-docs.Options
---@return boolean changed
function M.convert(opts)
  return (change("convert", params_of(opts)))
end

---@param opts tree-docs.Options
---@return boolean started
function M.describe(opts)
  local describe, bufnr = require("tree-docs.describe"), vim.api.nvim_get_current_buf()
  local params = params_of(opts)
  params.run, params.width = describe.next_id(), vim.bo.textwidth > 0 and vim.bo.textwidth or nil
  local reply = select(4, change("describe", params))
  if not reply or #reply.rows == 0 then
    require("tree-docs.host").notify("describe", { stop = params.run })
    return false
  end
  describe.start(params.run, bufnr, reply.rows, opts.spec)
  return true
end

function M.cancel()
  message.info(require("tree-docs.describe").cancel() and "cancelled" or "nothing to cancel")
end

---@param opts tree-docs.Options
function M.edit(opts)
  local reply = is_modifiable(0) and request.ask_here("fields", params_of(opts))
  if reply and reply.fields and #reply.fields.stops > 0 then
    require("tree-docs.fields").start({ reply.fields }, { at_cursor = true, spec = opts.spec })
  elseif reply then
    message.info(reply.fields and "the doc comment has no text to edit" or "no doc comment to edit here")
  end
end

--- Goes to a placeholder or an undocumented definition. With `tabstops`, that gets its comment and the editing starts.
---@param opts tree-docs.Options
---@param direction 1|-1
---@return boolean found
local function go_to_unfinished(opts, direction)
  local params = params_of({ spec = opts.spec })
  params.steps, params.wraps = direction * math.max(opts.count or 1, 1), vim.o.wrapscan
  local reply, config = request.ask_here("unfinished", params)
  if not reply then
    return false
  elseif not reply.range then
    local where = vim.o.wrapscan and "" or direction > 0 and " below" or " above"
    require("tree-docs.fields.options").hide_mode()
    message.info("no placeholder or undocumented definition" .. where)
    return false
  end
  stop_editing()
  vim.fn.setpos("''", vim.fn.getpos("."))
  vim.api.nvim_win_set_cursor(0, { reply.range[1] + 1, reply.range[2] })
  vim.cmd("normal! zv")
  if not config.tabstops or not vim.bo.modifiable then
    return true
  end
  local comments, session = reply.comments, { spec = opts.spec, at_cursor = true }
  if reply.is_undocumented then
    params = vim.tbl_extend("error", params_of({ spec = opts.spec }), { with_fields = true })
    comments, session = select(2, change("generate", params)), { spec = opts.spec, again = generate_again(opts) }
  end
  if comments then
    require("tree-docs.fields").start(comments, session)
  end
  return true
end

---@param opts tree-docs.Options
---@return boolean found
function M.next(opts)
  return go_to_unfinished(opts, 1)
end

---@param opts tree-docs.Options
---@return boolean found
function M.previous(opts)
  return go_to_unfinished(opts, -1)
end

---@param opts tree-docs.Options
function M.check(opts)
  if opts.paths and #opts.paths > 0 then
    return require("tree-docs.check-paths").start(opts.paths, opts.spec)
  end
  local bufnr = vim.api.nvim_get_current_buf()
  local reply = request.ask_here("check", params_of(opts))
  if reply then
    diagnostics.show(bufnr, reply.findings)
    diagnostics.to_quickfix(bufnr, reply.findings)
    message.info(diagnostics.summary(#reply.findings, reply.covered, reply.total))
  end
end

---@param opts tree-docs.Options
---@return table? entry
function M.inspect(opts)
  local reply = request.ask_here("inspect", params_of(opts))
  if reply then
    message.info(reply.entry and vim.inspect(reply.entry) or "no definition here")
    return reply.entry
  end
end

function M.restart()
  require("tree-docs.host").stop("the host was restarted")
  require("tree-docs.queries").forget()
  require("tree-docs.attach").refresh_all()
  if request.ask_here("status", params_of({})) then
    message.info("restarted")
  end
end

function M.build()
  local host = require("tree-docs.host")
  local failure = require("tree-docs.build").run(host.root)
  host.stop("the host was rebuilt")
  if failure then
    message.error(failure)
  else
    message.info("built")
  end
end

return M
