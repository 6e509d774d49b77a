return {
  {
    CodeBlock = function(block)
      local attributes = block.attributes
      if not attributes.include then return nil end
      local first, last = tonumber(attributes.startLine) or 1, tonumber(attributes.endLine) or math.huge
      local file = assert(io.open(attributes.include))
      local lines, number = {}, 0
      for line in file:lines() do
        number = number + 1
        if number > last then break end
        if number >= first then lines[#lines + 1] = line end
      end
      file:close()
      block.text = table.concat(lines, "\n")
      attributes.include, attributes.startLine, attributes.endLine = nil, nil, nil
      return block
    end,
  },
}
