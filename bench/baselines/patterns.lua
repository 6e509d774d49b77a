local function all(text, pattern)
  local found = {}
  for match in text:gmatch(pattern) do found[#found + 1] = match end
  return found
end

local operations = {
  test = function(text) return text:find("%d+%-%d+") and 1 or 0 end,
  replace = function(text) return #text:gsub("([%w_]+)ing", "<%1>") end,
  match = function(text) return #all(text, "%u%l+") end,
  matchAll = function(text) return #all(text, "%u%l+") end,
  -- The text ends in a newline, after which a split has one more, empty, piece.
  split = function(text) return #all(text, "[^\n]+") + 1 end,
}

return {
  {
    Pandoc = function(doc)
      local text = io.open("text.md"):read("a")
      local operation = operations[pandoc.utils.stringify(doc.meta.operation)]
      local total = 0
      for _ = 1, 20 do total = total + operation(text) end
      return pandoc.Pandoc { pandoc.Para(tostring(total)) }
    end,
  },
}
