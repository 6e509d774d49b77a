import { expect, test } from "vitest";
import { compileSources } from "../helpers/compile.js";
import { render, testOnEngines } from "../helpers/engines.js";
import { describeCases } from "./probe.js";

const prelude = `
  const grid = "| h | i |\\n|---|---|\\n| a | b |\\n| c | d |\\n\\n: cap\\n";
  const spans = () => pandoc.read("<table><tr><td rowspan=2>a</td><td colspan=2>b</td><td>c</td></tr><tr><td>d</td><td>e</td><td>f</td></tr></table>", "html");
  const plain = (doc: pandoc.Pandoc) => pandoc.write(doc, "html").replace(/<\\/tr>/g, "/").replace(/<[^>]*>/g, " ").trim().split(/\\s+/).join(" ");
  const html = (doc: pandoc.Pandoc) => pandoc.write(doc, "html").replaceAll("\\n", "");
  const through = (filter: kit.FilterLike, markdown = grid) => plain(kit.applyFilter(filter, read(markdown)));
  const empty = (part: any, field: string) => { part[field] = pandoc.List([]); };
  const mark = (sign: string): pandoc.Filter => ({ Cell: (cell) => pandoc.Cell(text(cell.contents) + sign) });
  const order = (traverse: "topdown" | "typewise") => {
    const seen: string[] = [];
    const see = (name: string) => { if (seen.at(-1) !== name) seen.push(name); };
    through({ traverse, Cell() { see("Cell"); }, Row() { see("Row"); }, Block(block: pandoc.Block) { if (block.t === "Table") see("Table"); } }, "| h |\\n|---|\\n");
    return seen.join();
  };
  const everywhere = [
    "x\\n:   x", "- x", "1. x", "| x", "> x", "# x", "![x](a) *x* [x](b) ^[x] [x @k x]", "| x |\\n|---|\\n| x |\\n\\n: x", "![x](a)", "::: a\\nx\\n:::",
  ].join("\\n\\n");`;

describeCases(
  "handlers of a table's parts",
  "pandoc, quarto",
  [
    [
      "take spreads",
      "through({ Cell: (c) => ({ ...c, contents: pandoc.Blocks('x') }), Row: (r) => [{ ...r, cells: pandoc.List(r.cells.slice(1)) }], Caption: (c) => ({ ...c, long: 'y' }) })",
      "y x / x / x /",
    ],
    [
      "visit: takes a spread",
      "html(kit.visit(read('# a'), { Header: (h, { next }) => next === undefined && { ...h, level: 3 } }))",
      '<h3 id="a">a</h3>',
    ],
    ["replace cells", "through(mark('!'))", "cap h! i! / a! b! / c! d! /"],
    [
      "remove and repeat rows",
      "through({ Row: (row, at) => at.section === 'head' ? undefined : at.row === 0 ? [] : [row, row] })",
      "cap h i / c d / c d /",
    ],
    [
      "change a caption",
      "through({ Caption: (caption) => ({ long: [pandoc.Plain(text(caption.long) + '!')] }) })",
      "cap! h i / a b / c d /",
    ],
    [
      "ignore a change that is not returned",
      "through({ Cell: (c) => empty(c, 'contents'), Row: (r) => empty(r, 'cells'), Caption: (c) => empty(c, 'long'), Table: (t) => empty(t, 'bodies') })",
      "cap h i / a b / c d /",
    ],
    [
      "count columns past spans",
      "return plain(kit.applyFilter({ Cell(c, { column }) { c.contents = `${column}`; return c; } }, spans()))",
      "0 1 3 / 1 2 3 /",
    ],
    ["work in a sequence", "through(kit.sequence(mark('1'), mark('2')))", "cap h12 i12 / a12 b12 / c12 d12 /"],
    [
      "work in a combination",
      "through(kit.combine(mark('1'), { Table: (t) => [t, pandoc.Para('p')] }, mark('2')))",
      "cap h12 i12 / a12 b12 / c12 d12 / p",
    ],
    ["work in what perDocument makes", "through(kit.perDocument(() => ({ Row: () => [] })))", "cap"],
    [
      "come before the table, or after it from the top down",
      "[order('typewise'), order('topdown')]",
      ["Cell,Row,Table", "Table,Row,Cell"],
    ],
    [
      "are skipped with the table's children",
      "through({ traverse: 'topdown', Table: () => kit.skipChildren(), Row: () => [] })",
      "cap h i / a b / c d /",
    ],
    ["leave other objects alone", "Object.keys({ Cell: (cell: pandoc.Cell) => text(cell.contents) })", ["Cell"]],
    [
      "visit: replaces a Link inside a Header",
      "html(kit.visit(read('# *[a](b)* {#h}\\n\\n[c](d)'), { Link: (link, { closest }) => closest('Header') && link.content }))",
      '<h1 id="h"><em>a</em></h1><p><a href="d">c</a></p>',
    ],
    [
      "visit: changes the Para after a Div",
      "plain(kit.visit(read('a\\n\\n::: d\\nb\\n:::\\n\\nc'), { Div(_, { next }) { if (next?.t === 'Para') next.content.push(pandoc.Str('!')); } }))",
      "a b c!",
    ],
    [
      "visit: changes an ancestor",
      "html(kit.visit(read('[*`a`*]{}'), { Code(_, { closest }) { closest('Span')?.classes.push('code'); } }))",
      '<p><span class="code"><em><code>a</code></em></span></p>',
    ],
    [
      "visit: lists ancestors and table parts",
      `const seen: unknown[] = [];
      kit.visit(read('> | *\`a\`* |\\n> |--|'), {
        Code(_, at) {
          seen.push(at.ancestors.map((a) => a.t).join(), at.closest('Row')?.cells.length, at.previous === undefined);
        },
      });
      return seen`,
      ["Emph,Plain,Table,BlockQuote", 1, true],
    ],
    [
      "visit: follows changes to the siblings",
      "return plain(kit.visit(read('a\\n\\n---\\n\\nb\\n\\n---\\n\\nc'), { HorizontalRule(_, { siblings, index }) { return [...siblings.splice(index - 1, 1), pandoc.Para('|')].reverse(); } }))",
      "| a | b c",
    ],
    [
      "visit: does not offer a replacement again",
      "html(kit.visit(read('*a*'), { Emph: (emph) => pandoc.Strong([emph]) }))",
      "<p><strong><em>a</em></strong></p>",
    ],
    [
      "visit: reaches all that a filter does",
      "kit.toJson(kit.visit(read(everywhere), { Str(s) { s.text += '!'; } })) === kit.toJson(read(everywhere).walk({ Str: (s) => pandoc.Str(s.text + '!') }))",
      true,
    ],
    [
      "visit: takes an element or a list",
      "[text(kit.visit(pandoc.Para('a b'), { Space: () => [] })), text(kit.visit(pandoc.Inlines('a'), { Str: () => 'b' }))]",
      ["ab", "b"],
    ],
  ],
  { prelude },
);

testOnEngines("captions and visits reach into Quarto's nodes", "quarto", async (engine) => {
  const filter = `
    import { defineFilter, visit } from "tsfilter";
    export default defineFilter({
      Caption(caption) {
        caption.long = caption.long.walk({ Str: (str) => str.text.toUpperCase() });
        return caption;
      },
      Cell: (cell) => pandoc.Cell(pandoc.utils.stringify(cell.contents) + "!"),
      Pandoc: (doc) => visit(doc, {
        Code: (_, { ancestors }) => ancestors.map(({ t }) => t).join("<"),
        Callout(callout, { previous }) { callout.title = pandoc.Inlines(\`after \${previous?.t}\`); },
      }),
    });`;
  const source = "| h |\n|---|\n| a |\n\n: prices {#tbl-a}\n\n![cat](a.png){#fig-a}\n\n::: callout-note\n`x`\n:::";
  const { output } = await render({ engine, source, files: { "f.ts": filter }, filters: ["f.ts"] });
  expect(output).toMatch(/Table&nbsp;1: PRICES[^]*a![^]*Figure&nbsp;1: CAT[^]*after FloatRefTarget[^]*Para&lt;Callout/);
});

test("a filter without such handlers carries none of their code", () => {
  const source = 'import { defineFilter } from "tsfilter"; export default defineFilter({ Table: () => [] });';
  expect(compileSources({ "f.ts": source })).not.toContain("Caption");
});
