#!/usr/bin/env node
const { stdio, Str } = require("pandoc-filter");

stdio((element) => (element.t === "Str" ? Str("meow") : undefined));
