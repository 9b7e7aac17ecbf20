-- The measurements of the language server, under Neovim's own client. bench/server.mjs names one in $BENCH_JOB.
local job = vim.json.decode(vim.env.BENCH_JOB)
local measurements = {}
local published = {}

---@param work fun()
---@return number milliseconds
local function time(work)
  local start = vim.uv.hrtime()
  work()
  return (vim.uv.hrtime() - start) / 1e6
end

local function await_diagnostics()
  local version = vim.lsp.util.buf_versions[vim.api.nvim_get_current_buf()]
  assert(vim.wait(60000, function()
    return published.version == version
  end, 1))
end

--- A client that sends each change at once: its own delay is no work of the server's.
---@return vim.lsp.Client
local function attach()
  local id = vim.lsp.start(vim.tbl_extend("force", vim.lsp.config["tree-docs"], {
    capabilities = { textDocument = { publishDiagnostics = { versionSupport = true } } },
    flags = { debounce_text_changes = 0 },
    init_options = { preset = job.preset },
    handlers = {
      ["textDocument/publishDiagnostics"] = function(_, params)
        published = params
      end,
    },
  }))
  assert(vim.wait(60000, function()
    return published.version ~= nil
  end))
  return assert(vim.lsp.get_client_by_id(assert(id)))
end

--- Types a letter at the start of a function's parameters.
---@param line integer
local function keystroke(line)
  local column = vim.fn.getline(line):match("%(%s*()") - 1
  vim.api.nvim_buf_set_text(0, line - 1, column, line - 1, column, { "x" })
end

--- The time of some work on each line of the job, after a pause.
---@param work fun(line: integer)
---@return number[]
local function on_each_line(work)
  return vim.tbl_map(function(line)
    vim.wait(200)
    return time(function()
      work(line)
    end)
  end, job.lines)
end

function measurements.diagnostics()
  attach()
  return on_each_line(function(line)
    keystroke(line)
    await_diagnostics()
  end)
end

function measurements.check()
  vim.b.tree_docs = { preset = job.preset }
  return on_each_line(function(line)
    keystroke(line)
    vim.cmd("silent TreeDocs check")
  end)
end

function measurements.actions()
  local client = attach()
  return on_each_line(function(line)
    local position = { line = line - 1, character = 0 }
    local reply = client:request_sync("textDocument/codeAction", {
      textDocument = vim.lsp.util.make_text_document_params(0),
      range = { start = position, ["end"] = position },
      context = { diagnostics = {} },
    }, 60000, 0)
    assert(reply and reply.result[1].edit, "no action at line " .. line)
  end)
end

---@return number[] the server's resident megabytes after 500 edits, and after 5,000
function measurements.memory()
  attach()
  local pid = tostring(vim.api.nvim_get_proc_children(vim.fn.getpid())[1])
  local sizes = {}
  for edit = 1, 5000 do
    keystroke(job.lines[edit % #job.lines + 1])
    await_diagnostics()
    if edit == 500 or edit == 5000 then
      sizes[#sizes + 1] = tonumber(vim.fn.system({ "ps", "-o", "rss=", "-p", pid })) / 1024
    end
  end
  return sizes
end

local ok, result = pcall(measurements[job.measure])
vim.fn.writefile({ ok and vim.json.encode(result) or "" }, job.output)
io.stderr:write(ok and "" or result)
vim.cmd(ok and "qall!" or "cquit!")
