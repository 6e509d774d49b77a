-- Reads each listed file, and neither follows nested includes nor rebases links.
local function include(block)
  if not block.classes:includes("include") then return nil end
  local blocks = pandoc.Blocks {}
  for name in block.text:gmatch("[^\n]+") do
    local file = assert(io.open(name))
    blocks:extend(pandoc.read(file:read("a"), "markdown").blocks)
    file:close()
  end
  return blocks
end

return { { CodeBlock = include } }
