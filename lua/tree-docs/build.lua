-- Builds the host. The root build.lua loads this by its path, so it requires nothing.
local M = {}

---@param command string[]
---@param root string
---@return string? failure
local function run(command, root)
  local program = vim.fn.exepath(command[1])
  if program == "" then
    return ('"%s" is not on PATH. Install Node 20 or later with npm, then run :TreeDocs build.'):format(command[1])
  end
  local output, status = {}, nil
  local function collect(_, lines)
    output[#output + 1] = table.concat(lines, "\n")
  end
  local job = vim.fn.jobstart({ program, unpack(command, 2) }, {
    cwd = root,
    stdin = "null",
    on_stdout = collect,
    on_stderr = collect,
    on_exit = function(_, code)
      status = code
    end,
  })
  while not status do
    -- lazy.nvim runs builds in coroutines, and resumes them while it draws.
    if package.loaded["lazy"] and coroutine.running() then
      coroutine.yield()
    elseif select(
      2,
      vim.wait(1000, function()
        return status ~= nil
      end, 20)
    ) == -2 then
      vim.fn.jobstop(job)
      return "the build was interrupted. Run :TreeDocs build again."
    end
  end
  if status ~= 0 then
    return ('"%s" failed in %s:\n%s'):format(table.concat(command, " "), root, table.concat(output):sub(1, 1500))
  end
end

--- Install scripts stay off: only the grammars' WebAssembly is used, so none may call for a compiler.
---@param root string
---@return string? failure
function M.run(root)
  return run({ "npm", "ci", "--ignore-scripts", "--include=dev", "--no-audit", "--no-fund", "--loglevel=error" }, root)
    or run({ "node", "scripts/build.mjs" }, root)
end

return M
