import { expect, test } from "vitest";
import { describeOnEngines, render } from "../helpers/engines.js";
import { describeCases, failsWith } from "./probe.js";

const prelude = `
  const upper = kit.defineFilter({ Str: (word) => pandoc.Str(string.upper(word.text)) });
  const show = (filter: kit.FilterLike, markdown: string) =>
    pandoc.write(kit.applyFilter(filter, read(markdown)), "html", { wrap_text: "wrap-none" }).trim();
  const logging = (log: string[], name: string, traverse?: "topdown") =>
    ({ traverse, Str: (word: pandoc.Str) => void log.push(name + word.text) }) as kit.Filter;`;

describeCases(
  "composition",
  "pandoc",
  [
    ["sequence flattens", "kit.sequence(upper, [upper, [upper]], kit.sequence(), {}).length", 3],
    [
      "sequence finishes each filter before the next",
      `const log: string[] = []; show(kit.sequence(logging(log, "a"), logging(log, "b")), "1 2"); return log;`,
      ["a1", "a2", "b1", "b2"],
    ],
    [
      "combine offers each element to all filters",
      `const log: string[] = []; show(kit.combine(logging(log, "a"), logging(log, "b")), "1 2"); return log;`,
      ["a1", "b1", "a2", "b2"],
    ],
    [
      "combine shares a top-down traversal",
      `const log: string[] = [];
       show(kit.combine(logging(log, "a", "topdown"), logging(log, "b", "topdown")), "1 2"); return log;`,
      ["a1", "b1", "a2", "b2"],
    ],
    [
      "combine shares a traversal with filters made for the document",
      `const log: string[] = [];
       const parts = [kit.perDocument(() => logging(log, "a")), kit.withOptions({}, () => logging(log, "b"))];
       show(kit.combine(...parts, kit.perSourceFile(() => logging(log, "c"))), "1 2"); return log;`,
      ["a1", "b1", "c1", "a2", "b2", "c2"],
    ],
    [
      "combine starts a pass where the order changes",
      `const log: string[] = []; show(kit.combine(logging(log, "a", "topdown"), logging(log, "b")), "1 2"); return log;`,
      ["a1", "a2", "b1", "b2"],
    ],
    ["a replacement goes on", `show(kit.combine({ Code: (c) => c.text }, upper), "\`a b\`")`, "<p>A B</p>"],
    ["a replacement does not go back", `show(kit.combine(upper, { Code: (c) => c.text }), "\`a\`")`, "<p>a</p>"],
    [
      "a replacement's new children are seen by a sequence only",
      `const wrap = kit.defineFilter({ Code: (code) => pandoc.Emph(code.text) });
       return [show(kit.sequence(wrap, upper), "\`a\`"), show(kit.combine(wrap, upper), "\`a\`")];`,
      ["<p><em>A</em></p>", "<p><em>a</em></p>"],
    ],
    [
      "a later filter cannot spoil an element that an earlier one reuses",
      `const star = pandoc.Str("s");
       return show(kit.combine({ Space: () => star }, { Str: (s) => { s.text += "!"; return s; } }), "a b c");`,
      "<p>a!s!b!s!c!</p>",
    ],
    [
      "a specific handler hides its own filter's generic one only",
      `show(kit.combine({ Str: () => undefined, Inline: () => "-" }, { Inline: (i) => [i, i] }), "a b")`,
      "<p>aa--bb</p>",
    ],
    [
      "a list handler's stop holds for its own filter",
      `const stopping: kit.Filter = { traverse: "topdown", Inlines: (list) => $multi(list, false), Str: () => "never" };
       const going: kit.Filter = { traverse: "topdown", Inlines: (list) => [...list, pandoc.Str("z")], Str: upper.Str };
       return show(kit.combine(stopping, going), "a *b*");`,
      "<p>A <em>BZ</em>Z</p>",
    ],
    [
      "a combination works with pandoc's own walk",
      `text(pandoc.Para("a b").walk(kit.combine(upper, { Space: () => "-" })))`,
      "A-B",
    ],
    [
      "state starts afresh for each document",
      `const count = kit.perDocument(() => { let n = 0; return { Str: () => \`\${++n}\` }; });
       return [show(count, "a b"), show(count, "c")];`,
      ["<p>1 2</p>", "<p>1</p>"],
    ],
    [
      "a misspelt handler does not compile in a callback's result",
      `return [
         // @ts-expect-error
         kit.perDocument(() => ({ Str: (word) => word, Heading: () => [] })),
         // @ts-expect-error
         kit.withOptions({}, () => ({ Str: (word) => word, Heading: () => [] })),
         // @ts-expect-error
         kit.perSourceFile(() => ({ Str: (word) => word, Heading: () => [] })),
       ].map((filter) => show(filter, "a"));`,
      ["<p>a</p>", "<p>a</p>", "<p>a</p>"],
    ],
    [
      "skipChildren works in a combination that is made for the document",
      `const outside = kit.perDocument(() => ({ traverse: "topdown", Emph: (e) => kit.skipChildren(e), Str: upper.Str }));
       return show(kit.combine(outside, { traverse: "topdown", Str: (word) => word.text + "!" }), "a *b*");`,
      "<p>A! <em>b!</em></p>",
    ],
    ["applyFilter offers the element itself", `text(kit.applyFilter(upper, pandoc.Str("a")))`, "A"],
    ["applyFilter may drop a block", `kit.applyFilter({ Para: () => [] }, pandoc.Para("a")).length`, 0],
    ["applyFilter takes a plain array", `pandoc.utils.type(kit.applyFilter(upper, [pandoc.Str("a")]))`, "Inlines"],
    ["applyFilter takes an empty array", `kit.applyFilter(upper, []).length`, 0],
    ["applyFilter takes metadata", `text(kit.applyFilter(upper, read("---\\na: b\\n---").meta).a!)`, "B"],
    [
      "applyFilter leaves its argument alone",
      `const para = pandoc.Para("a"); kit.applyFilter([upper, upper], para); return text(para);`,
      "a",
    ],
    [
      "applyFilter gives a part of a document its options",
      `const say = kit.withOptions({ word: { type: "string", default: "none" } }, ({ word }) => ({ Str: () => word }));
       const a = pandoc.Str("a");
       return [text(kit.applyFilter(say, a)), text(kit.applyFilter(say, a, pandoc.Meta({ tsfilter: { word: "hi" } })))];`,
      ["none", "hi"],
    ],
    [
      "an error comes out of nested walks as it went in",
      `const inner = kit.perDocument(() => ({ Str: () => { throw new kit.FilterError("設定 \\"x\\""); } }));
       return show({ Para: (para) => kit.applyFilter(inner, para.content) }, "a");`,
      { FilterError: '設定 "x"' },
    ],
    [
      "recover leaves a placeholder for each context",
      `const fail = (): string => { throw new kit.FilterError("gone"); };
       const [block, inline] = [kit.recover("warn", "block", fail), kit.recover("warn", "inline", fail)];
       return [kit.isBlock(block), kit.isInline(inline), text(block), kit.recover("warn", "text", fail)];`,
      [true, true, "[gone]", "[gone]"],
    ],
    ["recover stops by default", `kit.recover("error", "block", () => kit.readText("no.txt"))`, failsWith("no.txt")],
    [
      "recover lets a bug through",
      `return kit.recover("warn", "block", () => { throw new RangeError("bug"); });`,
      { RangeError: "bug" },
    ],
  ],
  { prelude },
);

const faulty = `import { perDocument } from "tsfilter";
export default perDocument(() => ({
  Str: (word) => {
    if (word.text === "thrown") throw new Error("boom");
    if (word.text === "nil") return (undefined as unknown as pandoc.Str).text;
    if (word.text === "pandoc") return pandoc.Emph(5 as never);
    return (undefined as unknown as string[]).join(",");
  },
}));`;

describeOnEngines("a bug in a handler that was made for the document", "native", (engine) => {
  test.each(["thrown", "nil", "pandoc", "builtin"])("names its line: %s", async (source) => {
    const line = 4 + ["thrown", "nil", "pandoc", "builtin"].indexOf(source);
    const result = await render({ source, files: { "f.ts": faulty }, filters: ["f.ts"], engine, allowFailure: true });
    expect(result).toFailWith(`f.ts:${line}:`);
  });
});
