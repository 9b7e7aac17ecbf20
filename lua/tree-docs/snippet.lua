-- Turns the placeholders of a comment that is already in the buffer into a snippet's tab stops.
local M = {}

--- More presses of Escape in a row than a person makes during one request.
local ENDLESS = 100

---@param text string
---@return string
local function escape(text)
  return (text:gsub("[\\$}]", "\\%0"))
end

---@param lines string[]
---@param first integer the row of the first line
---@param stops integer[][]
---@return string
local function to_snippet(lines, first, stops)
  local parts, next_stop = {}, 1
  for index, line in ipairs(lines) do
    local text, column = "", 0
    while stops[next_stop] and stops[next_stop][1] == first + index - 1 do
      local from, to = stops[next_stop][2], stops[next_stop][4]
      local stop = to > from and ("${%d:%s}"):format(next_stop, escape(line:sub(from + 1, to)))
        or ("${%d}"):format(next_stop)
      text, column, next_stop = text .. escape(line:sub(column + 1, from)) .. stop, to, next_stop + 1
    end
    parts[index] = text .. escape(line:sub(column + 1))
  end
  return table.concat(parts, "\n")
end

--- vim.snippet indents by the current line and expands tabs, so it gets an empty line and 'noexpandtab'.
---@param stops integer[][]
---@return boolean started
local function expand(stops)
  local first, last = stops[1][1], stops[#stops][1]
  local lines = vim.api.nvim_buf_get_lines(0, first, last + 1, true)
  -- In Neovim 0.10, vim.snippet takes a caret and a space for indent.
  if table.concat(lines):find("%^%s") or table.concat(lines):find("[%z\r]") then
    return false
  end
  local count, expandtab = vim.api.nvim_buf_line_count(0), vim.bo.expandtab
  vim.snippet.stop()
  vim.api.nvim_buf_set_text(0, first, 0, last, #lines[#lines], { "" })
  vim.api.nvim_win_set_cursor(0, { first + 1, 0 })
  vim.cmd("noautocmd setlocal noexpandtab")
  local ok = pcall(vim.snippet.expand, to_snippet(lines, first, stops))
  vim.cmd("noautocmd setlocal " .. (expandtab and "expandtab" or "noexpandtab"))

  local after = last + 1 + vim.api.nvim_buf_line_count(0) - count
  if ok and vim.deep_equal(vim.api.nvim_buf_get_lines(0, first, after, true), lines) then
    return true
  end
  vim.snippet.stop()
  vim.api.nvim_buf_set_lines(0, first, after, true, lines)
  return false
end

--- Takes the keys that wait to be run. Under feedkeys() with "x", Neovim follows them with Escape for ever.
---@return string[]
local function take_keys_ahead()
  local keys, escapes = {}, 0
  while escapes < ENDLESS do
    local key = vim.fn.getcharstr(0)
    if key == "" then
      return keys
    end
    keys[#keys + 1], escapes = key, key == "\27" and escapes + 1 or 0
  end
  return vim.list_slice(keys, 1, #keys - escapes)
end

--- vim.snippet selects by queueing keys. Those typed ahead must run after them, or its keys would become text.
---@param stops integer[][]
---@return boolean started
local function expand_first(stops)
  local ahead = take_keys_ahead()
  local started = expand(stops)
  for _, key in ipairs(ahead) do
    local is_special = key:byte() == 128
    vim.api.nvim_feedkeys(key, "t", not is_special)
  end
  return started
end

--- Selects the first placeholder or, without vim.snippet, puts the cursor on it.
---@param stops integer[][] ranges that each lie on one line, in order
function M.start(stops)
  if not (vim.snippet and expand_first(stops)) then
    vim.api.nvim_win_set_cursor(0, { stops[1][1] + 1, stops[1][2] })
  elseif vim.fn.has("nvim-0.11") == 0 then
    require("tree-docs.jump-keys").borrow(vim.api.nvim_get_current_buf(), {
      is_active = vim.snippet.active,
      jump = vim.snippet.jump,
    })
  end
end

return M
