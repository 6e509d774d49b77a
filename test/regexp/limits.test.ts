import { describe, expect, test } from "vitest";
import { compileSources, describeLikeNode } from "../support/differential.js";
import { render, testOnEngines } from "../support/engines.js";

describeLikeNode("a subject of 1 MB", [
  `/^(?:a|b)*$/.test("ab".repeat(500_000))`,
  `/^(a|b)*c/.exec("ab".repeat(500_000) + "c")![1]`,
  `/^(?:(ab)|é)+$/.exec("abé".repeat(250_000))!.slice(1)`,
  `/<(.*?)>|!/s.exec("<" + "aé\\n".repeat(250_000) + ">")![1].length`,
  `/!(?<=^[aé]*!)/.exec("aé".repeat(330_000) + "!")!.index`,
  `[/\\s+$/, /\\w+@/, /.*x/].map((r) => r.test("word é\\u00a0 ".repeat(8).concat("\\n").repeat(11_000) + "."))`,
  `const r = /é/g; const text = "aaaaaaaaé".repeat(100_000); let sum = 0; for (let m; (m = r.exec(text)); ) sum += m.index; return sum`,
]);

testOnEngines("runaway backtracking ends in an error that names the pattern", "native", async (engine) => {
  const filter = `
    function outcome(search: () => boolean): pandoc.Block {
      try {
        return pandoc.CodeBlock(String(search()));
      } catch (error) {
        return pandoc.CodeBlock(String(error));
      }
    }
    const nested = /^(a+)+$/;
    export default {
      Pandoc: () => pandoc.Pandoc([
        outcome(() => nested.test("a".repeat(40) + "!")),
        outcome(() => /a*a*a*a*a*a*a*a*b/.test("a".repeat(200))),
        outcome(() => /(?:a?){1000000000}/.test("")),
        outcome(() => nested.test("aaa") && !/ +$/.test(" ".repeat(1_000_000) + ".")),
      ]),
    };`;
  const { output } = await render({ source: "", engine, to: "plain", files: { "f.ts": filter }, filters: ["f.ts"] });
  expect(output.trim().split(/\s*\n\s*/)).toEqual([
    expect.stringContaining("RangeError: The regular expression /^(a+)+$/ backtracks too much"),
    expect.stringContaining("/a*a*a*a*a*a*a*a*b/ backtracks too much"),
    expect.stringContaining("/(?:a?){1000000000}/ backtracks too much"),
    "true",
  ]);
});

describe("what a filter links", () => {
  const parts = {
    objects: "regExpTemplate",
    engine: "backtrackingMatcher",
    parser: "parsePattern",
    cases: "_CASE_CYCLES",
    properties: "GENERAL_CATEGORIES",
  };

  test.each([
    [String.raw`/\d+/.test(s) && s.replace(/[^a-z]+/g, "-")`, []],
    [String.raw`s.match(/(\w+)=/i) ?? s.split(new RegExp(",+")) instanceof RegExp`, ["objects"]],
    [String.raw`/\p{Lu}|é+/iu.test(s)`, ["objects", "engine"]],
    [String.raw`new RegExp(s, s ? "g" : "").test(s)`, ["objects", "engine", "parser"]],
    [String.raw`new RegExp(s, "i").test(s)`, ["objects", "engine", "parser", "cases"]],
    [String.raw`new RegExp(s, s).test(s)`, Object.keys(parts)],
  ])("%s", (expression, expected) => {
    const lua = compileSources({ "entry.ts": `const s = FORMAT as string;\nprint(${expression});` });
    expect(Object.entries(parts).flatMap(([part, name]) => (lua.includes(name) ? part : []))).toEqual(expected);
  });

  test.each([`/(?i:a)/`, `new RegExp("[a--b]", "v")`, `new RegExp(FORMAT, "gv")`])(
    "%s is refused at its line",
    (code) => {
      expect(() => compileSources({ "entry.ts": `\nprint(${code});` })).toThrow(/entry\.ts:2:7.*not supported/s);
    },
  );
});
