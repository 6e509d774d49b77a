-- Writes a line "owner name kind" for each member of pandoc's modules and of a sample of each of its types.
local lines = {}

local function list(owner, object)
  local seen = {}
  local function add(name, value)
    if type(name) ~= "string" or name:sub(1, 1) == "_" or seen[name] then return end
    seen[name] = true
    lines[#lines + 1] = owner .. " " .. name .. " " .. type(value)
  end
  for name, value in pairs(object) do add(name, value) end
  local metatable = debug.getmetatable(object) or {}
  for name in pairs(metatable.aliases or {}) do
    if object[name] ~= nil then add(name, object[name]) end
  end
  if type(metatable.__index) == "table" then
    for name, value in pairs(metatable.__index) do add(name, value) end
  end
end

list("globalThis", _G)
list("lpeg", lpeg)
list("re", re)
list("pandoc", pandoc)
local not_modules = { readers = true, writers = true, List = true }
for name, module in pairs(pandoc) do
  if type(module) == "table" and not not_modules[name] then list("pandoc." .. name, module) end
end

local blocks = pandoc.read("# a"):walk({}).blocks
local table_block = pandoc.read("| a |\n|---|\n| b |").blocks[1]
table_block.caption = { long = blocks, short = "a" }
local arguments = {
  Cite = { "a", {} }, Header = { 1, "a" }, Image = { "a", "b" }, Link = { "a", "b" }, Math = { "InlineMath", "a" },
  Quoted = { "SingleQuote", "a" }, RawBlock = { "a", "b" }, RawInline = { "a", "b" }, Str = { "a" }, Code = { "a" },
  CodeBlock = { "a" },
}
for _, kind in ipairs({ pandoc.Inline, pandoc.Block }) do
  for name, construct in pairs(kind.constructor) do
    if name ~= "Null" then
      list("type:pandoc." .. name, name == "Table" and table_block or construct(table.unpack(arguments[name] or { {} })))
    end
  end
end

local samples = {
  Attr = pandoc.Attr(),
  Blocks = blocks,
  Caption = table_block:clone().caption,
  Cell = pandoc.Cell("a"),
  Citation = pandoc.Citation("a", "NormalCitation"),
  Inlines = pandoc.Inlines("a"),
  List = pandoc.List(),
  ListAttributes = pandoc.ListAttributes(),
  Pandoc = pandoc.Pandoc({}),
  ReaderOptions = PANDOC_READER_OPTIONS,
  Row = pandoc.Row(),
  SimpleTable = pandoc.utils.to_simple_table(table_block),
  TableBody = table_block.bodies[1],
  TableFoot = pandoc.TableFoot(),
  TableHead = pandoc.TableHead(),
  WriterOptions = PANDOC_WRITER_OPTIONS,
  -- From pandoc 3.9 the state is a table that cannot be listed.
  CommonState = type(PANDOC_STATE) == "userdata" and PANDOC_STATE or nil,
  Doc = pandoc.layout and pandoc.layout.empty,
  Source = pandoc.types.Sources and pandoc.types.Sources("a")[1],
  ["image.Size"] = pandoc.image and pandoc.image.size('<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>'),
  ["zip.Archive"] = pandoc.zip and pandoc.zip.Archive(),
  ["zip.Entry"] = pandoc.zip and pandoc.zip.Entry("a", "b"),
}
if pandoc.structure then
  samples.ChunkedDoc = pandoc.structure.split_into_chunks(pandoc.Pandoc(blocks))
  samples.Chunk = samples.ChunkedDoc.chunks[1]
end
pandoc.mediabag.insert("a.txt", "text/plain", "a")
samples.MediaSummary = pandoc.mediabag.list()[1]
for name, sample in pairs(samples) do list("type:pandoc." .. name, sample) end
list("type:pandoc.Version", debug.getmetatable(PANDOC_VERSION).methods)

function Pandoc()
  return pandoc.Pandoc({ pandoc.RawBlock("markdown", table.concat(lines, "\n")) })
end
