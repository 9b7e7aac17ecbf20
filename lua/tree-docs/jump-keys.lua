-- Lends Tab and Shift-Tab to a walk through tab stops, and gives them back afterwards.
local M = {}

local DIRECTIONS = { ["<Tab>"] = 1, ["<S-Tab>"] = -1 }

---@class tree-docs.Walk
---@field is_active fun(): boolean
---@field jump fun(direction: integer)
---@field on_end fun()?

---@type fun()?
local restore = nil

function M.release()
  local pending = restore
  restore = nil
  if pending then
    pending()
  end
end

---@param bufnr integer
---@param map table as nvim_buf_get_keymap gives it
---@param mode string
local function remap(bufnr, map, mode)
  vim.api.nvim_buf_set_keymap(bufnr, mode, map.lhs, map.rhs or "", {
    callback = map.callback,
    desc = map.desc,
    expr = map.expr == 1,
    noremap = map.noremap == 1,
    nowait = map.nowait == 1,
    silent = map.silent == 1,
    replace_keycodes = map.replace_keycodes == 1 or nil,
  })
end

---@param bufnr integer
---@param walk tree-docs.Walk
function M.borrow(bufnr, walk)
  M.release()
  local saved = { i = {}, s = {} }
  for mode, maps in pairs(saved) do
    for _, map in ipairs(vim.api.nvim_buf_get_keymap(bufnr, mode)) do
      maps[map.lhs] = DIRECTIONS[map.lhs] and map or nil
    end
    for key, direction in pairs(DIRECTIONS) do
      vim.keymap.set(mode, key, function()
        if walk.is_active() then
          return walk.jump(direction)
        end
        M.release()
        vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(key, true, false, true), "im", false)
      end, { buffer = bufnr, desc = "Go to the next or previous field of the doc comment" })
    end
  end

  local group = vim.api.nvim_create_augroup("tree-docs.jump-keys", {})
  vim.api.nvim_create_autocmd("BufLeave", { group = group, buffer = bufnr, callback = M.release })
  -- A jump passes through Normal mode, so the mode counts only once its keys have run.
  vim.api.nvim_create_autocmd("ModeChanged", {
    group = group,
    pattern = "*:n",
    callback = vim.schedule_wrap(function()
      if vim.api.nvim_get_mode().mode == "n" then
        M.release()
      end
    end),
  })

  restore = function()
    vim.api.nvim_clear_autocmds({ group = group })
    for mode, maps in pairs(vim.api.nvim_buf_is_valid(bufnr) and saved or {}) do
      for key in pairs(DIRECTIONS) do
        pcall(vim.api.nvim_buf_del_keymap, bufnr, mode, key)
        if maps[key] then
          remap(bufnr, maps[key], mode)
        end
      end
    end
    if walk.on_end then
      walk.on_end()
    end
  end
end

return M
