title: tsfilter
author: The tsfilter authors
version: 0.1.0
quarto-required: ">=1.4.0"
contributes:
  filters:
    # Only at this phase do the blocks that the filter adds get cross-references and titled callouts.
    - path: tsfilter.lua
      at: pre-ast
  shortcodes:
    - shortcodes.lua
