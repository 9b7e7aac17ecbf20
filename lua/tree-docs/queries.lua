-- The folders on 'runtimepath' that hold users' queries. Searching is slow, so it is done again only after a change.
local uv = vim.uv or vim.loop
local M = {}

---@type string?, string[]
local searched, folders = nil, {}

function M.forget()
  searched = nil
end

vim.api.nvim_create_autocmd("BufWritePost", {
  group = vim.api.nvim_create_augroup("tree-docs.queries", {}),
  pattern = "docs.scm",
  callback = M.forget,
})

---@return string[]
function M.folders()
  local runtimepath = vim.o.runtimepath
  if searched ~= runtimepath then
    searched, folders = runtimepath, {}
    local seen = { [uv.fs_realpath(require("tree-docs.host").root .. "/queries")] = true }
    for _, file in ipairs(vim.api.nvim_get_runtime_file("queries/*/docs.scm", true)) do
      local folder = uv.fs_realpath(vim.fn.fnamemodify(file, ":p:h:h"))
      if not seen[folder] then
        seen[folder], folders[#folders + 1] = true, folder
      end
    end
  end
  return folders
end

return M
