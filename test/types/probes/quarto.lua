-- Appends a line "owner name kind" to members.txt for each member of Quarto's modules and of each node that it passes.
local file = assert(io.open("members.txt", "a"))
file:setvbuf("no")

local function add(owner, name, value)
  if type(name) == "string" and name:sub(1, 1) ~= "_" then file:write(owner, " ", name, " ", type(value), "\n") end
end

local function list(owner, object)
  for name, value in pairs(object) do add(owner, name, value) end
end

list("quarto", quarto)
for name, module in pairs(quarto) do
  if type(module) == "table" and name ~= "_quarto" then list("quarto." .. name, module) end
end
list("quarto.doc.crossref", quarto.doc.crossref)
list("quarto.utils.table", quarto.utils.table)

local function describe(node)
  local owner = "type:quarto." .. node.t
  list(owner, node)
  for _, slot in ipairs(quarto._quarto.ast.resolve_handler(node.t).slots or {}) do add(owner, slot, node[slot]) end
  if node.t == "Tabset" then
    add(owner, "tabs", node.tabs)
    for _, name in ipairs({ "title", "content", "active" }) do
      if node.tabs[1][name] ~= nil then add("type:quarto.Tab", name, node.tabs[1][name]) end
    end
  end
end

return {
  Custom = describe,
  -- Only Quarto's own later passes make these.
  Meta = function()
    local text = pandoc.Blocks("a")
    describe(select(2, quarto.HtmlTag({ name = "a", content = text })))
    describe(select(2, quarto.LatexEnvironment({ name = "a", content = text, pos = "H" })))
    describe(select(2, quarto.LatexInlineCommand({ name = "a", arg = pandoc.Str("a") })))
    describe(select(2, quarto.LatexBlockCommand({ name = "a", arg = text })))
    describe(select(2, quarto.PanelLayout({ layout = { { pandoc.Div(text) } }, attr = pandoc.Attr(), preamble = text })))
  end,
}
