-- Finds a buffer's project file, and asks Neovim whether to trust one that would run code.
local uv = vim.uv or vim.loop
local M = {}

local NAMES = { "tree-docs.config.json", "tree-docs.config.js", "tree-docs.config.mjs" }

---@class tree-docs.Project
---@field path string
---@field stamp string changes whenever the file does
---@field has_code boolean it is JavaScript or names a grammar
---@field settings table? a JSON file's table, or what the host found in a JavaScript one
---@field trusted boolean?
---@field asked boolean? the person has been asked about this version
---@field fetched boolean? the host has been asked for its settings

---@type table<string, tree-docs.Project>
local known = {}

---@param path string
---@return string
local function read(path)
  local file = io.open(path, "rb")
  if not file then
    return ""
  end
  local text = file:read("*a")
  file:close()
  return text
end

---@param path string
---@param stamp string
---@return tree-docs.Project
local function load(path, stamp)
  if not path:find("%.json$") then
    return { path = path, stamp = stamp, has_code = true }
  end
  -- The host reports a file that does not parse.
  local ok, settings = pcall(vim.json.decode, (read(path):gsub("^\239\187\191", "")))
  settings = ok and type(settings) == "table" and settings or {}
  local has_code = type(settings.languages) == "table" and next(settings.languages) ~= nil
  return { path = path, stamp = stamp, has_code = has_code, settings = settings }
end

--- The nearest project file, read again if it changed.
---@param bufnr integer
---@return tree-docs.Project?
function M.find(bufnr)
  local name = vim.api.nvim_buf_get_name(bufnr)
  local folder = name:match("^(.*)[/\\]")
  if not folder or name:find("^%w+://") then
    folder = vim.fn.getcwd()
  end
  while folder do
    for _, file in ipairs(NAMES) do
      local path = folder .. "/" .. file
      local stat = uv.fs_stat(path)
      if stat and stat.type == "file" then
        local stamp = ("%d.%d %d"):format(stat.ctime.sec, stat.ctime.nsec, stat.size)
        if not known[path] or known[path].stamp ~= stamp then
          known[path] = load(path, stamp)
        end
        return known[path]
      end
    end
    folder = folder:match("^(.*)[/\\]")
  end
end

--- vim.secure has no way to ask without a prompt, so this reads its list.
---@param path string
---@return boolean
local function is_listed(path)
  local list = read(vim.fn.stdpath("state") .. "/trust")
  local ok, hash = pcall(vim.fn.sha256, read(path))
  return ok and ("\n" .. list .. "\n"):find(("\n%s %s\n"):format(hash, uv.fs_realpath(path)), 1, true) ~= nil
end

--- Whether the file's code may run. The person is asked once for each version of it.
---@param project tree-docs.Project
---@param may_ask boolean
---@return boolean
function M.is_trusted(project, may_ask)
  if not project.has_code or not vim.secure then
    return false
  end
  if not project.trusted and may_ask and not project.asked then
    project.asked = true
    local ok, text = pcall(vim.secure.read, project.path)
    project.trusted = ok and text ~= nil
  end
  project.trusted = project.trusted or is_listed(project.path)
  return project.trusted
end

return M
