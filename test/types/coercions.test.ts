import { beforeAll, expect, test } from "vitest";
import { describeOnEngines, render, testOnEngines } from "../helpers/engines.js";
import { resultOf } from "../helpers/result-of.js";

const helpers = `
  const { Plain, Str } = pandoc;
  const html = (content: pandoc.BlocksInput) => pandoc.write(pandoc.Pandoc(content), "html", { wrap_text: "none" }).replaceAll("\\n", "");
  const third = 1 / 3;
  const record = { attr: "", alignment: pandoc.AlignLeft, contents: "c", row_span: 1, col_span: 2 };`;

/** Code that the types must take, and what it returns. */
const cases: Record<string, [body: string, expected: unknown]> = {
  "a list of one item needs no array": [
    `return html([pandoc.BulletList(Plain("a")), pandoc.OrderedList("b c")]);`,
    "<ul><li>a</li></ul><ol><li>b c</li></ol>",
  ],
  "nor does a term's one definition": [
    `return html(pandoc.DefinitionList([[Str("t"), Plain("d")], ["u", "e"]]));`,
    "<dl><dt>t</dt><dd>d</dd><dt>u</dt><dd>e</dd></dl>",
  ],
  "assigned items mean what they mean to the constructor": [
    `const [list, terms, lines] = [pandoc.BulletList([]), pandoc.DefinitionList([]), pandoc.LineBlock([])];
     list.content = ["a", "b"];
     terms.content = [["t", Plain("d")]];
     lines.content = ["x", "y"];
     return [list.content[1][0].t, html([list, terms]), lines.clone().content.length];`,
    ["Plain", "<ul><li>a</li><li>b</li></ul><dl><dt>t</dt><dd>d</dd></dl>", 2],
  ],
  "so do those that override a spread's": [
    `const list = { ...pandoc.BulletList([]), content: ["a", "b"] };
     return html([list, { ...pandoc.DefinitionList([]), content: [["t", Plain("d")]] }]);`,
    "<ul><li>a</li><li>b</li></ul><dl><dt>t</dt><dd>d</dd></dl>",
  ],
  "a row may be a pair, and a cell a record": [
    `const head = pandoc.TableHead([["first", [record, pandoc.Cell("d")]]]);
     const foot = pandoc.TableFoot();
     foot.rows = [[{ id: "last" }, []]];
     foot.rows[0].cells = [record];
     return [head.rows[0].identifier, head.rows[0].cells.length, foot.rows[0].identifier, foot.rows[0].cells[0].contents[0].t];`,
    ["first", 2, "last", "Plain"],
  ],
  "columns and pairs may come from variables with no type": [
    `const columns = [[pandoc.AlignLeft, 0.25], [pandoc.AlignRight]];
     const pairs = [["b", "1"], ["a", "2"]];
     const table = pandoc.Table({ long: [] }, columns, pandoc.TableHead(), [], pandoc.TableFoot(), ["", [], pairs]);
     return [table.colspecs, Object.keys(table.attributes)];`,
    [
      [["AlignLeft", 0.25], ["AlignRight"]],
      ["b", "a"],
    ],
  ],
  "a number becomes JavaScript's text": [
    `const word = Str("");
     word.text = 1e21;
     const link = pandoc.Link("a", 7, third);
     const words = [0.1 + 0.2].map(pandoc.Str);
     const counted = pandoc.Para("ab").walk({ Str: (str) => pandoc.Str(str.text.length) });
     return [Str(third).text, pandoc.Code(third * 3).text, word.text, link.target, link.title, words[0].text, html(counted)];`,
    ["0.3333333333333333", "1", "1e+21", "7", "0.3333333333333333", "0.30000000000000004", "<p>2</p>"],
  ],
  "in attributes too": [
    `const given = { a: third };
     const assigned = pandoc.Span("");
     assigned.attributes = [["a", third]];
     const made = [pandoc.Span("", { a: third }), pandoc.Span("", given), pandoc.Span("", { ...given, id: "i" }), { ...assigned, attributes: { a: third } }, pandoc.Attr("", [], [["a", third]])];
     return [[...made, assigned].map((one) => one.attributes.a), given.a];`,
    [Array(6).fill("0.3333333333333333"), 1 / 3],
  ],
  "an Attr with no identifier keeps the rest": [
    `const attr = pandoc.Attr(undefined, ["c"], { k: "v" });
     return [attr.classes, attr.attributes.k];`,
    [["c"], "v"],
  ],
};

describeOnEngines("what pandoc converts", "pandoc", (engine) => {
  let results: unknown[];
  beforeAll(async () => {
    const calls = Object.values(cases).map(([body]) => `(() => { ${body} })()`);
    results = (await resultOf(engine, `${helpers} return [${calls.join(",\n")}];`)) as unknown[];
  });
  Object.entries(cases).forEach(([title, [, expected]], index) =>
    test(title, () => expect(results[index]).toEqual(expected)),
  );
});

testOnEngines("a scaffolding writer's handlers may give lists of docs", "pandoc >= 3", async (engine) => {
  const program = `
    const { Writer } = pandoc.scaffolding;
    Writer.Inline.Str = (str) => ["<", str.text, ">"];
    Writer.Inline.Space = ["-", "-"];
    Writer.Block.Para = (para) => [Writer.Inlines(para.content.toReversed()), pandoc.layout.cr];
    Writer.Pandoc = (document) => $multi([Writer.Blocks(document.blocks), "end"], { mark: "!" });
    const text = Writer(pandoc.read("a b"), pandoc.WriterOptions({ template: pandoc.template.compile("$body$$mark$") }));
    export default { Pandoc: () => pandoc.Pandoc(pandoc.RawBlock("html", text)) };`;
  const { output } = await render({ source: "", files: { "a.ts": program }, filters: ["a.ts"], to: "html", engine });
  expect(output.trim()).toBe("<b>--<a>\nend!");
});

testOnEngines("one function's results may be another's arguments", "pandoc >= 3.8", async (engine) => {
  const filter = `
    export default {
      Pandoc(document) {
        if (document.meta.debug) return pandoc.cli.repl({ document });
        const state = { request_headers: [["Accept", "text/plain"]] };
        const uri = pandoc.with_state(state, () => pandoc.mediabag.make_data_uri(...pandoc.mediabag.fetch("a.txt")));
        return pandoc.Pandoc(uri);
      },
    } satisfies pandoc.Filter;`;
  const files = { "a.ts": filter, "a.txt": "hi" };
  const { output } = await render({ source: "", files, filters: ["a.ts"], to: "plain", engine });
  expect(output).toMatch(/^data:text\/plain.*,hi/);
});
