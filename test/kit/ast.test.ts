import { expect } from "vitest";
import { describeCases, failsWith } from "./probe.js";

const source = `---
title: The *title*
empty: []
---

# One {#one .a .b n=3 z=1 k=yes}

Text *deep **deeper***^[A [link](u).] and "c":[ "blocks":[]}

## Two
`;

const prelude = `
  const show = (value: pandoc.Attr) => kit.toJson(pandoc.Span([], value));
  const parts = (value: pandoc.Attr) => (JSON.parse(show(value)) as { c: unknown[] }).c[0];
  const base = pandoc.Attr("id", ["b", "a"], [["z", "1"], ["y", "2"], ["z", "3"]]);
  const json = (node: kit.AstNode): unknown => JSON.parse(kit.toJson(node));`;

const str = { t: "Str", c: "é" };

describeCases(
  "elements",
  "pandoc",
  [
    ["collect by type", `kit.collect(doc, "Header").map((header) => header.level)`, [1, 2]],
    ["collect by type and test", `kit.collect(doc, "Header", (header) => header.level > 1).map(text)`, ["Two"]],
    [
      "collect goes in reading order, parents first",
      `kit.collect(doc.blocks, (el) => el.t !== "Str" && el.t !== "Space" && el.t !== "Quoted").map((el) => el.t)`,
      ["Header", "Para", "Emph", "Strong", "Note", "Para", "Link", "Header"],
    ],
    ["collect sees metadata", `kit.collect(doc, "Emph").map(text)`, ["title", "deep deeper"]],
    ["collect sees the root", `kit.collect(pandoc.Emph([pandoc.Emph("a")]), "Emph").length`, 2],
    ["a test may return any truthy value", `kit.collect(doc, "Header", (h) => h.classes.length).map(text)`, ["One"]],
    ["find gives the first", `kit.find(doc, "Link")?.target`, "u"],
    ["find may give nothing", `kit.find(doc, "Table") === undefined`, true],
    ["find stops asking", `let calls = 0; kit.find(doc.blocks, () => ++calls === 2); return calls;`, 2],
    [
      "the kinds of values",
      `[pandoc.Para("a"), pandoc.Str("a"), doc.meta, doc, doc.blocks, "a", 1, { t: "Para" }, base]
         .map((value) => [kit.isBlock(value), kit.isInline(value), kit.isMeta(value)].indexOf(true))`,
      [0, 1, 2, -1, -1, -1, -1, -1, -1],
    ],
    ["nothing is of no kind", `kit.isBlock(undefined) || kit.isInline(undefined) || kit.isMeta(undefined)`, false],

    ["an inline as JSON", `kit.toJson(pandoc.Str("é"))`, JSON.stringify(str)],
    ["a block as JSON", `json(pandoc.Para("é"))`, { t: "Para", c: [str] }],
    ["lists as JSON", `[json([pandoc.Str("é")]), json([pandoc.HorizontalRule()])]`, [[str], [{ t: "HorizontalRule" }]]],
    [
      "empty values as JSON",
      `[kit.toJson([]), kit.toJson(pandoc.Inlines([])), kit.toJson(pandoc.Meta({}))]`,
      ["[]", "[]", "{}"],
    ],
    ["metadata as JSON", `json(pandoc.Meta({ blocks: true }))`, { blocks: { t: "MetaBool", c: true } }],
    ["a document as JSON", `Object.keys(json(doc) as object).sort()`, ["blocks", "meta", "pandoc-api-version"]],
    ["a document comes back", `kit.fromJson(kit.toJson(doc)) == doc`, true],
    [
      "every part comes back as what it was",
      `const nodes: kit.AstNode[] = [doc.meta, doc.blocks, pandoc.Inlines("a b"), ...kit.collect(doc, () => true)];
       return nodes.filter((node) => {
         const back = kit.fromJson<kit.AstNode>(kit.toJson(node));
         return kit.toJson(back) !== kit.toJson(node) || pandoc.utils.type(back) !== pandoc.utils.type(node);
       }).length;`,
      0,
    ],
    ["JSON in any layout", `kit.fromJson<pandoc.Str>(' { "c": "\\\\u00e9",\\n "t": "Str" } ').text`, "é"],
    ["text that is not JSON", `kit.fromJson("{oops")`, failsWith("not pandoc's JSON")],
    ["an unknown element", `kit.fromJson('{"t":"Nope"}')`, failsWith("not pandoc's JSON")],
    ["a value that is no node", `kit.toJson("a" as never)`, { TypeError: expect.stringContaining("got string") }],

    ["an empty Attr", `kit.attr().build() == pandoc.Attr()`, true],
    ["a copied Attr", `kit.attr(base).build() == base`, true],
    [
      "a builder keeps order",
      `parts(kit.attr(base).setId("new").addClass("c", "a", "c").set("y", 4 / 2).set("x", true).build())`,
      [
        "new",
        ["b", "a", "c"],
        [
          ["z", "1"],
          ["y", "2"],
          ["z", "3"],
          ["x", "true"],
        ],
      ],
    ],
    [
      "set leaves one of a repeated key",
      `parts(kit.attr(base).set("z", "9").build())`,
      [
        "id",
        ["b", "a"],
        [
          ["z", "9"],
          ["y", "2"],
        ],
      ],
    ],
    ["removing", `parts(kit.attr(base).removeClass("b", "no").remove("z", "no").build())`, ["id", ["a"], [["y", "2"]]]],
    [
      "a builder is immutable",
      `const start = kit.attr(base); start.addClass("x").set("k", "v").setId("z"); start.build().classes.push("y");
       return [start.build() == base, base.classes.length];`,
      [true, 2],
    ],
    ["a builder from an element", `kit.attr(kit.find(doc, "Header")!).build().identifier`, "one"],
    [
      "a builder from attributes that were assigned as an object",
      `const span = pandoc.Span([]); span.attributes = { k: "v" }; return parts(kit.attr(span).build());`,
      ["", [], [["k", "v"]]],
    ],
    [
      "readers of attributes that were assigned as a list",
      `const span = pandoc.Span([]); span.attr = ["i", ["c"], [["k", "1"]]];
       return [kit.hasClass(span, "c"), kit.readAttribute(span, "k", { type: "integer" }), parts(kit.attr(span).build())];`,
      [true, 1, ["i", ["c"], [["k", "1"]]]],
    ],
    [
      "classes",
      `[kit.hasClass(base, "a"), kit.hasClass(base, "x"), kit.readClass(base, ["a", "b"])]`,
      [true, false, "b"],
    ],
    [
      "typed attributes",
      `kit.readAttributes(kit.find(doc, "Header")!, {
         n: { type: "integer" }, k: { type: "boolean" }, w: { type: "number", default: 0.5 }, no: { type: "string" } })`,
      { n: 3, k: true, w: 0.5 },
    ],
    [
      "a wrong attribute",
      `kit.readAttribute(base, "y", { type: "integer", min: 5 })`,
      { FilterError: 'The attribute y must be a whole number, at least 5, not "2".' },
    ],
    [
      "a figure",
      `const figure = kit.imageFigure(pandoc.Image("alt", "a.png"), [pandoc.Plain("Route")], pandoc.Attr("f"));
       return pandoc.write(pandoc.Pandoc([figure]), "html", { wrap_text: "wrap-none" });`,
      expect.stringMatching(/^<figure(?=.*id="f")(?=.*src="a.png").*<figcaption[^>]*>Route<\/figcaption>/s),
    ],
  ],
  { source, prelude },
);

const quartoSource = `
::: callout-tip
## Heed

Inside [it](u).
:::

::: panel-tabset
## Tab

::: {.callout-note}
Nested [link](v).
:::
:::

::: plain
Div.
:::
`;

describeCases(
  "custom nodes",
  "quarto",
  [
    ["collect finds them", `kit.collect(doc, "Callout").map((callout) => callout.type)`, ["tip", "note"]],
    ["collect sees inside", `kit.collect(doc, "Link").map((link) => link.target)`, ["u", "v"]],
    ["collect hides their scaffolding", `kit.collect(doc, "Div").map(text)`, ["Div."]],
    [
      "a test sees them in place of their scaffolding",
      `kit.collect(doc.blocks, (el) => kit.isBlock(el) && el.t !== "Para" && el.t !== "Plain").map((el) => el.t)`,
      ["Callout", "Tabset", "Callout", "Div"],
    ],
    ["a node as the root of a query", `kit.find(kit.find(doc, "Tabset")!, "Link")?.target`, "v"],
    ["they are blocks", `kit.isBlock(kit.find(doc, "Callout")) && !kit.isInline(kit.find(doc, "Callout"))`, true],
    [
      "applyFilter on a node",
      `text(kit.applyFilter({ Link: () => "LINK" }, kit.find(doc, "Callout")!))`,
      expect.stringContaining("Inside LINK."),
    ],
    [
      "applyFilter runs their handlers",
      `text(kit.applyFilter({ Callout: (callout) => pandoc.Para(callout.type) }, doc.blocks[0]))`,
      "tip",
    ],
    [
      "applyFilter does not take a list for a document",
      `let calls = 0; kit.applyFilter({ Pandoc: () => void calls++ }, doc.blocks); return calls;`,
      0,
    ],
    [
      "they survive JSON",
      `kit.find(kit.fromJson<pandoc.Block>(kit.toJson(kit.find(doc, "Tabset")!)), "Callout")?.type`,
      "note",
    ],
    [
      "combine offers a new node to the next filter",
      `const seen: string[] = [];
       const make = kit.defineFilter({ Div: (div) => quarto.Callout({ type: "warning", content: div.content }) });
       const watch = kit.defineFilter({ Callout: (c) => void seen.push(c.type), Div: () => void seen.push("Div") });
       kit.applyFilter(kit.combine(make, watch), doc); return seen;`,
      ["tip", "note", "warning"],
    ],
    [
      "combine hands a changed node on",
      `const retitle = kit.defineFilter({ Callout: (callout) => { callout.title = pandoc.Inlines("New"); return callout; } });
       const unwrap = kit.defineFilter({ Callout: (callout) => quarto.utils.as_blocks(callout.title) });
       return text(kit.applyFilter(kit.combine(retitle, unwrap), doc.blocks[0]));`,
      "New",
    ],
    [
      "a stop at a node holds only for the filter that asks",
      `const log: string[] = [];
       const stop: kit.Filter = { traverse: "topdown", Tabset: () => $multi(undefined, false), Link: (l) => void log.push("a" + l.target) };
       const go: kit.Filter = { traverse: "topdown", Tabset: () => void log.push("tabs"), Link: (l) => void log.push("b" + l.target) };
       kit.applyFilter(kit.combine(stop, go), doc); return log;`,
      ["au", "bu", "tabs", "bv"],
    ],
  ],
  { source: quartoSource },
);
