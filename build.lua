-- lazy.nvim runs this file after each install and update, when the plugin is not on 'runtimepath' yet.
local root = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h")
-- It does so in a coroutine, which it resumes while it draws. A call through Vimscript or the API cannot yield.
local can_yield = package.loaded["lazy"] and coroutine.isyieldable and coroutine.isyieldable()
local failure = dofile(root .. "/lua/tree-docs/build.lua").run(root, can_yield and coroutine.yield or nil)
if failure then
  error("tree-docs: " .. failure, 0)
end
