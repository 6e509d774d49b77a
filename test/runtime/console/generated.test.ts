import fc from "fast-check";
import { expect } from "vitest";
import { testOnEngines } from "../../helpers/engines.js";
import { samples, textOf } from "../../helpers/samples.js";
import { loggedInNode, loggedInPandoc } from "./compare.js";

// These generate source text.
const text = fc
  .oneof(textOf("ab '\"`\\\n\x01é漢😀", 6), textOf(["word ", "longer words ", "\n"], 16))
  .map((value) => JSON.stringify(value));
const number = fc.oneof(fc.nat(200), fc.integer(), fc.double()).map((n) => (Object.is(n, -0) ? "-0" : String(n)));
const scalar = fc.oneof(text, number, fc.constantFrom("true", "undefined", "/a/g", "new Date(0)", "Symbol('s')"));
const listOf = (item: fc.Arbitrary<string>, maxLength: number) =>
  fc.array(item, { maxLength, size: "max" }).map((items) => `[${items.join(", ")}]`);

const { value } = fc.letrec<{ value: string }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 4, depthSize: "medium" },
    scalar,
    listOf(tie("value"), 4),
    fc.oneof(listOf(fc.nat(2000).map(String), 110), listOf(scalar, 12), listOf(textOf("1", 8), 30)),
    fc.uniqueArray(textOf("ab1-", 4), { maxLength: 4 }).chain((keys) =>
      // Sorted keys are in the same order on both sides.
      fc
        .tuple(...keys.sort().map((key) => tie("value").map((item) => `"${key}": ${item}`)))
        .map((fields) => `{ ${fields.join(", ")} }`),
    ),
    listOf(tie("value"), 3).map((items) => `new Set(Array.from(${items}))`),
    fc.tuple(scalar, tie("value")).map(([key, item]) => `new Map([[${key}, ${item}]])`),
  ),
}));

const format = textOf(["%s", "%d", "%i", "%f", "%O", "%c", "%%", "%", "a ", "%j"], 4);
const plain = fc.oneof(text, number, fc.constantFrom("null", "true", "undefined", "[1.5]", "{ a: [1] }"));

const cases = [
  ...samples(150, fc.constantFrom("%O", "%O", "%o", "%s"), value).map(([how, item]) => `"${how}", ${item}`),
  ...samples(100, format, fc.array(plain, { maxLength: 3 })).map(([how, items]) => [`"${how}"`, ...items].join(", ")),
].map((values) => `console.log(${values});`);

testOnEngines("generated values and formats are logged as in Node", "pandoc", async (engine) => {
  const expected = loggedInNode(cases);
  const actual = await loggedInPandoc(engine, cases);
  expect(expected).toHaveLength(cases.length);
  const results = cases.map((code, index) => ({ code, node: expected[index], ours: actual[index] }));
  const differences = results.filter(({ node, ours }) => node !== ours);
  expect(differences.sort((a, b) => a.code.length - b.code.length).slice(0, 5)).toEqual([]);
});
