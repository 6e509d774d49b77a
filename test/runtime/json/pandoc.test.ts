import { expect } from "vitest";
import { testOnEngines } from "../../support/engines.js";
import { resultOf } from "../../support/result-of.js";

testOnEngines("pandoc's lists are written as arrays, and its elements as objects", "pandoc", async (engine) => {
  const result = await resultOf(
    engine,
    `const span = pandoc.Span([pandoc.Str("é")], pandoc.Attr("id", ["a", "b"], { key: "value" }));
     return [span.classes, pandoc.Span([]).classes, pandoc.Span([]).content, span.content, span.attributes];`,
  );
  expect(result).toEqual([["a", "b"], [], [], [expect.objectContaining({ tag: "Str", text: "é" })], { key: "value" }]);
});

testOnEngines("deep nesting is read, and endless nesting is an error", "pandoc", async (engine) => {
  const result = await resultOf(
    engine,
    `const deep = "[".repeat(5000) + "]".repeat(5000);
     const isKept = JSON.stringify(JSON.parse(deep)) === deep;
     try { return JSON.parse('[{"a":'.repeat(200000)); } catch (error) { return [isKept, String(error)]; }`,
  );
  expect(result).toEqual([true, "RangeError: JSON is nested more than 20000 levels deep"]);
});
