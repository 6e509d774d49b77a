import { expect, test } from "vitest";
import { compileSources } from "../helpers/compile.js";
import { testOnEngines } from "../helpers/engines.js";
import { resultOf } from "../helpers/result-of.js";

// Node 20 has no groupBy to compare with.
testOnEngines("groupBy sorts the items of any iterable by the callback's key", "pandoc", async (engine) => {
  const program = `
    const words = Object.groupBy(["a", "constructor", "a"], (word) => word);
    const sizes = Object.groupBy(new Set(["ab", "c", "de"]), (word) => word.length);
    const blocks = pandoc.Blocks([pandoc.Header(2, "b"), pandoc.Para("p"), pandoc.Header(1, "a"), pandoc.Header(2, "c")]);
    const levels = Map.groupBy(blocks, (block) => (block.t === "Header" ? block.level : undefined));
    const gaps = Object.groupBy([["x"][1], "y"], (item) => "k" + item);
    const absent: string = "toString";
    return {
      words,
      inherited: words[absent] === undefined,
      sizes: [sizes[2], Object.keys(sizes)],
      positions: Object.groupBy("aéb", (_, index) => (index % 2 === 0 ? "even" : "odd")),
      levels: [...levels].map(([level, group]) => [level + "", group.map((block) => pandoc.utils.stringify(block))]),
      gaps: gaps.kundefined!.map((item) => item + "!"),
      missingGroup: \`\${Map.groupBy([1], (item) => item).get(2)!}\`,
      empty: [Object.groupBy([], String), Map.groupBy([], String).size, levels instanceof Map],
    };`;
  expect(await resultOf(engine, program)).toEqual({
    words: { a: ["a", "a"], constructor: ["constructor"] },
    inherited: true,
    sizes: [
      ["ab", "de"],
      ["1", "2"],
    ],
    positions: { even: ["a", "b"], odd: ["é"] },
    levels: [
      ["2", ["b", "c"]],
      ["undefined", ["p"]],
      ["1", ["a"]],
    ],
    gaps: ["undefined!"],
    missingGroup: "undefined",
    empty: [{}, 0, true],
  });
});

test("a program that declares the newer builtins itself still builds", () => {
  const source = `
    declare global {
      var atob: (text: string) => string;
      const structuredClone: <T>(value: T) => T;
      function btoa(text: string): string;
      interface ObjectConstructor { groupBy: (items: unknown[], keyOf: () => string) => object }
    }
    function groupBy(items: number[]) { return items; }
    console.log(groupBy([1]), atob(btoa("a")));`;
  expect(compileSources({ "entry.ts": source })).toContain("base64ToBinary(");
});
