title: "{{NAME}}"
author: "{{AUTHOR}}"
version: "{{VERSION}}"
quarto-required: ">=1.4.0"
contributes:
  filters:
    - shout.lua
  shortcodes:
    - hello.lua
