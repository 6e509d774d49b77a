import { expect } from "vitest";
import { testOnEngines } from "../../helpers/engines.js";
import { resultOf } from "../../helpers/result-of.js";

testOnEngines("pandoc's lists are written as arrays, and its elements as objects", "pandoc", async (engine) => {
  const result = await resultOf(
    engine,
    `const span = pandoc.Span([pandoc.Str("é")], pandoc.Attr("id", ["a", "b"], { key: "value" }));
     return [span.classes, pandoc.Span([]).classes, pandoc.Span([]).content, span.content, span.attributes];`,
  );
  expect(result).toEqual([["a", "b"], [], [], [expect.objectContaining({ tag: "Str", text: "é" })], { key: "value" }]);
});

testOnEngines("any nesting is read, and written as far as the stack allows", "pandoc", async (engine) => {
  const result = await resultOf(
    engine,
    `const deep = "[".repeat(5000) + "]".repeat(5000);
     const isKept = JSON.stringify(JSON.parse(deep)) === deep;
     const deepest = JSON.parse('[{"a":'.repeat(60000) + 1 + "}]".repeat(60000));
     let depth = 0;
     for (let level = deepest; level !== 1; level = level[0].a) depth++;
     try { return JSON.stringify(deepest); } catch (error) { return [isKept, depth, error instanceof RangeError]; }`,
  );
  expect(result).toEqual([true, 60000, true]);
});
