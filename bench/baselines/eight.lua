return {
  {
    Header = function(header)
      if header.level >= 2 then return pandoc.Para { pandoc.Emph(header.content) } end
    end,
  },
  { Link = function(link) return link.content end },
  { Strong = function(strong) return pandoc.SmallCaps(strong.content) end },
  { Code = function(code) return pandoc.Code(code.text, { class = "inline" }) end },
  { CodeBlock = function(block) return pandoc.CodeBlock(block.text, { class = "listing" }) end },
  { Math = function(math) return pandoc.Span { pandoc.Str(math.text) } end },
  { Quoted = function(quoted) return pandoc.Underline(quoted.content) end },
  { BlockQuote = function(quote) return quote.content end },
}
