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

---@param is_done fun(): boolean
---@return boolean interrupted
local function wait(is_done)
  return select(2, vim.wait(1000, is_done, 20)) == -2
end

---@param root string
---@param pause fun()? lets the editor go on for a moment; without it, the build blocks
---@return string? failure
function M.run(root, pause)
  local node = vim.fn.exepath("node")
  if node == "" then
    return '"node" is not on PATH. Install Node 20 or later with npm, then run :TreeDocs build.'
  elseif not can_build(root) then
    return "this copy cannot be built. " .. M.remedy(root)
  end
  local output, status = {}, nil
  local function collect(_, lines)
    output[#output + 1] = table.concat(lines, "\n")
  end
  local job = vim.fn.jobstart({ node, root .. SCRIPT }, {
    cwd = root,
    env = { NODE_OPTIONS = "" },
    stdin = "null",
    on_stdout = collect,
    on_stderr = collect,
    on_exit = function(_, code)
      status = code
    end,
  })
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
  end
  if status ~= 0 then
    return ("the build failed in %s:\n%s"):format(root, vim.trim(table.concat(output):sub(-OUTPUT_BYTES)))
  end
end

return M
