return { { Str = function() return pandoc.Str("meow") end } }
