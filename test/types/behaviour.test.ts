import { beforeAll, expect, test } from "vitest";
import { describeOnEngines, render, testOnEngines } from "../helpers/engines.js";

/** Code that the declarations accept, the text of what it returns, and the first pandoc that can run it. */
const cases: Record<string, [body: string, expected: string, since?: string]> = {
  "an assigned array can be walked": [
    `
      const p = pandoc.Para("a b");
      p.content = p.content.filter((x) => x.t === "Str");
      return text(p.content.walk({ Str: (s) => s.text + "!" }));
    `,
    "a!b!",
  ],
  "an assigned string becomes inlines": [
    `
      const p = pandoc.Para("");
      p.content = "a b";
      p.content.push(pandoc.Str("c"));
      return p.content.map((x) => x.t);
    `,
    "Str,Space,Str,Str",
  ],
  "assigned inlines become blocks": [
    `
      const d = pandoc.Div([]);
      d.content = [pandoc.Str("a")];
      return d.content[0].t;
    `,
    "Plain",
  ],
  "assigned classes have pandoc's methods": [
    `
      const d = pandoc.Div([]);
      d.classes = ["b"];
      d.classes.insert(1, "a");
      d.classes.extend(["c"]);
      d.classes.remove(2);
      return d.clone().classes;
    `,
    "a,c",
  ],
  "an assigned attr has its fields": [
    `
      const d = pandoc.Div([]);
      d.attr = { id: "a", class: "b c", width: 2 };
      return [d.identifier, d.classes[1], d.attributes.width];
    `,
    "a,c,2",
  ],
  "assigned pairs have keys": [
    `
      const d = pandoc.Div([]);
      d.attributes = [
        ["b", "1"],
        ["a", "2"],
      ];
      return [d.attributes.a, ...Object.keys(d.attributes)];
    `,
    "2,b,a",
  ],
  "attributes can be removed": [
    `
      const d = pandoc.Div([], { a: "1", b: "2", c: "3" });
      d.attributes.a = undefined;
      delete d.attributes.b;
      return Object.entries(d.clone().attributes);
    `,
    "c,3",
  ],
  "empty and undefined attributes": [
    `
      const d = pandoc.Div([], { id: undefined });
      d.attributes = {};
      d.attr = {};
      return d == pandoc.Div([]);
    `,
    "true",
  ],
  "an Attr as a triple": [
    `return pandoc.Span("a", ["b", ["c"], { d: "e" }]).attr == pandoc.Attr("b", ["c"], [["d", "e"]])`,
    "true",
  ],
  "metadata takes plain values": [
    `
      const doc = pandoc.Pandoc([]);
      doc.meta.a = "x";
      doc.meta.b = [1, { c: pandoc.Str("y") }];
      doc.meta.d = undefined;
      const { a, b } = doc.walk({}).meta;
      return [text(a ?? ""), pandoc.utils.type(b)];
    `,
    "x,List",
  ],
  "a list's own search": [
    `
      const [item, position] = pandoc.List(["a", "b"]).find_if((x) => x === "b");
      return [item, position];
    `,
    "b,2",
  ],
  "a list's own iterator": [
    `
      const all: string[] = [];
      for (const x of pandoc.List(["a", "b"]).iter(-1)) all.push(x);
      return all;
    `,
    "b,a",
    "3.5",
  ],
  "skipChildren in a walk": [
    `
      return text(
        pandoc
          .read("a *b* **c**")
          .walk({
            traverse: "topdown",
            Emph: () => skipChildren(),
            Strong: (s) => skipChildren(pandoc.Span([s])),
            Str: (s) => pandoc.Str(s.text + "!"),
          }),
      );
    `,
    "a! b c",
  ],
  "skipChildren in a condition": [
    `
      return text(
        pandoc
          .read("*a* *b*")
          .walk({
            traverse: "topdown",
            Emph: (e) => (text(e) === "a" ? skipChildren(e) : undefined),
            Str: (s) => pandoc.Str(s.text + "!"),
          }),
      );
    `,
    "a b!",
  ],
  "skipChildren with a list": [
    `
      return text(
        pandoc
          .read("*a* b")
          .walk({
            traverse: "topdown",
            Emph: (e) => skipChildren([e, e]),
            Space: () => skipChildren([]),
            Str: (s) => pandoc.Str(s.text + "!"),
          }),
      );
    `,
    "aab!",
  ],
  "skipChildren from a spread": [
    `
      const shared = { Emph: () => skipChildren() };
      return text(
        pandoc.read("*a* b").walk({ ...shared, traverse: "topdown", Str: (s) => pandoc.Str(s.text + "!") }),
      );
    `,
    "a b!",
  ],
  "skipChildren through the library": [
    `
      const loud = defineFilter({
        traverse: "topdown",
        Emph: () => skipChildren(),
        Str: (s) => pandoc.Str(s.text + "!"),
      });
      return [loud, combine(loud, { traverse: "topdown" })].map((f) => text(applyFilter(f, pandoc.read("*a* b"))));
    `,
    "a b!,a b!",
  ],
  "Lua's second result": [
    `
      return text(
        pandoc
          .read("*a* b")
          .walk({ traverse: "topdown", Emph: (e) => $multi(e, false), Str: (s) => pandoc.Str(s.text + "!") }),
      );
    `,
    "a b!",
  ],
  versions: [
    `
      const v = pandoc.types.Version("2.10.1");
      v.must_be_at_least("2.9");
      return [v[1], v.length, v > pandoc.types.Version([2, 9]), PANDOC_VERSION >= v, v.join("-")];
    `,
    "10,3,true,true,2-10-1",
  ],
  "a version's parts": [
    `
      const v = pandoc.types.Version("2.10");
      const [major] = v;
      const all = [major, ...v];
      for (const part of v) all.push(part);
      return [...all, PANDOC_VERSION[0] >= 2, String(v), v.toString()];
    `,
    "2,2,10,2,10,true,2.10,2.10",
  ],
  "several results": [
    `
      const [stem, extension] = pandoc.path.split_extension("a.tar.gz");
      return [extension, stem];
    `,
    ".gz,a.tar",
  ],
  "the media bag": [
    `
      pandoc.mediabag.insert("a.txt", "text/plain", "b");
      const all: unknown[] = [pandoc.mediabag.list()[0].length];
      for (const [path, , bytes] of pandoc.mediabag.items()) all.push(path, bytes);
      pandoc.mediabag.delete("a.txt");
      return [...all, pandoc.mediabag.lookup("a.txt")[0]];
    `,
    "1,a.txt,b,",
  ],
  "a simple table": [
    `
      const table = pandoc.utils.from_simple_table(pandoc.SimpleTable("a", ["AlignLeft"], [0], ["b"], [["c"]]));
      return [table.colspecs[0][0], text(table.bodies[0].body[0].cells[0].contents)];
    `,
    "AlignLeft,c",
  ],
  "a table from its parts": [
    `
      const row = pandoc.Row([pandoc.Cell("b")]);
      return pandoc.Table(
        { long: "a" },
        [["AlignLeft"]],
        pandoc.TableHead(),
        [{ attr: "", body: [row], head: [], row_head_columns: 0 }],
        pandoc.TableFoot(),
      ).bodies.length;
    `,
    "1",
  ],
  "a template": [
    `
      const template = pandoc.template.compile("$a$:$body$");
      return pandoc.write(pandoc.read("b"), "plain", { template, variables: { a: "c" }, wrap_text: "none" }).trim();
    `,
    "c:b",
  ],
  "a format as an object": [
    `return pandoc.read("a--b", { format: "markdown", extensions: { smart: false } }).blocks.map(text)`,
    "a--b",
    "3.0",
  ],
  layout: [`return pandoc.layout.concat(["a", "b"], pandoc.layout.space).parens().render(2)`, "(a\nb)", "3.0"],
  chunks: [
    String.raw`
      const { chunks, toc } = pandoc.structure.split_into_chunks(pandoc.read("# a\n\n# b"));
      return [chunks[1].id, toc[1][-1].id];
    `,
    "b,b",
    "3.0",
  ],
  zip: [
    `
      const { zip } = pandoc;
      return zip.Archive(zip.Archive([zip.Entry("a", "b")]).bytestring()).entries[0].contents();
    `,
    "b",
    "3.0",
  ],
  "the log": [
    `
      const [messages, result] = pandoc.log.silence(() => (pandoc.log.warn("a"), 1));
      return [messages.length, result];
    `,
    "1,1",
    "3.2",
  ],
  "the state": [
    `
      return [
        PANDOC_STATE.verbosity,
        PANDOC_STATE.trace,
        PANDOC_STATE.input_files.length,
        PANDOC_STATE.resource_path.length > 0,
        PANDOC_STATE.request_headers.every((pair) => pair.length === 2),
        typeof PANDOC_STATE.log.length,
      ];
    `,
    "WARNING,false,1,true,true,number",
  ],
  "LPeg's operators": [
    `
      const word = lpeg.C(lpeg.R("az").sub("x").pow(1)).div((w: string) => w + "!");
      return lpeg
        .Ct(word.mul(lpeg.P(",").add(" ").pow(-1)).pow(0))
        .mul(lpeg.P(1).unm())
        .match("ab,c d");
    `,
    "ab!,c!,d!",
  ],
  "an LPeg grammar": [
    `return lpeg.P({ 1: "list", list: lpeg.P("(").mul(lpeg.V("list").pow(0)).mul(")") }).match("(()())x")`,
    "7",
  ],
  re: [
    `
      const [first, last] = re.find("a12", "[0-9]+");
      return [first, last, re.gsub("a1", "[0-9]", "<%0>")];
    `,
    "2,3,a<1>",
  ],
};

const filter = `import { applyFilter, combine, defineFilter, skipChildren } from "tsfilter";
const text = pandoc.utils.stringify;
function attempt(run: () => unknown): pandoc.Block {
  try {
    return pandoc.CodeBlock(String(run()));
  } catch (error) {
    return pandoc.CodeBlock("threw " + String(error));
  }
}
export default defineFilter({ Pandoc: () => pandoc.Pandoc([
${Object.values(cases)
  .map(([body]) => `attempt(() => { ${body}; }),`)
  .join("\n")}
]) });`;

describeOnEngines("the declarations hold at run time", "pandoc", (engine) => {
  let results: string[];
  beforeAll(async () => {
    const { output } = await render({ source: "", files: { "a.ts": filter }, filters: ["a.ts"], to: "json", engine });
    results = JSON.parse(output).blocks.map((block: any) => block.c[1]);
  });
  Object.entries(cases).forEach(([name, [, expected, since = "0"]], index) => {
    const isTooOld = engine.version.localeCompare(since, "en", { numeric: true }) < 0;
    test.skipIf(isTooOld)(isTooOld ? `${name} (needs ${since})` : name, () => expect(results[index]).toBe(expected));
  });
});

testOnEngines("Quarto's constructors give one element, from plain arrays", "quarto", async (engine) => {
  // Before 1.7, a node's field takes no string.
  const takesText = engine.version.localeCompare("1.7", "en", { numeric: true }) >= 0;
  const source = `import { defineFilter, skipChildren } from "tsfilter";
    const slot = (text: string) => ${takesText ? "text" : "pandoc.Blocks([pandoc.Para(text)])"};
    export default [
      defineFilter({
        HorizontalRule: () => [
          pandoc.Div(quarto.Callout({ type: "tip", title: slot("Hint"), content: slot("Inside") })),
          quarto.ConditionalBlock({ node: pandoc.Div("Hidden"), behavior: "content-hidden", condition: [["when-format", "html"]] }),
          quarto.Theorem({ identifier: "thm-a", div: pandoc.Div([pandoc.Para("Claim")]), name: slot("Name") }),
          quarto.HtmlTag({ name: "aside", content: "Beside" }),
          quarto.Tabset({ tabs: ["One", "Two"].map((title) => quarto.Tab({ title, content: "*Panel*" })) }),
        ],
      }),
      defineFilter({
        Tabset(tabset) {
          tabset.tabs[0].title = slot(tabset.tabs.map((tab) => pandoc.utils.stringify(tab.title ?? "")).join("+"));
          tabset.tabs.push(quarto.Tab({ title: "Three", content: "Last" }));
          return tabset;
        },
      }),
      defineFilter({ traverse: "topdown", Callout: () => skipChildren(), Str: (s) => (s.text === "Inside" ? "Changed" : undefined) }),
    ];`;
  const { output } = await render({ source: "***", files: { "a.ts": source }, filters: ["a.ts"], to: "html", engine });
  for (const part of [
    "callout-tip",
    "Inside",
    "Theorem 1 (Name)",
    "<aside",
    ">One+Two<",
    ">Three<",
    "<em>Panel</em>",
  ]) {
    expect(output).toContain(part);
  }
  expect(output).not.toMatch(/Hidden|Changed/);
});
