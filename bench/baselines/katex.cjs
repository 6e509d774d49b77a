#!/usr/bin/env node
const katex = require("katex");
const { stdio, RawInline } = require("pandoc-filter");

stdio(({ t, c }) =>
  t === "Math" ? RawInline("html", katex.renderToString(c[1], { displayMode: c[0].t === "DisplayMath" })) : undefined,
);
