import { expect, test } from "vitest";
import { manual } from "./helpers/manual.js";

test("the manual has at most 27,000 words, as wc counts them", () => {
  const words = [...manual.values()].flatMap((text) => text.match(/\S+/g) ?? []);
  expect(words.length).toBeLessThanOrEqual(27_000);
});

test("no table of the manual is wider than 120 characters", () => {
  const rows = [...manual].flatMap(([page, text]) => (text.match(/^\|.*/gm) ?? []).map((row) => ({ page, row })));
  expect(rows.length).toBeGreaterThan(0);
  expect(rows.filter(({ row }) => row.length > 120)).toEqual([]);
});
