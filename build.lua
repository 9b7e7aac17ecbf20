-- lazy.nvim runs this file after each install and update, when the plugin is not on 'runtimepath' yet.
local root = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h")
local failure = dofile(root .. "/lua/tree-docs/build.lua").run(root)
if failure then
  error("tree-docs: " .. failure, 0)
end
