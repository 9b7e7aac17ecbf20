-- People map their own keys to vim.snippet.jump, and completion plugins call it. During a walk it moves the walk,
-- unless a real snippet has been expanded within the comment.
local M = {}

---@param walk { is_active: (fun(direction: integer?): boolean), jump: fun(direction: integer) }
---@return fun() restore
function M.lend(walk)
  local snippet = vim.snippet
  if not snippet then
    return function() end
  end
  local active, jump = snippet.active, snippet.jump
  snippet.stop()
  function snippet.active(filter)
    if active() then
      return active(filter)
    end
    return walk.is_active(filter and filter.direction)
  end
  function snippet.jump(direction)
    if active() then
      jump(direction)
    elseif walk.is_active(direction) then
      walk.jump(direction)
    end
  end
  return function()
    snippet.active, snippet.jump = active, jump
  end
end

return M
