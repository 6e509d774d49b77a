return { { Str = function() end } }
