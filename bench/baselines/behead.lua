return {
  {
    Header = function(header)
      if header.level >= 2 then return pandoc.Para { pandoc.Emph(header.content) } end
    end,
  },
}
