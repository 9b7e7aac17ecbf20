-- The measurements that are taken inside Neovim. bench/editor.mjs names one in $BENCH_JOB, and reads what it writes.
local uv = vim.uv or vim.loop
local job = vim.json.decode(vim.env.BENCH_JOB)
local measurements = {}

---@param work fun()
---@return number milliseconds
local function time(work)
  local start = uv.hrtime()
  work()
  return (uv.hrtime() - start) / 1e6
end

---@param keys string
local function press(keys)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), "mtx", false)
end

--- Presses gdd on each line, from the last up, so that the other lines stay where they are.
---@return number[]
function measurements.presses()
  local times = {}
  for index = #job.lines, 1, -1 do
    local count = vim.api.nvim_buf_line_count(0)
    vim.api.nvim_win_set_cursor(0, { job.lines[index], 0 })
    vim.cmd("normal! ^")
    vim.wait(#times == 0 and job.first_pause or 200)
    times[#times + 1] = time(function()
      press("gdd")
    end)
    assert(vim.api.nvim_buf_line_count(0) > count, "no comment was written at line " .. job.lines[index])
  end
  return times
end

---@return number[] the time of one keystroke
function measurements.keystroke()
  if job.tool == "tree-docs" then
    measurements.presses()
  end
  local count = 5000
  return { time(function()
    press("Go" .. ("abcdefghijklmnopqrs<CR>"):rep(count / 20) .. "<Esc>")
  end) / count }
end

---@return number[]
function measurements.all()
  return { time(function()
    assert(require("tree-docs").all())
  end) }
end

---@return number[] the host's resident megabytes after 500 edits and requests, and after 5,000
function measurements.memory()
  local text, sizes = vim.api.nvim_buf_get_lines(0, 0, -1, true), {}
  for buffer = 1, 200 do
    vim.cmd("enew")
    vim.api.nvim_buf_set_lines(0, 0, -1, true, text)
    vim.bo.filetype = "javascript"
    for round = 1, 25 do
      vim.api.nvim_buf_set_lines(0, 0, 0, true, { ("function added%d(a, b) { return a; }"):format(round) })
      vim.api.nvim_win_set_cursor(0, { 1, 0 })
      assert(require("tree-docs").generate())
    end
    vim.cmd("bwipeout!")
    if buffer == 20 or buffer == 200 then
      vim.wait(200)
      sizes[#sizes + 1] = require("tree-docs.request").ask("status", vim.api.nvim_get_current_buf(), {}).memory / 2 ^ 20
    end
  end
  return sizes
end

local ok, result = pcall(measurements[job.measure])
vim.fn.writefile({ ok and vim.json.encode(result) or "" }, job.output)
io.stderr:write(ok and "" or result)
vim.cmd(ok and "qall!" or "cquit!")
