import { expect } from "vitest";
import { render, testOnEngines } from "../../../helpers/engines.js";
import { describeOnDocument } from "./cases.js";

const source = `# Title {#top .big k=v}

A [link](a.html) and [@kim].

3. three

| a |
|---|
| b |
`;

describeOnDocument("a spread of a node", source, {
  "is a handler's result": [
    `return doc.walk({ Header: (h) => ({ ...h, level: 3 }) }).blocks[0];`,
    '### Title {#top .big k="v"}',
  ],
  "takes shorthand fields, and leaves the original alone": [
    `const h = find(doc, "Header")!;
    const copy = { ...h, identifier: "new", classes: [...h.classes, "x"], attributes: { ...h.attributes, a: "1" } };
    return pandoc.Blocks([copy, h]);`,
    '# Title {#new .big .x a="1" k="v"}\n\n# Title {#top .big k="v"}',
  ],
  "takes text and arrays for content": [
    `const h = find(doc, "Header")!;
    return pandoc.Blocks([{ ...h, attr: "", content: "two words" }, { ...h, attr: "", content: [pandoc.Emph("e")] }]);`,
    "# two words\n\n# *e*",
  ],
  "is an item of a list in a field": [
    `const h = find(doc, "Header")!;
    const quote = pandoc.BlockQuote([]);
    quote.content = [{ ...h, level: 2, attr: "q" }];
    quote.content.push({ ...h, level: 4, attr: pandoc.Attr("r") });
    return quote;`,
    "> ## Title {#q}\n>\n> #### Title {#r}",
  ],
  "of an Attr keeps the other attributes": [
    `const h = find(doc, "Header")!;
    h.attr = { ...h.attr, identifier: "new" };
    return h;`,
    '# Title {#new .big k="v"}',
  ],
  "of an Attr goes to a constructor": [
    `const h = find(doc, "Header")!;
    return pandoc.Span("s", { ...h.attr, classes: ["c"] });`,
    '[s]{#top .c k="v"}',
  ],
  "does not change an Attr that it is given": [
    `const h = find(doc, "Header")!;
    const attr = pandoc.Attr("mine");
    const copy = { ...h, attr, identifier: "other" };
    return attr.identifier + " " + copy.identifier;`,
    "mine other",
  ],
  "takes a spread of an Attr after it": [
    `const h = find(doc, "Header")!;
    return { ...h, ...pandoc.Attr("i", ["c"]) };`,
    "# Title {#i .c}",
  ],
  "of a document is a document": [
    `return doc.walk({ Pandoc: (all) => ({ ...all, blocks: all.blocks.filter((block) => block.t === "OrderedList") }) });`,
    "3. three",
  ],
  "of a list takes its start": [`return { ...find(doc, "OrderedList")!, start: 7 };`, "7. three"],
  "of a citation is a citation": [
    `const cite = find(doc, "Cite")!;
    return { ...cite, citations: cite.citations.map((one) => ({ ...one, id: "lee" })) };`,
    "[@lee]",
  ],
  "of each part of a table is that part": [
    `const table = find(doc, "Table")!;
    const shout = (row: pandoc.Row) => ({ ...row, cells: row.cells.map((cell) => ({ ...cell, contents: "X" })) });
    const head = { ...table.head, rows: table.head.rows.map(shout) };
    const bodies = table.bodies.map((body) => ({ ...body, body: body.body.map(shout) }));
    return { ...table, head, bodies, caption: { ...table.caption, long: [pandoc.Plain("Cap")] } };`,
    /\| X \|\n.*\n\| X \|\n\n.*Cap$/,
  ],
  "can be read like the node": [
    `const h = find(doc, "Header")!;
    const copy = { ...h, level: 2 };
    return [copy.t, copy.tag, copy.level, copy.identifier, copy.classes[0], copy.attributes.k, pandoc.utils.stringify(copy)].join();`,
    "Header,Header,2,top,big,v,Title",
  ],
  "is shallow": [
    `const h = find(doc, "Header")!;
    const copy = { ...h, level: 2 };
    return copy.content === h.content;`,
    "true",
  ],
  "gives way to what follows it, and overrides what precedes it": [
    `const h = find(doc, "Header")!;
    const defaults: { level?: number; note: string } = { level: 5, note: "n" };
    const copy = { ...defaults, ...h };
    return copy.level + copy.note;`,
    "1n",
  ],
  "with keys of the author's has them, and is still an element": [
    `const h = find(doc, "Header")!;
    const entry = { ...h, level: 2, depth: 7 };
    entry.identifier = "d" + entry.depth + entry.t;
    return pandoc.Blocks([entry]);`,
    '## Title {#d7Header .big k="v"}',
  ],
  "into a record takes more keys": [
    `const record: Record<string, unknown> = { ...pandoc.Str("a") };
    record.more = 1;
    return JSON.stringify(record);`,
    '{"more":1,"tag":"Str","text":"a"}',
  ],
  "works through a type parameter": [
    `const h = find(doc, "Header")!;
    const update = <T>(value: T, changes: Partial<T>): T => ({ ...value, ...changes });
    return pandoc.Blocks([update(h, { level: 2, identifier: "u" }), pandoc.Para(update({ a: "x" }, { a: "y" }).a)]);`,
    '## Title {#u .big k="v"}\n\ny',
  ],
  "may be written with Object.assign": [
    `const h = find(doc, "Header")!;
    return Object.assign({}, h, { level: 2, identifier: "o" });`,
    '## Title {#o .big k="v"}',
  ],
  "leaves a rest that can be read": [
    `const h = find(doc, "Header")!;
    const { level, ...rest } = h;
    return [level, rest.t, rest.identifier, "level" in rest, Object.keys(rest).join("+")].join();`,
    "1,Header,top,false,attr+content+tag",
  ],
  "leaves a rest that makes an element again": [
    `const h = find(doc, "Header")!;
    const { level, ...rest } = h;
    return { ...rest, level: level + 1 };`,
    '## Title {#top .big k="v"}',
  ],
  "cannot change its kind": [
    `const h = find(doc, "Header")!;
    return pandoc.Blocks([{ ...h, t: "Para" } as unknown as pandoc.Para]);`,
    /cannot change what kind of element it is\. Use pandoc\.Para/,
  ],
});

const nodes = `::: {.callout-note}
## Mind
Body.
:::

::: {.panel-tabset}
## One
First.

## Two
Second.

## Three
Third.
:::

![Old](a.png){#fig-a}
`;

testOnEngines("a spread of one of Quarto's nodes is a node of its own", "quarto", async (engine) => {
  const filter = `import { defineFilter } from "tsfilter";
    export default defineFilter({
      Callout: (callout) => [callout, pandoc.Para(callout.t), { ...callout, type: "tip", content: "Copied." }],
      Tabset: (tabset) => ({
        ...tabset,
        tabs: tabset.tabs.slice(1).toReversed().map((tab, index) => (index === 0 ? { ...tab, title: "Last" } : tab)),
      }),
      FloatRefTarget({ caption_long, ...rest }) {
        return { ...rest, caption_long: "New " + rest.t + " " + pandoc.utils.stringify(caption_long ?? "") };
      },
    });`;
  const { output } = await render({ engine, source: nodes, to: "html", files: { "f.ts": filter }, filters: ["f.ts"] });
  expect(output).toMatch(/callout-note[^]*Mind[^]*Body\.[^]*<p>Callout<[^]*callout-tip[^]*Mind[^]*Copied\./);
  expect(output).toMatch(/>Last<[^]*>Two<[^]*Third\.[^]*Second\./);
  expect(output).not.toMatch(/>One<|First\./);
  expect(output).toContain("New FloatRefTarget Old");
});
