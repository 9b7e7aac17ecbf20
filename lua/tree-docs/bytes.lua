-- A buffer may hold bytes that are not UTF-8, which the channel would garble. Each travels as one of the
-- private characters U+10FF80 to U+10FFFF, and so does each byte of such a character that is really there.
local M = {}

local CONTINUATION = "[\128-\191]"
local SEQUENCES = {
  "^[\194-\223]" .. CONTINUATION,
  "^[\225-\236\238\239]" .. CONTINUATION:rep(2),
  "^\224[\160-\191]" .. CONTINUATION,
  "^\237[\128-\159]" .. CONTINUATION,
  "^\240[\144-\191]" .. CONTINUATION:rep(2),
  "^[\241-\243]" .. CONTINUATION:rep(3),
  "^\244[\128-\142]" .. CONTINUATION:rep(2),
  "^\244\143[\128-\189]" .. CONTINUATION,
}

---@param byte string
---@return string
local function escape_byte(byte)
  local value = byte:byte()
  return "\244\143" .. string.char(190 + math.floor(value / 64) % 2, 128 + value % 64)
end

---@param run string a byte above 127 and the continuation bytes after it
---@return string
local function escape_run(run)
  local valid = ""
  for _, sequence in ipairs(SEQUENCES) do
    valid = run:match(sequence) or ""
    if valid ~= "" then
      break
    end
  end
  return valid .. run:sub(#valid + 1):gsub(".", escape_byte)
end

---@param text string
---@return string
function M.escape(text)
  return (text:gsub("[\128-\255][\128-\191]*", escape_run))
end

---@param text string
---@return string
function M.unescape(text)
  return (
    text:gsub("\244\143([\190\191])([\128-\191])", function(high, low)
      return string.char(128 + (high:byte() - 190) * 64 + low:byte() - 128)
    end)
  )
end

return M
