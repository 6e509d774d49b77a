return {
  {
    Str = function(word)
      if word.text:match("^[a-z]+ing$") then return pandoc.Str(pandoc.text.upper(word.text)) end
    end,
  },
}
