-- Like any usable include filter, this one expands nested includes and rebases relative images and links.
local function include(block, folder)
  if not block.classes:includes("include") then return nil end
  local blocks = pandoc.Blocks {}
  for name in block.text:gmatch("[^\n]+") do
    local path = pandoc.path.join { folder, name }
    local home = pandoc.path.directory(path)
    local file = assert(io.open(path))
    local child = pandoc.read(file:read("a"), "markdown")
    file:close()
    local function rebased(target)
      return (target:match("^%a[%w+.-]*:") or target:match("^[/#]")) and target or pandoc.path.join { home, target }
    end
    blocks:extend(child.blocks:walk {
      CodeBlock = function(inner) return include(inner, home) end,
      Image = function(image)
        image.src = rebased(image.src)
        return image
      end,
      Link = function(link)
        link.target = rebased(link.target)
        return link
      end,
    })
  end
  return blocks
end

return { { CodeBlock = function(block) return include(block, ".") end } }
