import fc from "fast-check";
import { test } from "vitest";
import { compareWithNode } from "../../helpers/differential.js";
import { samples, textOf } from "../../helpers/samples.js";
import { testAgainstNode20 } from "../node-20.js";

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, true, false),
    fc.double(),
    fc.integer(),
    textOf('a"\\/\n\0\x1f\x7fé\u2028', 5),
    fc.array(tie("value"), { maxLength: 4 }),
    // Sorted keys are in the same order on both sides.
    fc
      .dictionary(textOf('ab01"é#', 2), tie("value"), { maxKeys: 4 })
      .map((object) => Object.fromEntries(Object.entries(object).sort(([a], [b]) => (a < b ? -1 : 1)))),
  ),
}));
const json = value.map((item) => JSON.stringify(item));

test("a value is read and written back", () =>
  compareWithNode(
    `(text: string, gap: number) => [JSON.parse(text), JSON.stringify(JSON.parse(text, (_, item) => item), (_, item) => item, gap)]`,
    samples(300, json, fc.nat(2)),
  ));

testAgainstNode20("damaged JSON gives the same value, or the same SyntaxError", () => {
  const scrap = textOf([...'{}[]",:\\-+.eE01 \n\té', "\\u00e9", "\\u", "null", "tru"], 3);
  const damaged = fc
    .tuple(json, fc.nat(), fc.nat(2), scrap)
    .map(
      ([text, place, cut, insert]) =>
        text.slice(0, place % text.length) + insert + text.slice((place % text.length) + cut),
    );
  return compareWithNode(
    `(text: string) => { try { return JSON.parse(text); } catch (error) { return String(error); } }`,
    samples(800, fc.oneof(damaged, scrap)),
  );
});
