local M = {}

---@class tree-docs.Options
---@field range integer[]? the first and last line, from 1
---@field kind string? take the enclosing definition of this kind
---@field spec string?
---@field prune boolean? for update: drop the tags of parameters that are gone

--- Optional. The table replaces that of an earlier call.
---@param config table?
function M.setup(config)
  require("tree-docs.config").user = config
  for _, bufnr in ipairs(vim.api.nvim_list_bufs()) do
    if vim.api.nvim_buf_is_loaded(bufnr) then
      return require("tree-docs.attach").refresh_all()
    end
  end
end

---@param name string
---@return fun(opts: tree-docs.Options?): any
local function action(name)
  return function(opts)
    return require("tree-docs.actions")[name](type(opts) == "table" and opts or {})
  end
end

M.generate = action("generate")
M.all = action("all")
M.update = action("update")
M.edit = action("edit")
M.check = action("check")
M.inspect = action("inspect")
M.build = action("build")
M.restart = action("restart")

M.doc_node_at_cursor = M.generate
M.edit_doc_at_cursor = M.edit

--- Documents the lines given, else the Visual selection, else the last one.
---@param first integer?
---@param last integer?
---@return boolean changed
function M.doc_all_in_range(first, last)
  if vim.api.nvim_get_mode().mode:find("^[vVsS\22\19]") then
    vim.cmd("normal! \27")
  end
  if type(first) ~= "number" then
    first, last = vim.fn.line("'<"), vim.fn.line("'>")
    -- A closed fold at either end is selected whole.
    first = vim.fn.foldclosed(first) > 0 and vim.fn.foldclosed(first) or first
    last = math.max(last, vim.fn.foldclosedend(last))
  end
  if first < 1 then
    require("tree-docs.message").info("no lines are selected")
    return false
  end
  return M.generate({ range = { first, last or first } })
end

return M
