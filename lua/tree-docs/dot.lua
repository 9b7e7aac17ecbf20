-- Makes "." repeat a request, by running an operator that does nothing the first time.
local M = {}

---@type fun()?
local action = nil
local repeating = false

--- 'operatorfunc' calls this.
function M.operate()
  if action then
    repeating = true
    local ok, problem = pcall(action)
    repeating = false
    assert(ok, problem)
  end
end

---@param again fun()? without one, "." does nothing
function M.remember(again)
  if repeating or vim.api.nvim_get_mode().mode ~= "n" then
    return
  end
  local view, first, last = vim.fn.winsaveview(), vim.fn.getpos("'["), vim.fn.getpos("']")
  action = nil
  vim.go.operatorfunc = "v:lua.require'tree-docs.dot'.operate"
  vim.cmd("silent! noautocmd normal! g@l")
  action = again
  vim.fn.setpos("'[", first)
  vim.fn.setpos("']", last)
  vim.fn.winrestview(view)
end

---@return boolean
function M.is_repeating()
  return repeating
end

return M
