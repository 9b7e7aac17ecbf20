-- Builds the host. The root build.lua loads this by its path, so it requires nothing.
local M = {}

local SCRIPT = "/scripts/install-plugin.mjs"
--- How much of the end of a failed build's output is shown.
local OUTPUT_BYTES = 1500

--- A copy from the packed tarball comes built, and without the means to build it.
---@param root string
---@return boolean
local function can_build(root)
  return vim.fn.filereadable(root .. SCRIPT) == 1
end

--- What to do about a build that is missing or outdated.
---@param root string
---@return string
function M.remedy(root)
  return can_build(root) and "Run :TreeDocs build."
    or 'Run "node scripts/pack.mjs" in a clone of tree-docs, and install the tree-docs.tgz that it writes.'
end

--- Whether every source that the build lists has kept its time. If not, the host compares their contents.
---@param root string
---@return boolean
function M.is_untouched(root)
  local uv = vim.uv or vim.loop
  local ok, sources = pcall(function()
    return vim.json.decode(table.concat(vim.fn.readfile(root .. "/dist/sources.json")))
  end)
  for _, source in ipairs(ok and sources or {}) do
    local stat = uv.fs_stat(root .. "/" .. source.path)
    if stat and math.abs(stat.mtime.sec * 1e3 + stat.mtime.nsec / 1e6 - source.mtime) >= 1 then
      return false
    end
  end
  return ok
end

---@param is_done fun(): boolean
---@return boolean interrupted
local function wait(is_done)
  return select(2, vim.wait(100, is_done, 20)) == -2
end

---@param step string
local function echo(step)
  vim.api.nvim_echo({ { "tree-docs: " .. step } }, true, {})
  vim.cmd("redraw")
end

--- Runs the build, and shows each step as it begins, such as "[3/3] Compiling".
---@param root string
---@param pause fun(step: string?)? lets lazy.nvim go on for a moment, and show a step; without it, the build blocks
---@return string? failure
function M.run(root, pause)
  local node = dofile(root .. "/lua/tree-docs/node.lua")
  local problem = node.check()
  if problem then
    return problem .. " Then run :TreeDocs build."
  elseif not can_build(root) then
    return "this copy cannot be built. " .. M.remedy(root)
  end
  local output, shown, status = "", 0, nil
  local function collect(_, lines)
    output = output .. table.concat(lines, "\n")
  end
  local show = pause or echo
  local function show_new_steps()
    for step, stop in output:gmatch("(%[%d+/%d+%] [^\r\n]*)\r?\n()") do
      if stop > shown then
        shown = stop
        show(step)
      end
    end
  end
  local job = node.start({ root .. SCRIPT }, {
    stdin = "null",
    on_stdout = collect,
    on_stderr = collect,
    on_exit = function(_, code)
      status = code
    end,
  }, true)
  if not job then
    return ("cannot start %s. See :checkhealth tree-docs."):format(node.find())
  end
  local function is_done()
    return status ~= nil
  end
  while not is_done() do
    if pause then
      pause()
    elseif wait(is_done) then
      vim.fn.jobstop(job)
      return "the build was interrupted. Run :TreeDocs build again."
    end
    show_new_steps()
  end
  if status ~= 0 then
    return ("the build failed in %s:\n%s"):format(root, vim.trim(output:sub(-OUTPUT_BYTES)))
  end
end

return M
