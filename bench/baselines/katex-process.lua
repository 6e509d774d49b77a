-- Starts Node for each formula, with KaTeX's own command.
local command = os.getenv("KATEX_COMMAND")

function Math(math)
  local args = math.mathtype == "DisplayMath" and { command, "--display-mode" } or { command }
  return pandoc.RawInline("html", (pandoc.pipe("node", args, math.text):gsub("\n+$", "")))
end
