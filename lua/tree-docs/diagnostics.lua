local bytes = require("tree-docs.bytes")
local M = {}

local namespace = vim.api.nvim_create_namespace("tree-docs")

---@class tree-docs.Finding
---@field rule string
---@field severity "error"|"warn"
---@field message string
---@field range integer[]

---@param bufnr integer
---@param findings tree-docs.Finding[]
function M.show(bufnr, findings)
  vim.diagnostic.set(
    namespace,
    bufnr,
    vim.tbl_map(function(finding)
      return {
        lnum = finding.range[1],
        col = finding.range[2],
        end_lnum = finding.range[3],
        end_col = finding.range[4],
        severity = vim.diagnostic.severity[finding.severity:upper()],
        message = bytes.unescape(finding.message),
        code = finding.rule,
        source = "tree-docs",
      }
    end, findings)
  )
end

---@param bufnr integer
---@param findings tree-docs.Finding[]
function M.to_quickfix(bufnr, findings)
  local items = vim.tbl_map(function(finding)
    return {
      bufnr = bufnr,
      lnum = finding.range[1] + 1,
      col = finding.range[2] + 1,
      type = finding.severity == "error" and "E" or "W",
      text = ("%s: %s"):format(finding.rule, bytes.unescape(finding.message):gsub("%z", " ")),
    }
  end, findings)
  local title = "tree-docs"
  vim.fn.setqflist({}, vim.fn.getqflist({ title = 0 }).title == title and "r" or " ", { title = title, items = items })
end

return M
