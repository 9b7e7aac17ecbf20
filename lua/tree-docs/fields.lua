-- Steps through the fields of an existing comment. A snippet would have to rewrite them, so these are extmarks.
local jump_keys = require("tree-docs.jump-keys")
local M = {}

local namespace = vim.api.nvim_create_namespace("tree-docs.fields")

---@param keys string
local function feed(keys)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes("<C-\\><C-n>" .. keys, true, false, true), "in", false)
end

---@param row integer
---@param column integer
---@return string
local function go_to(row, column)
  return ("<Cmd>call cursor(%d, %d)<CR>"):format(row + 1, column + 1)
end

---@param mark integer
local function select_field(mark)
  local row, column, details = unpack(vim.api.nvim_buf_get_extmark_by_id(0, namespace, mark, { details = true }))
  if row == details.end_row and column >= details.end_col then
    return feed(go_to(row, column) .. (column >= #vim.fn.getline(row + 1) and "a" or "i"))
  end
  local last = details.end_col - (vim.o.selection == "exclusive" and 0 or 1)
  -- With 'selectmode', "v" may start either mode.
  local start = vim.o.selectmode:find("cmd") and "v<C-g>" or "v"
  local keep_register = vim.fn.has("nvim-0.9") == 1 and "<C-r>_" or ""
  feed(go_to(row, column) .. "zv" .. start .. go_to(details.end_row, math.max(last, 0)) .. "o<C-g>" .. keep_register)
end

---@param ranges integer[][]
function M.start(ranges)
  local bufnr, marks, current = vim.api.nvim_get_current_buf(), {}, 1
  jump_keys.release()
  if vim.snippet then
    vim.snippet.stop()
  end
  vim.cmd("highlight default link TreeDocsField Underlined")
  for index, range in ipairs(ranges) do
    marks[index] = vim.api.nvim_buf_set_extmark(bufnr, namespace, range[1], range[2], {
      end_row = range[3],
      end_col = range[4],
      hl_group = "TreeDocsField",
      right_gravity = false,
      end_right_gravity = true,
    })
  end

  jump_keys.borrow(bufnr, {
    is_active = function()
      return true
    end,
    jump = function(direction)
      current = math.max(current + direction, 1)
      if marks[current] then
        return select_field(marks[current])
      end
      feed("")
      jump_keys.release()
    end,
    on_end = function()
      if vim.api.nvim_buf_is_valid(bufnr) then
        vim.api.nvim_buf_clear_namespace(bufnr, namespace, 0, -1)
      end
    end,
  })
  select_field(marks[1])
end

return M
