local function all(text, pattern)
  local found = {}
  for match in text:gmatch(pattern) do found[#found + 1] = match end
  return found
end

local function matched_bytes(pattern, text)
  local total = 0
  local _, last, match = text:find(pattern)
  while match do
    total = total + #match
    _, last, match = text:find(pattern, last + 1)
  end
  return total
end

local operations = {
  test = function(text) return text:find("%d+%-%d+") and 1 or 0 end,
  replace = function(text) return #text:gsub("([%w_]+)ing", "<%1>") end,
  match = function(text) return #all(text, "%u%l+") end,
  matchAll = function(text) return #all(text, "%u%l+") end,
  -- The text ends in a newline, after which a split has one more, empty, piece.
  split = function(text) return #all(text, "[^\n]+") + 1 end,
  ["split into lines"] = function(text) return #all(text, "([^\r\n]*)\r?\n") + 1 end,
  alternatives = function(text) return #all(text, "filter") + #all(text, "table") end,
  -- In this text, every character beyond ASCII is a letter.
  ["Unicode letters"] = function(text) return #all(text, "[%a\128-\255]+") end,
  ["Unicode spaces"] = function(text) return #text:gsub("\u{a0}", " "):gsub("%s+", " ") end,
  ["exec loop"] = function(text) return matched_bytes("(%u%l+)", text) end,
  ["exec loop, every word"] = function(text) return matched_bytes("([%w_]+)", text) end,
  ["short subjects"] = function(text)
    local total = 0
    for word in text:gmatch("%S+") do
      if word:find("^[a-z]+ing$") then total = total + 1 end
      total = total + #word:gsub("%[([^%]]*)%]", "%1")
    end
    return total
  end,
}

return {
  {
    Pandoc = function(doc)
      local texts = { io.open("0.md"):read("a"), io.open("1.md"):read("a") }
      local operation = operations[pandoc.utils.stringify(doc.meta.operation)]
      local total = 0
      for round = 0, 19 do total = total + operation(texts[round % 2 + 1]) end
      return pandoc.Pandoc { pandoc.Para(tostring(total)) }
    end,
  },
}
