-- Tells a request that a person typed from one that a macro, :normal, :global or a script made.
local M = {}

local watching, typed = false, false

--- Neovim says which keys were typed from 0.10 on.
local KNOWS = vim.fn.has("nvim-0.10") == 1

---@param key string
---@param pressed string?
local function note(key, pressed)
  if key == "\r" or key == "\n" then
    -- A mapping to ":TreeDocs<CR>" was typed if its colon was.
    typed = (typed or pressed ~= "") and vim.fn.getcmdline():find("^[%s:]*Tr%a*") ~= nil
  elseif key == ":" or vim.fn.getcmdtype() == "" then
    typed = pressed ~= "" and (key == ":" or key:byte() == 128)
  end
  if typed and key ~= ":" then
    vim.schedule(function()
      typed = false
    end)
  end
end

function M.watch()
  if KNOWS and not watching then
    watching = true
    vim.on_key(note, vim.api.nvim_create_namespace("tree-docs.typed"))
  end
end

--- While a macro is recorded, keys must act as they will when it is played.
---@return boolean
function M.by_person()
  return (typed or not KNOWS) and vim.fn.reg_executing() == "" and vim.fn.reg_recording() == ""
end

return M
