import { describe, expect, test } from "vitest";
import { compileSources, describeLikeNode } from "../../helpers/differential.js";
import { render, testOnEngines } from "../../helpers/engines.js";

describeLikeNode("a subject of 1 MB", {
  "a repeated group matches": `
    /^(?:a|b)*$/.test("ab".repeat(500_000))
  `,
  "a repeated capture keeps its last turn": `
    /^(a|b)*c/.exec("ab".repeat(500_000) + "c")![1]
  `,
  "a repeated alternative resets its captures": `
    /^(?:(ab)|é)+$/.exec("abé".repeat(250_000))!.slice(1)
  `,
  "a lazy repeat reaches the end": String.raw`
    /<(.*?)>|!/s.exec("<" + "aé\n".repeat(250_000) + ">")![1].length
  `,
  "a lookbehind reaches the start": `
    /!(?<=^[aé]*!)/.exec("aé".repeat(330_000) + "!")!.index
  `,
  "searches that fail come to an end": String.raw`
    [/\s+$/, /\w+@/, /.*x/].map((r) => r.test("word é\u00a0 ".repeat(8).concat("\n").repeat(11_000) + "."))
  `,
  "exec finds each of 100,000 matches": `
    const r = /é/g;
    const text = "aaaaaaaaé".repeat(100_000);
    let sum = 0;
    for (let m; (m = r.exec(text));) sum += m.index;
    return sum;
  `,
});

describeLikeNode(
  "a long subject that is searched by stretches, leaps or openings",
  [
    String.raw`/\p{L}+/gu`,
    String.raw`/\s+/g`,
    String.raw`/\b(?:fox|dog)s?\b/gi`,
    String.raw`/(?<!\p{L})(\p{Ll})\p{L}(?=\p{L})/gu`,
    "/fox|do|dog/g",
    String.raw`/\r?\n/g`,
    "/[A-Z]([a-z]+)/g",
    "/<[^>]*>/g",
    "/[]/g",
    String.raw`/\p{Lu}\p{L}/gu`,
    String.raw`/[^\n]{2,12}(?:é|s)/g`,
  ],
  {
    wrap: (literal) => String.raw`
      const [r, s] = [${literal}, "Fox, “dogs”\u00a0and foxé×ж DOG\r\n<\r «стол»\u2003 foxes\n".repeat(40)];
      return [s.match(r), s.split(r), s.replace(r, "<$1$&>"), s.replace(r, "$'").length, s.replace(r, (x) => x + x),
        [...s.matchAll(r)].map((m) => [m.index, ...m])];`,
  },
);

// If every attempt read on to the end, as it does in Node, each of these would take minutes or end in the error.
testOnEngines("a search that fails slowly at every position is linear", "native", async (engine) => {
  const searches = String.raw`
    long("a").replace(/a*b/g, ""),
    long(" ").concat(".").replace(/\s+$/, ""),
    long(" ").replace(/\s*,\s*/g, (comma) => comma),
    long("<").replace(/<[^>]*>/g, ""),
    long("<!--").replace(new RegExp(long("<!--").slice(0, 4) + ".*?-->"), ""),
    long("[a](").replace(/\[([^\]]+)\]\(([^)]+)\)/g, "$1"),
    long("a=").replace(/.*.*=.*;/, ""),
    long("a").replace(/a.*b|a/g, "b"),
    long("ab").replace(/(?:ab)+c/, ""),
    long("a").replace(/a*a*a*a*a*a*a*a*b/, ""),
    /<[^>]*>/.test(long("<")) ? "" : long("<"),`;
  const filter = `
    const long = (text: string) => "".padEnd(100_000, text);
    export default { Pandoc: () => pandoc.Pandoc([pandoc.Plain([${searches}].every((s) => s.length >= 100_000) + "")]) };`;
  const { output } = await render({ source: "", engine, to: "plain", files: { "f.ts": filter }, filters: ["f.ts"] });
  expect(output.trim()).toBe("true");
});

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
        outcome(() => /(a+)\\1b/.test("a".repeat(200_000))),
        outcome(() => /(?:a?){1000000000}/.test("")),
        outcome(() => nested.test("aaa") && !/ +$/.test(" ".repeat(1_000_000) + ".")),
      ]),
    };`;
  const { output } = await render({ source: "", engine, to: "plain", files: { "f.ts": filter }, filters: ["f.ts"] });
  expect(output.trim().split(/\s*\n\s*/)).toEqual([
    expect.stringContaining("RangeError: The regular expression /^(a+)+$/ backtracks too much"),
    expect.stringContaining("/(a+)\\1b/ backtracks too much"),
    expect.stringContaining("/(?:a?){1000000000}/ backtracks too much"),
    "true",
  ]);
});

describe("what a filter links", () => {
  const parts = {
    objects: "statelessTemplate",
    compact: "compactMatcher",
    engine: "backtrackingMatcher",
    parser: "parsePattern",
    cases: "_CASE_CYCLES",
    properties: "GENERAL_CATEGORIES",
  };

  test.each([
    [String.raw`/\d+/.test(s) && s.replace(/[^a-z]+/g, "-")`, []],
    [String.raw`s.match(/(\w+)=/i) ?? s.split(new RegExp(",+")) instanceof RegExp`, ["objects"]],
    [String.raw`s.replace(/"[^"]*"/g, "") + s.replace(/(\w+)ing/g, "$1")`, []],
    [String.raw`/^(\d+)x/.exec(s), s.match(/\d+/g), s.split(/,+/), s.search(/x/), [...s.matchAll(/(a)b/g)]`, []],
    [String.raw`/<[^>]*>/.test(s)`, ["compact"]],
    [String.raw`/\p{Lu}|é+/iu.test(s)`, ["compact"]],
    [String.raw`/^(\d+(?:\.\d+)*)\s*(px|%)?$/.exec(s), s.replace(/^\s+|\s+$/gm, ""), s.split(/\s*,\s*/)`, ["compact"]],
    [String.raw`[/a|bc/].some((r) => r.test(s))`, ["objects", "compact"]],
    [String.raw`/(a)\1/.test(s)`, ["objects", "engine"]],
    [String.raw`/^(a+)+$/.test(s)`, ["objects", "engine"]],
    [String.raw`new RegExp(s, s ? "g" : "").test(s)`, ["objects", "engine", "parser"]],
    [String.raw`new RegExp(s, "i").test(s)`, ["objects", "engine", "parser", "cases"]],
    [String.raw`new RegExp(s, s).test(s)`, ["objects", "engine", "parser", "cases", "properties"]],
  ])("%s links %j", (expression, expected) => {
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
