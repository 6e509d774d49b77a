return { { Link = function(link) return link.content end } }
